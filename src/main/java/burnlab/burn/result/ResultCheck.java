package burnlab.burn.result;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * What the checkers say of a result from anywhere, trusting none of its fields.
 *
 * @param confirmed each claim that holds, as a sentence
 * @param unchecked each claim that comes with no proof, and is neither confirmed nor refuted
 * @param problems each claim that is false, malformed or could not be checked in time
 */
public record ResultCheck(List<String> confirmed, List<String> unchecked, List<String> problems) {

  public boolean passed() {
    return problems.isEmpty();
  }

  public static ResultCheck of(Graph graph, JsonNode json, Budget budget) {
    return new ClaimCheck(graph, json, null, budget).report();
  }
}
