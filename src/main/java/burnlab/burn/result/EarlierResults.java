package burnlab.burn.result;

import burnlab.burn.Result;
import burnlab.burn.catalogue.Catalogue;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Gives a result that 0.1.0 stored the fields that qualify its claims. */
public final class EarlierResults {
  private static final Graph ONE_VERTEX = Generators.path(1);

  private EarlierResults() {}

  /** Changes {@code json}, and returns it. */
  public static ObjectNode upgrade(ObjectNode json) {
    if (json.hasNonNull("guarantee") && !json.has("guaranteeCovers")) {
      Catalogue.guaranteeFor(figures(json)).ifPresent(it -> ResultJson.putGuarantee(json, it));
    }
    Objectives.ofJson(json).ifPresent(objective -> objective.upgrade(json));
    return json;
  }

  /** A guarantee depends on no vertex, so stand-ins spare loading the graph. */
  private static Result figures(ObjectNode json) {
    ObjectNode standIn =
        json.objectNode()
            .<ObjectNode>setAll(json)
            .retain("algorithm", "params", "stopped", "guesses", "lowerBound");
    if (json.hasNonNull("schedule")) {
      ArrayNode schedule = standIn.putArray("schedule");
      json.get("schedule").forEach(label -> schedule.add(ONE_VERTEX.label(0)));
    }
    return ResultJson.read(ONE_VERTEX, standIn);
  }
}
