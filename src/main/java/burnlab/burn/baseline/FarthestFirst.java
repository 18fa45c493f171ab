package burnlab.burn.baseline;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.bound.PackingBound;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.FarthestPoints;
import burnlab.burn.search.RenumberedGraph;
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
    run(new RenumberedGraph(graph, budget), budget, findings);
  }

  /** The same, for a caller that has renumbered the graph already. */
  public static void run(RenumberedGraph renumbered, Budget budget, Findings findings) {
    FarthestPoints points = new FarthestPoints(renumbered);
    ArrivalTimes arrivals = new ArrivalTimes(renumbered);
    List<Integer> lit = new ArrayList<>();
    int[] apart = PackingBound.prove(renumbered, points, budget, findings);
    int unburned = 0;
    while (unburned < renumbered.size()) {
      int step = lit.size();
      int source = step < apart.length ? apart[step] : points.farthest(budget);
      lit.add(renumbered.original(source));
      points.take(source, budget);
      arrivals.light(source, renumbered.reach(step), budget);
      while (unburned < renumbered.size() && arrivals.time(unburned) <= renumbered.reach(step)) {
        unburned++;
      }
    }
    List<Center> centers = new ArrayList<>();
    for (int step = 0; step < lit.size(); step++) {
      centers.add(new Center(lit.get(step), lit.size() - 1 - step));
    }
    findings.offer(centers);
  }
}
