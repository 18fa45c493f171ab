package burnlab.burn.reduction;

import static burnlab.burn.problem.ResultFields.labels;
import static burnlab.burn.problem.ResultFields.list;
import static burnlab.burn.problem.ResultFields.vertices;
import static burnlab.burn.problem.ResultFields.whole;
import static burnlab.burn.problem.ResultFields.wholeOrNull;

import burnlab.burn.Reduction;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The fields that a reduction adds to a result. */
public final class ReductionJson {
  private ReductionJson() {}

  static void write(Graph graph, Reduction reduction, ObjectNode json) {
    json.set("dominatingSet", labels(graph, reduction.dominatingSet()));
    ArrayNode steps =
        json.put("k", reduction.k()).put("lastK", reduction.lastK()).putArray("steps");
    for (Reduction.Step step : reduction.steps()) {
      steps
          .addObject()
          .put("k", step.k())
          .put("vertices", step.vertices())
          .put("edges", step.edges())
          .put("threshold", step.threshold())
          .put("length", step.length())
          .put("lowerBound", step.lowerBound())
          .put("outcome", step.outcome().name().toLowerCase(Locale.ROOT));
    }
    json.set("prunedSet", labels(graph, reduction.pruned()));
    json.set("greedySet", labels(graph, reduction.greedy()));
    json.set("smallestSet", labels(graph, reduction.smallest()));
    json.put("gammaLowerBound", reduction.gammaLowerBound()).put("factor", reduction.factor());
    markUnchecked(json);
    Reduction.Converse converse = reduction.converse();
    if (converse != null) {
      ObjectNode other = json.putObject("converse").put("k", converse.k());
      converse.schedule().forEach(other.putArray("schedule")::add);
    }
  }

  static void markUnchecked(ObjectNode json) {
    json.putArray("unchecked").add("steps").add("gammaLowerBound").add("factor");
  }

  /** Null for a result of another problem. */
  public static @Nullable Reduction read(Graph graph, JsonNode json) {
    if (!json.hasNonNull("dominatingSet")) {
      return null;
    }
    JsonNode converse = json.path("converse");
    // Another program's result may have the one set alone.
    Function<String, int[]> set =
        field -> vertices(graph, json, json.has(field) ? field : "dominatingSet");
    return new Reduction(
        vertices(graph, json, "dominatingSet"),
        wholeOrNull(json, "k"),
        json.path("lastK").asInt(),
        list(json, "steps", ReductionJson::step),
        set.apply("prunedSet"),
        set.apply("greedySet"),
        set.apply("smallestSet"),
        json.path("gammaLowerBound").asInt(1),
        wholeOrNull(json, "factor"),
        converse.isObject()
            ? new Reduction.Converse(
                whole(converse, "k"), list(converse, "schedule", JsonNode::asText))
            : null);
  }

  private static Reduction.Step step(JsonNode step) {
    return new Reduction.Step(
        whole(step, "k"),
        step.path("vertices").asLong(),
        step.path("edges").asLong(),
        step.path("threshold").asInt(),
        wholeOrNull(step, "length"),
        step.path("lowerBound").asInt(1),
        switch (step.path("outcome").asText()) {
          case "yes" -> Reduction.Outcome.YES;
          case "no" -> Reduction.Outcome.NO;
          default -> Reduction.Outcome.UNDECIDED;
        });
  }
}
