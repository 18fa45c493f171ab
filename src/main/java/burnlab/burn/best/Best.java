package burnlab.burn.best;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.burn.baseline.FarthestFirst;
import burnlab.burn.search.Fire;
import burnlab.burn.search.Network;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** An anytime solver: it tightens both bounds until they meet or the budget ends. */
public final class Best implements Algorithm {
  /** An estimate of the most heap a run needs, beside the graph itself. */
  public static long bytesNeeded(long vertices, long edges) {
    return 300 * vertices + 24 * edges + Math.min(8 * vertices * vertices, 96L << 20);
  }

  @Override
  public String id() {
    return "best";
  }

  @Override
  public String title() {
    return "Best (proves the optimum)";
  }

  @Override
  public String summary() {
    return "Shortens the schedule and raises the proved lower bound until they meet or time runs"
        + " out. Choose it to learn the burning number.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.whole(
            "g",
            1,
            1_000_000_000,
            "Only decide whether the burning number is at most g. Leave empty to find it."));
  }

  @Override
  public boolean randomized(Params params) {
    return true;
  }

  @Override
  public void run(Graph graph, Params params, long seed, Budget budget, Findings findings) {
    new FarthestFirst().run(graph, params, seed, budget, findings);
    Network network = new Network(graph, budget);
    while (findings.lowerBound() < findings.length()) {
      int g = params.has("g") ? params.whole("g") : findings.length() - 1;
      if (findings.length() <= g || findings.lowerBound() > g) {
        return;
      }
      List<Center> centers = new ArrayList<>();
      if (extend(network, centers, g, budget)) {
        findings.offer(
            centers.stream()
                .map(c -> new Center(network.original(c.vertex()), c.radius()))
                .toList());
      } else {
        findings.prove(Certificate.of(g + 1, IntStream.range(0, network.size()).toArray()));
      }
    }
  }

  private static boolean extend(Network network, List<Center> centers, int g, Budget budget) {
    Fire fire = new Fire(network);
    centers.forEach(c -> fire.light(c.vertex(), -network.reach(c.radius()), budget));
    int open = IntStream.range(0, network.size()).filter(v -> fire.time(v) > 0).max().orElse(-1);
    if (open < 0) {
      return true;
    }
    fire.reset(Graph.FAR, budget);
    fire.light(open, 0, budget);
    for (int radius = g - 1; radius >= 0; radius--) {
      int wanted = radius;
      boolean free = centers.stream().noneMatch(c -> c.radius() == wanted);
      for (int v = 0; free && v < network.size(); v++) {
        if (fire.time(v) <= network.reach(radius)) {
          centers.add(new Center(v, radius));
          if (extend(network, centers, g, budget)) {
            return true;
          }
          centers.remove(centers.size() - 1);
        }
      }
    }
    return false;
  }
}
