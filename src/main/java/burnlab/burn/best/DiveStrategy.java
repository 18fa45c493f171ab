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

  private final RenumberedGraph graph;
  private final Incumbent incumbent;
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
      RenumberedGraph graph, Incumbent incumbent, ShellCache shells, int shareAtGapOne, Rng rng) {
    this.graph = graph;
    this.incumbent = incumbent;
    this.shareAtGapOne = shareAtGapOne;
    this.rng = rng;
    this.shells = shells;
  }

  @Override
  public int share() {
    FractionalSolution fractional = incumbent.fractional();
    if (fractional == null || fractional.maxDiveLength() < incumbent.lengthToRefute()) {
      return 0;
    }
    return incumbent.gap() > 0 ? Shares.DIVE_IN_WIDE_GAP : shareAtGapOne;
  }

  @Override
  public String activity() {
    return "rounding the relaxation to a schedule";
  }

  @Override
  public void step(Budget budget) {
    if (length > incumbent.lengthToFind() || length < incumbent.lengthToRefute()) {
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
        incumbent.offer(centers);
      }
    } else {
      startDive(budget);
    }
  }

  private void startDive(Budget budget) {
    FractionalSolution fractional = requireNonNull(incumbent.fractional());
    int aim = (int) (incumbent.lengthToRefute() * (1 + FIRST_AIM)) + 1 + failures;
    length = Math.min(aim, Math.min(incumbent.lengthToFind(), fractional.maxDiveLength()));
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
      incumbent.offer(outcome.centers());
    } else if (current.exhausted()) {
      dive = null;
      mending =
          length <= WeightingSearch.MAX_LENGTH
              ? new WeightingSearch(graph, shells, nearest.centers(), rng)
              : null;
    }
  }
}
