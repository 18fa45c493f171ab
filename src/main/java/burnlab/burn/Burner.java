package burnlab.burn;

import burnlab.burn.bound.CountingBounds;
import burnlab.burn.rounding.Rounding;
import burnlab.burn.search.RenumberedGraph;
import burnlab.burn.solving.RoundingSolver;
import burnlab.burn.solving.Solution;
import burnlab.burn.verify.DominationVerifier;
import burnlab.graph.Graph;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Runs an algorithm and verifies what it found. */
public final class Burner {
  /** The algorithm recorded for a schedule that came from elsewhere. */
  public static final String SUBMITTED = "submitted";

  private Burner() {}

  /**
   * Solves with parameters as one would type them.
   *
   * @throws IllegalArgumentException if a parameter is unknown or out of range
   */
  public static Result solve(
      Graph graph, Algorithm algorithm, Map<String, String> params, long seed, Duration timeLimit) {
    Params checked = Params.parse(algorithm.parameters(), params);
    return solve(graph, algorithm, checked, seed, Budget.of(timeLimit), new Findings());
  }

  /** Solves while another thread may watch {@code findings} or cancel {@code budget}. */
  public static Result solve(
      Graph graph,
      Algorithm algorithm,
      Params params,
      long seed,
      Budget budget,
      Findings findings) {
    RoundingSolver solver = new RoundingSolver(graph, algorithm, params, seed, budget, findings);
    Solution solution = solver.solve();
    if (solution != null && solution.schedule().length < findings.lowerBound()) {
      throw new IllegalStateException("A verified schedule contradicts the lower bound.");
    }
    Reduction reduction = findings.reduction();
    if (reduction != null && !DominationVerifier.allDominate(graph, reduction.sets())) {
      throw new IllegalStateException("The verifier rejected a dominating set.");
    }
    OptionalDouble guarantee = algorithm.guarantee(params);
    return new Result(
        algorithm.id(),
        params,
        seed,
        Version.CURRENT,
        solution == null ? null : solution.schedule(),
        solution == null ? List.of() : solution.centers(),
        findings.certificate(),
        solver.guesses(),
        findings.notes(),
        budget.stopped(),
        solver.seconds(),
        budget.work(),
        guarantee.isPresent() ? guarantee.getAsDouble() : null,
        reduction);
  }

  /** The best balls found, as a whole schedule that the verifier accepts; null if none were. */
  public static int @Nullable [] verifiedSchedule(Graph graph, Findings findings) {
    List<Center> centers = findings.centers();
    if (centers == null) {
      return null;
    }
    Solution found = Solution.of(graph, centers, false);
    boolean fallsShort = graph.rounded() && !found.burns(graph);
    return (fallsShort ? Solution.widened(graph, centers, false) : found)
        .verified(graph)
        .schedule();
  }

  /** A valid schedule from elsewhere as a result, with the lower bound that comes cheaply. */
  public static Result submitted(Graph graph, int[] schedule, Budget budget) {
    Findings findings = new Findings();
    try {
      CountingBounds.prove(
          new RenumberedGraph(Rounding.forBounds(graph), budget), budget, findings);
    } catch (Budget.Exhausted stopped) {
      // A weaker bound is still a bound.
    }
    return new Result(
        SUBMITTED,
        Params.recorded(Map.of()),
        0,
        Version.CURRENT,
        new Solution(schedule, List.of()).verified(graph).schedule(),
        List.of(),
        findings.certificate(),
        List.of(),
        List.of(),
        Stopped.FINISHED,
        0,
        budget.work(),
        null,
        null);
  }
}
