package burnlab.burn.baseline;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.search.FarthestPoints;
import burnlab.burn.search.Fire;
import burnlab.burn.search.Network;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * BFF (García-Díaz et al., IEEE Access 2022): lights the first vertex, then at each step the vertex
 * farthest from those lit so far, until all burn. The length is at most 3b - 2.
 *
 * <p>Each step searches only where it shortens a distance, so memory is linear.
 */
public final class FarthestFirst implements Algorithm {
  @Override
  public String id() {
    return "farthest-first";
  }

  @Override
  public String title() {
    return "Farthest first (BFF)";
  }

  @Override
  public String summary() {
    return "A fast baseline from the literature: each step lights the vertex farthest from those"
        + " lit so far.";
  }

  @Override
  public boolean randomized(Params params) {
    return false;
  }

  @Override
  public OptionalDouble guarantee(Params params) {
    return OptionalDouble.of(3);
  }

  @Override
  public void run(Graph graph, Params params, long seed, Budget budget, Findings findings) {
    run(new Network(graph, budget), budget, findings);
  }

  /** The same, for a caller that has the network already. */
  public static void run(Network network, Budget budget, Findings findings) {
    FarthestPoints points = new FarthestPoints(network);
    Fire fire = new Fire(network);
    List<Integer> lit = new ArrayList<>();
    int farApart = 1;
    int unburned = 0;
    while (unburned < network.size()) {
      int source = points.farthest(budget);
      int step = lit.size();
      // No ball of a schedule of length `step` holds two of the step + 1 sources.
      if (step > 0 && points.distance(source) > 2 * network.reach(step - 1)) {
        farApart = step + 1;
      }
      lit.add(network.original(source));
      points.take(source, budget);
      fire.light(source, network.reach(step), budget);
      while (unburned < network.size() && fire.time(unburned) <= network.reach(step)) {
        unburned++;
      }
    }
    List<Center> centers = new ArrayList<>();
    for (int step = 0; step < lit.size(); step++) {
      centers.add(new Center(lit.get(step), lit.size() - 1 - step));
    }
    findings.offer(centers);
    findings.prove(
        Certificate.of(farApart, lit.stream().limit(farApart).mapToInt(v -> v).toArray()));
  }
}
