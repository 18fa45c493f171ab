package burnlab.burn.result;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A verified result with the checker's verdict on its bound. The server, the commands and the
 * library all get theirs from {@link #solve}, and say "proved" only by {@link #proved}.
 *
 * @param result if the bound was accepted, with the very proof that was
 */
public record CheckedResult(Result result, boolean proofChecked) {
  /** A run's activity once it has been solved. */
  public static final String CHECKING = "checking the proof of the lower bound";

  /**
   * Solves, verifies the solution, and checks the bound.
   *
   * @param checking is asked for the check's budget once the result is known; null for no check
   * @throws IllegalStateException if a checker refutes the result, which is a fault in Burnlab
   */
  public static CheckedResult solve(
      Graph graph,
      Algorithm algorithm,
      Params params,
      long seed,
      Budget budget,
      Findings findings,
      Function<Result, @Nullable Budget> checking) {
    Result result = Burner.solve(graph, algorithm, params, seed, budget, findings);
    Budget forCheck = checking.apply(result);
    if (forCheck == null) {
      return new CheckedResult(result, false);
    }
    findings.announce(CHECKING);
    return check(graph, result, forCheck);
  }

  /** For a verified result of Burnlab's own. */
  public static CheckedResult check(Graph graph, Result result, Budget budget) {
    return of(result, BoundCheck.ofSolvedIfItFits(graph, result.certificate(), budget));
  }

  public static CheckedResult of(Result result, BoundCheck bound) {
    if (bound.rejected()) {
      throw new IllegalStateException(
          "The checker rejected the lower bound: " + bound.verdict().reason());
    }
    return new CheckedResult(
        bound.accepted() ? result.withCertificate(bound.certificate()) : result, bound.accepted());
  }

  /** Whether the solution is proved optimal. */
  public boolean proved() {
    return proofChecked && result.optimal();
  }

  /** With what the run started from, if anything, so that a replay needs nothing else. */
  public ObjectNode toJson(Graph graph, @Nullable WarmStart start) {
    ObjectNode json = ResultJson.write(graph, result).put("proofChecked", proofChecked);
    return start == null ? json : json.set(WarmStart.FIELD, start.write(graph));
  }
}
