package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import burnlab.burn.best.centers.CenterSearch;
import burnlab.burn.search.Ball;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the steps that prove a claim about given witnesses. */
public final class Refutation {
  /** What the search came to: a proof's steps, or a cover of the witnesses, or neither. */
  public record Outcome(@Nullable String steps, boolean covered) {}

  /** The branch and bound runs alone for this much work, which settles any tiny graph. */
  private static final long HEAD_START = 1_000_000;

  private Refutation() {}

  /**
   * Searches until it has an answer, or the problem or the proof grows too large.
   *
   * @param witnesses the ball of radius {@code length - 1} around each, in the graph's numbering
   */
  public static Outcome search(Graph graph, List<Ball> witnesses, int length, Budget budget) {
    CoverProblem problem =
        CoverProblem.of(graph.vertexCount(), graph::degree, witnesses, new int[length], budget);
    CoverSolver solver = problem == null ? null : new CoverSolver(problem, 0, new Rng(0));
    CenterSearch centers = centerSearch(graph, witnesses, length);
    // The two searches get equal work.
    for (long lead = -HEAD_START; solver != null || centers != null; ) {
      long start = budget.work();
      if (centers != null && (solver == null || lead > 0)) {
        boolean covered = centers.step(budget) != null;
        lead -= budget.work() - start;
        if (covered || centers.refuted()) {
          return new Outcome(
              covered ? null : centers.steps(witnesses.stream().mapToInt(Ball::center).toArray()),
              covered);
        }
      } else if (solver != null) {
        boolean covered = solver.step(budget) != null;
        lead += budget.work() - start;
        if (covered || solver.refuted()) {
          return new Outcome(covered ? null : solver.steps(), covered);
        }
        solver = solver.proofTooLong() ? null : solver;
      }
    }
    return new Outcome(null, false);
  }

  /** Null unless every vertex is a witness, and the search fits. */
  private static @Nullable CenterSearch centerSearch(
      Graph graph, List<Ball> witnesses, int length) {
    if (witnesses.size() < graph.vertexCount() || !CenterSearch.fits(graph.vertexCount(), length)) {
      return null;
    }
    List<Ball> byCenter = witnesses.stream().sorted(Comparator.comparingInt(Ball::center)).toList();
    return new CenterSearch(graph, length, byCenter::get);
  }
}
