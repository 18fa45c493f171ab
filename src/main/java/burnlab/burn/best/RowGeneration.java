package burnlab.burn.best;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Budget;
import burnlab.burn.best.cover.CoverProblem;
import burnlab.burn.best.cover.CoverSolver;
import burnlab.burn.best.lp.FractionalSolution;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The exact method, after Pereira, de Rezende, Yunes and Morato (ESA 2024): keep only the rows of a
 * few witnesses, solve that set cover problem, and add vertices that the answer leaves unburned. It
 * ends with a schedule that burns everything, or with a proof that none burns the witnesses. Its
 * time is exponential at worst, and its memory a ball for each witness and a bit for each vertex
 * and witness.
 */
final class RowGeneration implements Strategy {
  /** Which bound the search works on. */
  enum Side {
    /** One below the schedule, from no witnesses. */
    UPPER,
    /** Where the relaxation is feasible, from the witnesses that have weight in it. */
    LOWER
  }

  /** The nodes of branch and bound after which the witnesses are first doubled. */
  private static final int FIRST_NODE_LIMIT = 8;

  private final RenumberedGraph graph;
  private final Incumbent incumbent;
  private final Side side;
  private final Rng rng;
  private final Forecast forecast = new Forecast();
  private final Forecast rivalForecast = new Forecast();

  private @Nullable WitnessPicker picker;
  private int[] centers = new int[0];
  private @Nullable CoverSolver solver;
  private long nodes;
  private long nodeLimit;

  RowGeneration(
      RenumberedGraph graph, Incumbent incumbent, Side side, ArrivalTimes arrivals, Rng rng) {
    this.graph = graph;
    this.incumbent = incumbent;
    this.side = side;
    this.rng = rng;
    // Short schedules have balls of most of the graph, and the search then needs few of them.
    long balls = side == Side.UPPER && incumbent.upper() <= Best.SHORT_SCHEDULE ? 16 : 2;
    picker = new WitnessPicker(graph, arrivals, (8L << 20) + balls * graph.size());
  }

  /**
   * The other search that works on the lower bound's length, and competes with this one for the
   * time.
   */
  Strategy newRival(Graph original) {
    return new CenterStrategy(
        original, graph, incumbent, /* forecast= */ rivalForecast, /* rival= */ forecast);
  }

  /** The wider the gap, the less an exact search can do about it. */
  @Override
  public int share() {
    boolean relaxed = incumbent.relaxation() != FractionalSolution.Status.OPEN;
    int gap = incumbent.gap();
    if (picker == null) {
      return 0;
    }
    if (side == Side.LOWER) {
      return !relaxed
          ? 0
          : centers.length == length()
              ? Shares.ofExactSearch(forecast, rivalForecast)
              : Shares.EXACT_SEARCH;
    }
    return gap == 0 && !relaxed
        ? Shares.EXACT_SEARCH
        : gap <= 2 ? Shares.UNPROMISING : Shares.SPARE;
  }

  @Override
  public String activity() {
    return "deciding length " + length();
  }

  @Override
  public void step(Budget budget) {
    if (picker == null) {
      return;
    }
    if (centers.length != length()) {
      centers = incumbent.shrunkTo(length());
      solver = null;
      nodes = 0;
      forecast.restart();
      nodeLimit = side == Side.UPPER ? FIRST_NODE_LIMIT : Long.MAX_VALUE;
      if (side == Side.UPPER) {
        picker.addKnown(incumbent.inheritedWitnesses(), length(), budget);
      } else if (picker.addWeighted(
          requireNonNull(incumbent.fractional()).weights(), length(), budget)) {
        pose(picker, budget);
      } else {
        retire();
      }
    } else if (solver != null) {
      advance(solver, picker, budget);
    } else if (picker.addUnburned(centers, budget)) {
      pose(picker, budget);
    } else {
      incumbent.offer(centers);
    }
  }

  private int length() {
    return side == Side.UPPER ? incumbent.lengthToFind() : incumbent.lengthToRefute();
  }

  private void advance(CoverSolver current, WitnessPicker witnesses, Budget budget) {
    long before = current.nodes();
    long start = budget.work();
    int[] cover = current.step(budget);
    forecast.record(budget.work() - start, current.progress());
    nodes += current.nodes() - before;
    if (cover != null) {
      centers = cover;
      solver = null;
    } else if (current.refuted()) {
      incumbent.prove(centers.length + 1, witnesses.vertices(), current.steps());
    } else if (current.proofTooLong()) {
      retire();
    } else if (nodes > nodeLimit) {
      // Witnesses that only just rule out every cover make the hardest search; more make it easier.
      nodeLimit *= 2;
      if (witnesses.addSpreadOut(budget)) {
        pose(witnesses, budget);
      }
    }
  }

  private void pose(WitnessPicker witnesses, Budget budget) {
    long before = budget.work();
    CoverProblem problem =
        witnesses.full()
            ? null
            : CoverProblem.of(graph.size(), graph::degree, witnesses.balls(), centers, budget);
    if (problem == null) {
      retire();
      return;
    }
    if (side == Side.LOWER) {
      float[] duals = requireNonNull(incumbent.fractional()).weights();
      problem.startFrom(Arrays.stream(witnesses.vertices()).mapToDouble(v -> duals[v]).toArray());
    }
    solver = new CoverSolver(problem, budget.work() - before, rng);
  }

  private void retire() {
    forecast.restart();
    picker = null;
    solver = null;
  }
}
