package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.best.cover.CoverProblem;
import burnlab.burn.best.cover.CoverSolver;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Rng;
import org.jspecify.annotations.Nullable;

/**
 * The exact method, after Pereira, de Rezende, Yunes and Morato (ESA 2024): ask only that a few
 * witnesses burn, and add vertices that the answer leaves unburned. It ends with a schedule that
 * burns everything, or with witnesses that no schedule burns, which are the certificate.
 */
final class RowGeneration implements Strategy {
  /** Which bound the search works on. */
  enum Side {
    UPPER,
    LOWER
  }

  /** The nodes of branch and bound after which the witnesses are first doubled. */
  private static final int PATIENCE = 8;

  private final RenumberedGraph network;
  private final Bounds bounds;
  private final Side side;
  private final Rng rng;
  private @Nullable WitnessPicker picker;
  private int[] centers = new int[0];
  private @Nullable CoverSolver solver;
  private long nodes;

  /** While lengths are refuted without branching, the search from below skips more and more. */
  private int leap;

  private int leapTo;
  private long patience = PATIENCE;

  RowGeneration(RenumberedGraph network, Bounds bounds, Side side, ArrivalTimes arrivals, Rng rng) {
    this.network = network;
    this.bounds = bounds;
    this.side = side;
    this.rng = rng;
    picker =
        new WitnessPicker(
            network, arrivals, (8L << 20) + (side == Side.UPPER ? 16L : 2L) * network.size());
  }

  @Override
  public int share() {
    if (picker == null) {
      return 0;
    }
    if (side == Side.LOWER) {
      return bounds.lengthToRefute() < bounds.lengthToFind() ? 3 : 0;
    }
    return switch (bounds.lengthToFind() - bounds.lengthToRefute()) {
      case 0 -> 16;
      case 1, 2 -> 6;
      default -> 1;
    };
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
      centers = bounds.shrunkTo(length());
      solver = null;
      nodes = 0;
      patience = PATIENCE;
    }
    if (solver != null) {
      advance(solver, picker, budget);
    } else if (picker.addUnburned(centers, budget)) {
      pose(picker, budget);
    } else {
      bounds.offer(centers);
    }
  }

  private int length() {
    return side == Side.UPPER
        ? bounds.lengthToFind()
        : Math.max(bounds.lengthToRefute(), Math.min(leapTo, bounds.lengthToFind() - 1));
  }

  private void advance(CoverSolver current, WitnessPicker witnesses, Budget budget) {
    long before = current.nodes();
    int[] cover = current.step(budget);
    nodes += current.nodes() - before;
    if (cover != null) {
      centers = cover;
      solver = null;
    } else if (current.refuted()) {
      bounds.prove(centers.length + 1, witnesses.vertices(), current.steps());
      leap = current.nodes() == 1 ? Math.min(2 * leap + 1, bounds.gap() / 3) : 0;
      leapTo = bounds.lower() + leap;
    } else if (current.proofTooLong()) {
      picker = null;
      solver = null;
    } else if (side == Side.LOWER && nodes > 1 && centers.length > bounds.lower()) {
      leap /= 4;
      leapTo = bounds.lower() + leap;
    } else if (nodes > patience) {
      // Witnesses that only just rule out every cover make the hardest search; more make it easier.
      patience *= 2;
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
            : CoverProblem.of(network.size(), network::degree, witnesses.balls(), centers, budget);
    if (problem == null) {
      picker = null;
      solver = null;
    } else {
      solver = new CoverSolver(problem, budget.work() - before, rng);
    }
  }
}
