package burnlab.burn.best;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Budget;
import burnlab.burn.best.lp.Dive;
import burnlab.burn.best.lp.FractionalSolution;
import burnlab.burn.best.primal.ShellCache;
import burnlab.burn.best.primal.WeightingSearch;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Rng;
import org.jspecify.annotations.Nullable;

/** Dives from the relaxation, ever more slowly, and lets the local search mend the nearest miss. */
final class DiveStrategy implements Strategy {
  /** The share of the free radii that a length's first dive fixes each round. It then halves. */
  private static final double FIRST_PACE = 0.06;

  /** Dives first aim this share above the lower bound, where they usually succeed. */
  private static final double FIRST_AIM = 0.02;

  private final RenumberedGraph network;
  private final Bounds bounds;
  private final ShellCache shells;
  private final Rng rng;
  private final int shareAtGapOne;
  private @Nullable Dive dive;
  private Dive.@Nullable Outcome nearest;
  private @Nullable WeightingSearch mending;

  /** The mending may take half the work of its dive. */
  private long mendingWork;

  private int length;
  private int failures;

  DiveStrategy(
      RenumberedGraph network, Bounds bounds, ShellCache shells, int shareAtGapOne, Rng rng) {
    this.network = network;
    this.bounds = bounds;
    this.shareAtGapOne = shareAtGapOne;
    this.rng = rng;
    this.shells = shells;
  }

  @Override
  public int share() {
    FractionalSolution fractional = bounds.fractional();
    if (fractional == null || fractional.maxDiveLength() < bounds.lengthToRefute()) {
      return 0;
    }
    return bounds.lengthToFind() > bounds.lengthToRefute() ? 48 : shareAtGapOne;
  }

  @Override
  public String activity() {
    return "rounding the relaxation to a schedule";
  }

  @Override
  public void step(Budget budget) {
    if (length > bounds.lengthToFind() || length < bounds.lengthToRefute()) {
      dive = null;
      mending = null;
      failures = 0;
    }
    long start = budget.work();
    if (dive != null) {
      advance(dive, budget);
      mendingWork += (budget.work() - start) / 2;
    } else if (mending != null && mendingWork > 0) {
      int[] centers = mending.step(budget);
      mendingWork -= budget.work() - start;
      if (centers != null) {
        bounds.offer(centers);
      }
    } else {
      startDive(budget);
    }
  }

  private void startDive(Budget budget) {
    FractionalSolution fractional = requireNonNull(bounds.fractional());
    int aim = (int) (bounds.lengthToRefute() * (1 + FIRST_AIM)) + 1 + failures;
    length = Math.min(aim, Math.min(bounds.lengthToFind(), fractional.maxDiveLength()));
    dive = fractional.dive(length, FIRST_PACE / (1 << Math.min(failures++, 2)), rng, budget);
    nearest = null;
    mending = null;
    mendingWork = 0;
  }

  private void advance(Dive current, Budget budget) {
    Dive.Outcome outcome = current.step(budget);
    if (outcome == null) {
      return;
    }
    nearest = nearest == null || outcome.unburned() < nearest.unburned() ? outcome : nearest;
    if (outcome.unburned() == 0) {
      bounds.offer(outcome.centers());
    } else if (current.exhausted()) {
      dive = null;
      mending =
          length <= WeightingSearch.MAX_LENGTH
              ? new WeightingSearch(network, shells, nearest.centers(), rng)
              : null;
    }
  }
}
