package burnlab.burn.best;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.burn.baseline.FarthestFirst;
import burnlab.burn.best.RowGeneration.Side;
import burnlab.burn.bound.ComponentBound;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.List;
import java.util.OptionalInt;

/** An anytime solver: it tightens both bounds until they meet or the budget ends. */
public final class Best implements Algorithm {
  private static final int SHORT_SCHEDULE = 16;

  /** An estimate of the most heap a run needs, beside the graph itself. */
  public static long bytesNeeded(long vertices, long edges) {
    return 400 * vertices + 24 * edges + Math.min(16 * vertices * vertices, 160L << 20);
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
  public boolean strict() {
    return true;
  }

  @Override
  public boolean randomized(Params params) {
    return true;
  }

  @Override
  public void run(Graph graph, Params params, long seed, Budget budget, Findings findings) {
    if (graph.vertexCount() <= TinyGraph.MAX_VERTICES) {
      TinyGraph.solve(graph, budget, findings);
    } else {
      OptionalInt threshold =
          params.has("g") ? OptionalInt.of(params.whole("g")) : OptionalInt.empty();
      tighten(graph, threshold, seed, budget, findings);
    }
  }

  /** The method for graphs of any size. Costly tactics join only if the cheap ones fall short. */
  static void tighten(
      Graph graph, OptionalInt threshold, long seed, Budget budget, Findings findings) {
    RenumberedGraph network = new RenumberedGraph(graph, budget);
    Bounds bounds = new Bounds(network, findings, threshold);
    ArrivalTimes arrivals = new ArrivalTimes(network);
    ComponentBound.prove(network, arrivals, budget, findings);
    new DeepestFirstGreedy(network, arrivals, bounds, budget).run();
    if (!bounds.settled()) {
      FarthestFirst.run(network, budget, findings);
    }
    if (bounds.settled()) {
      return;
    }
    try (Portfolio portfolio = new Portfolio(bounds, findings::announce)) {
      portfolio.add(new RowGeneration(network, bounds, Side.UPPER, arrivals, Rng.stream(seed, 0)));
      if (portfolio.run(headStart(network, bounds), budget)) {
        return;
      }

      portfolio.accompany(new LookAhead(network, bounds, Rng.stream(seed, 1)), budget);
      portfolio.add(new VolumeBound(network, bounds));
      portfolio.add(new WeightBound(network, bounds));
      portfolio.add(new RowGeneration(network, bounds, Side.LOWER, arrivals, Rng.stream(seed, 2)));
      Approximations papers = new Approximations(graph, seed, findings);
      while (papers.remain() && !portfolio.run(papers.pause(), budget)) {
        papers.runNext(budget);
      }
      if (!portfolio.run(Long.MAX_VALUE, budget)) {
        findings.note("The bounds are as close as this solver can bring them on this graph.");
      }
    }
  }

  /** Where the schedule is short, a few witnesses usually settle the matter on their own. */
  private static long headStart(RenumberedGraph network, Bounds bounds) {
    long search = (long) network.size() + network.arcCount();
    return 2_000_000 + (bounds.upper() <= SHORT_SCHEDULE ? 60 * search : 0);
  }
}
