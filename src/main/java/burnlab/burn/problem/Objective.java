package burnlab.burn.problem;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Params;
import burnlab.burn.Problem;
import burnlab.burn.Result;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The number that a run bounds, such as b or γ, with all that the rest of Burnlab does differently
 * for it. Equal objectives are about the same number, and only their runs are compared.
 */
public interface Objective {
  /**
   * How tables speak of it.
   *
   * @param sizes what a table's figures are
   * @param ratio what its ratios are
   * @param aside introduces those two after another problem's, as "for a reduction"
   * @param csvLower the heading of the lower bound's column
   */
  record Wording(
      String symbol,
      String sizes,
      String ratio,
      String aside,
      String legend,
      String csvLower,
      String csvUpper) {}

  /** The sentences of a result's check. */
  record Claims(List<String> confirmed, List<String> unchecked, List<String> problems) {}

  /** Stored with each run, and so fixed for good. */
  String key();

  Problem problem();

  Wording wording();

  /** The field of a result's JSON that holds its solution. */
  String solutionField();

  /**
   * Whether a result's own length and lower bound are about this number, and the bound is checked.
   */
  boolean provesBounds();

  /** Otherwise, the lower bound that a result claims. */
  default int uncheckedLowerBound(JsonNode result) {
    return 0;
  }

  /** The size of the best solution in a result, which need not be the algorithm's own. */
  default int upperBound(JsonNode result) {
    return result.path(solutionField()).size();
  }

  /** Whether this algorithm can start from an earlier result, and so from its own checkpoint. */
  boolean resumes(Algorithm algorithm);

  /** A generous estimate of the heap that solving takes beside the graph. */
  long bytesNeeded(Algorithm algorithm, Params params, long vertices, long edges);

  int threads(Algorithm algorithm, Params params);

  /** Adds its own fields to a result's JSON. */
  default void write(Graph graph, Result result, ObjectNode json) {}

  /** Adds the fields that a stored result of an earlier release lacks. */
  default void upgrade(ObjectNode json) {}

  /** Checks the claims in its own fields. {@code algorithm} is null if it is not Burnlab's. */
  default void check(Graph graph, Result result, @Nullable Algorithm algorithm, Claims claims) {}

  /** A checked result from elsewhere, without what the check had to take on trust. */
  default Result withoutTrust(Graph graph, Result result, Budget budget) {
    return result;
  }

  /** The answer for a terminal, in lines of which all but the first are indented. */
  String describe(Graph graph, Result result, boolean proofChecked);
}
