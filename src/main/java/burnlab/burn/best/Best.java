package burnlab.burn.best;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.burn.baseline.FarthestFirst;
import burnlab.burn.best.RowGeneration.Side;
import burnlab.burn.best.primal.ShellCache;
import burnlab.burn.bound.ComponentBound;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * An anytime solver: it tightens both bounds until they meet or the budget ends. It starts from
 * what its findings already hold. The package comment states the model.
 */
public final class Best implements Algorithm {
  private static final int DEFAULT_THREADS = 2;

  /**
   * Beyond this, searches that only fill the lower bound's idle time are not worth their memory.
   */
  private static final int MAX_VERTICES_FOR_SPARE_SEARCHES = 500_000;

  /** The work for which the witness search runs alone: about what starting the others costs. */
  private static final long HEAD_START = 2_000_000;

  /** Up to this length it gets the work of some searches of the whole graph besides. */
  static final int SHORT_SCHEDULE = 16;

  private static final int HEAD_START_SEARCHES = 150;

  /** An estimate of the most heap a run needs, beside the graph itself. */
  public static long bytesNeeded(long vertices, long edges) {
    long stores = Math.min((160L << 20) + 4000 * vertices, 300L << 20);
    return 330 * vertices + 24 * edges + Math.min(16 * vertices * vertices, stores);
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
            "Only decide whether the burning number is at most g. Leave empty to find it."),
        Parameter.whole(
            "threads",
            1,
            64,
            "How many cores the run may use; 2 if left empty. The result depends on it."));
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
      tighten(graph, params, seed, budget, findings);
    }
  }

  /**
   * The method for graphs of any size. Costly strategies join only if the cheap ones fall short.
   */
  static void tighten(Graph graph, Params params, long seed, Budget budget, Findings findings) {
    RenumberedGraph network = new RenumberedGraph(graph, budget).clustered(budget);
    OptionalInt threshold =
        params.has("g") ? OptionalInt.of(params.whole("g")) : OptionalInt.empty();
    Bounds bounds = new Bounds(network, findings, threshold);
    ArrivalTimes arrivals = new ArrivalTimes(network);
    ComponentBound.prove(network, arrivals, budget, findings);
    DeepestFirstGreedy greedy = new DeepestFirstGreedy(network, arrivals, bounds, budget);
    if (!bounds.settled()) {
      FarthestFirst.run(network, budget, findings);
    }
    greedy.run();
    Lane main = new Lane(bounds);
    main.add(new RowGeneration(network, bounds, Side.UPPER, arrivals, Rng.stream(seed, 0)));
    main.run(headStart(network, bounds), budget);
    if (bounds.settled()) {
      return;
    }
    Approximations papers = new Approximations(graph, seed, findings, budget);
    main.add(papers);
    int threads = params.has("threads") ? params.whole("threads") : DEFAULT_THREADS;
    List<Lane> lanes = lanes(network, main, threads, Rng.stream(seed, 1));
    try (Portfolio portfolio = new Portfolio(lanes)) {
      portfolio.run(budget);
    }
    while (!bounds.settled() && papers.remain()) {
      papers.step(budget);
    }
    if (!bounds.settled()) {
      findings.note("The bounds are as close as this solver can bring them on this graph.");
    }
  }

  /** The second lane works on the lower bound, and all others on the schedule. */
  private static List<Lane> lanes(RenumberedGraph network, Lane main, int threads, Rng seeds) {
    Supplier<Rng> rng = () -> new Rng(seeds.nextLong());
    List<Lane> lanes = new ArrayList<>(List.of(main));
    while (lanes.size() < threads) {
      lanes.add(new Lane(main.bounds().fork()));
    }
    Lane lower = lanes.get(Math.min(1, threads - 1));
    lower.add(new RelaxationStrategy(network, lower.bounds()));
    lower.add(
        new RowGeneration(
            network, lower.bounds(), Side.LOWER, new ArrivalTimes(network), rng.get()));
    for (Lane lane : lanes) {
      boolean primal = lane != lower || threads == 1;
      if (!primal && network.size() > MAX_VERTICES_FOR_SPARE_SEARCHES) {
        continue;
      }
      ShellCache shells = new ShellCache(network);
      lane.add(new DiveStrategy(network, lane.bounds(), shells, primal ? 8 : 1, rng.get()));
      lane.add(new WeightingStrategy(network, lane.bounds(), shells, primal ? 8 : 1, rng.get()));
      if (primal) {
        lane.add(new BeamStrategy(network, lane.bounds(), rng.get()));
      }
    }
    return lanes;
  }

  /** Where the schedule is short, a few witnesses usually settle the matter on their own. */
  private static long headStart(RenumberedGraph network, Bounds bounds) {
    long search = (long) network.size() + network.arcCount();
    return HEAD_START + (bounds.upper() <= SHORT_SCHEDULE ? HEAD_START_SEARCHES * search : 0);
  }
}
