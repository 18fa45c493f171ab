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
    return 330 * vertices
        + 24 * edges
        + Math.min(16 * Math.min(vertices, stores) * vertices, stores);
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
    RenumberedGraph renumbered = new RenumberedGraph(graph, budget).clustered(budget);
    OptionalInt threshold =
        params.has("g") ? OptionalInt.of(params.whole("g")) : OptionalInt.empty();
    Incumbent incumbent = new Incumbent(renumbered, findings, threshold);
    ArrivalTimes arrivals = new ArrivalTimes(renumbered);
    ComponentBound.prove(renumbered, arrivals, budget, findings);
    DeepestFirstGreedy greedy = new DeepestFirstGreedy(renumbered, arrivals, incumbent, budget);
    if (!incumbent.settled()) {
      FarthestFirst.run(renumbered, budget, findings);
    }
    greedy.run();
    StrideScheduler main = new StrideScheduler(incumbent);
    main.add(new RowGeneration(renumbered, incumbent, Side.UPPER, arrivals, Rng.stream(seed, 0)));
    main.run(headStart(renumbered, incumbent), budget);
    if (incumbent.settled()) {
      return;
    }
    Approximations papers = new Approximations(graph, seed, findings, budget);
    main.add(papers);
    int threads = params.has("threads") ? params.whole("threads") : DEFAULT_THREADS;
    List<StrideScheduler> schedulers =
        schedulers(graph, renumbered, main, threads, Rng.stream(seed, 1));
    try (Portfolio portfolio = new Portfolio(schedulers)) {
      portfolio.run(budget);
    }
    while (!incumbent.settled() && papers.remain()) {
      papers.step(budget);
    }
    if (!incumbent.settled()) {
      findings.note("The bounds are as close as this solver can bring them on this graph.");
    }
  }

  /** The second thread works on the lower bound, and all others on the schedule. */
  private static List<StrideScheduler> schedulers(
      Graph graph, RenumberedGraph renumbered, StrideScheduler main, int threads, Rng seeds) {
    Supplier<Rng> rng = () -> new Rng(seeds.nextLong());
    List<StrideScheduler> schedulers = new ArrayList<>(List.of(main));
    while (schedulers.size() < threads) {
      schedulers.add(new StrideScheduler(main.incumbent().fork()));
    }
    StrideScheduler lower = schedulers.get(Math.min(1, threads - 1));
    lower.add(new RelaxationStrategy(renumbered, lower.incumbent()));
    RowGeneration rows =
        new RowGeneration(
            renumbered, lower.incumbent(), Side.LOWER, new ArrivalTimes(renumbered), rng.get());
    lower.add(rows);
    lower.add(rows.newRival(graph));
    for (StrideScheduler scheduler : schedulers) {
      boolean primal = scheduler != lower || threads == 1;
      if (!primal && renumbered.size() > MAX_VERTICES_FOR_SPARE_SEARCHES) {
        continue;
      }
      ShellCache shells = new ShellCache(renumbered);
      int share = primal ? Shares.STEADY : Shares.SPARE;
      scheduler.add(new DiveStrategy(renumbered, scheduler.incumbent(), shells, share, rng.get()));
      scheduler.add(
          new WeightingStrategy(renumbered, scheduler.incumbent(), shells, share, rng.get()));
      if (primal) {
        scheduler.add(new BeamStrategy(renumbered, scheduler.incumbent(), rng.get()));
      }
    }
    return schedulers;
  }

  /** Where the schedule is short, a few witnesses usually settle the matter on their own. */
  private static long headStart(RenumberedGraph renumbered, Incumbent incumbent) {
    long search = (long) renumbered.size() + renumbered.arcCount();
    return HEAD_START + (incumbent.upper() <= SHORT_SCHEDULE ? HEAD_START_SEARCHES * search : 0);
  }
}
