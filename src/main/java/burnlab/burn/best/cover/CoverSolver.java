package burnlab.burn.best.cover;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Budget;
import burnlab.graph.Rng;
import org.jspecify.annotations.Nullable;

/**
 * Solves a cover problem in short steps. The local search, which finds most covers, starts alone;
 * then the branch and bound gets most of the work.
 */
public final class CoverSolver {
  /** The local search starts with this many times the work of posing the problem. */
  private static final int HEAD_START = 4;

  /** After that it gets one part of work for this many of the branch and bound. */
  private static final int EXACT_SHARE = 20;

  private final CoverProblem problem;
  private final LocalSearch local;
  private @Nullable BranchAndBound exact;
  private long localCredit;
  private long nodes;

  /** {@code setUpWork} is what posing the problem cost; the head start is in proportion. */
  public CoverSolver(CoverProblem problem, long setUpWork, Rng rng) {
    this.problem = problem;
    local = new LocalSearch(problem, rng);
    localCredit =
        Math.min(
            HEAD_START * setUpWork, 80L * problem.witnesses * problem.witnesses * problem.words);
  }

  /** Returns a center for each radius once it has found a cover. */
  public int @Nullable [] step(Budget budget) {
    long before = budget.work();
    if (localCredit > 0) {
      local.move(budget);
      localCredit -= budget.work() - before;
      return local.covers() ? local.centers() : null;
    }
    if (exact == null) {
      exact = new BranchAndBound(problem);
    }
    int[] cover = exact.step(budget);
    nodes++;
    localCredit += (budget.work() - before) / EXACT_SHARE;
    return cover;
  }

  /** Whether it is proved that there is no cover. */
  public boolean refuted() {
    return exact != null && exact.exhausted();
  }

  /** The proof, once the problem is {@link #refuted}. */
  public String steps() {
    return requireNonNull(exact).log.steps();
  }

  /** An estimate of the share of the branch and bound that is done. */
  public double progress() {
    return exact == null ? 0 : exact.progress();
  }

  public boolean proofTooLong() {
    return exact != null && exact.log.full();
  }

  /** How many nodes the branch and bound has examined. */
  public long nodes() {
    return nodes;
  }
}
