package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import burnlab.burn.search.Ball;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the steps that prove a claim about given witnesses. */
public final class Refutation {
  /** What the search came to: a proof's steps, or a cover of the witnesses, or neither. */
  public record Outcome(@Nullable String steps, boolean covered) {}

  private Refutation() {}

  /**
   * Searches until it has an answer, or the problem or the proof grows too large.
   *
   * @param witnesses the ball of radius {@code length - 1} around each, in the graph's numbering
   */
  public static Outcome search(Graph graph, List<Ball> witnesses, int length, Budget budget) {
    CoverProblem problem =
        CoverProblem.of(graph.vertexCount(), graph::degree, witnesses, new int[length], budget);
    if (problem == null) {
      return new Outcome(null, false);
    }
    CoverSolver solver = new CoverSolver(problem, 0, new Rng(0));
    while (!solver.refuted() && !solver.proofTooLong()) {
      if (solver.step(budget) != null) {
        return new Outcome(null, true);
      }
    }
    return new Outcome(solver.refuted() ? solver.steps() : null, false);
  }
}
