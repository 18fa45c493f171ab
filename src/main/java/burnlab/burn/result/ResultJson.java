package burnlab.burn.result;

import static burnlab.burn.problem.ResultFields.labels;
import static burnlab.burn.problem.ResultFields.list;
import static burnlab.burn.problem.ResultFields.longValue;
import static burnlab.burn.problem.ResultFields.vertex;
import static burnlab.burn.problem.ResultFields.vertices;
import static burnlab.burn.problem.ResultFields.whole;
import static burnlab.burn.problem.ResultFields.wholeOrNull;

import burnlab.burn.Center;
import burnlab.burn.Certificate;
import burnlab.burn.Guarantee;
import burnlab.burn.Guess;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.reduction.ReductionJson;
import burnlab.burn.verify.Fire;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** A result as JSON, which is how it is printed, served and stored. Fields are only ever added. */
public final class ResultJson {
  private ResultJson() {}

  /** {@code proofChecked} is false, and is for whoever runs the checker to set. */
  public static ObjectNode write(Graph graph, Result result) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("algorithm", result.algorithm());
    ObjectNode params = json.putObject("params");
    result.params().asMap().forEach((name, value) -> putParam(params, name, value));
    json.put("seed", result.seed()).put("version", result.version()).put("length", result.length());
    json.set("schedule", result.schedule() == null ? null : labels(graph, result.schedule()));
    if (result.schedule() != null) {
      Fire fire = Fire.of(graph, result.schedule());
      json.put("strict", fire.strict()).put("allBurnedAt", fire.allBurnedAt());
    }
    ArrayNode centers = json.putArray("centers");
    for (Center center : result.centers()) {
      centers
          .addObject()
          .put("vertex", graph.label(center.vertex()))
          .put("radius", center.radius());
    }
    putBound(graph, result.certificate(), json);
    json.put("optimal", result.optimal())
        .put("proofChecked", false)
        .put("stopped", result.stopped().id())
        .put("seconds", BigDecimal.valueOf(Math.round(result.seconds() * 1e6), 6))
        .put("work", result.work())
        .put("guarantee", result.guarantee());
    Catalogue.guaranteeFor(result).ifPresent(it -> putGuarantee(json, it));
    ArrayNode guesses = json.putArray("guesses");
    for (Guess guess : result.guesses()) {
      guesses
          .addObject()
          .put("g", guess.g())
          .put("accepted", guess.accepted())
          .put("length", guess.length());
    }
    result.notes().forEach(json.putArray("notes")::add);
    Objectives.of(result.problem()).write(graph, result, json);
    return json;
  }

  /**
   * Reads a result without checking its claims. Descriptive fields may be missing, so that other
   * programs' results can be verified too.
   *
   * @throws IllegalArgumentException naming the field that is malformed
   */
  public static Result read(Graph graph, JsonNode json) {
    Map<String, Object> params = new LinkedHashMap<>();
    json.path("params").properties().forEach(it -> params.put(it.getKey(), param(it.getValue())));
    return new Result(
        json.path("algorithm").asText(),
        Params.recorded(params),
        json.path("seed").asLong(),
        json.path("version").asText(),
        json.hasNonNull("schedule") ? vertices(graph, json, "schedule") : null,
        list(
            json,
            "centers",
            it -> new Center(vertex(graph, it.path("vertex"), "centers"), whole(it, "radius"))),
        certificate(graph, json),
        list(
            json,
            "guesses",
            it ->
                new Guess(
                    whole(it, "g"), it.path("accepted").asBoolean(), wholeOrNull(it, "length"))),
        list(json, "notes", JsonNode::asText),
        stopped(json.path("stopped").asText(Stopped.FINISHED.id())),
        json.path("seconds").asDouble(),
        json.path("work").asLong(),
        json.path("guarantee").isNumber() ? json.path("guarantee").asDouble() : null,
        ReductionJson.read(graph, json));
  }

  private static Certificate certificate(Graph graph, JsonNode json) {
    if (!json.hasNonNull("lowerBound")) {
      return Certificate.trivial();
    }
    int bound = whole(json, "lowerBound");
    JsonNode proof = json.path("certificate");
    int[] vertices = vertices(graph, proof, "vertices");
    if (!proof.hasNonNull("weights")) {
      return Certificate.of(bound, vertices);
    }
    long[] weights =
        list(proof, "weights", it -> longValue(it, "weights")).stream()
            .mapToLong(it -> it)
            .toArray();
    return Certificate.weighted(bound, vertices, weights);
  }

  private static Stopped stopped(String id) {
    return Arrays.stream(Stopped.values())
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\"stopped\" must be finished, time-limit or cancelled."));
  }

  static void putBound(Graph graph, Certificate certificate, ObjectNode json) {
    ObjectNode fields = json.put("lowerBound", certificate.lowerBound()).putObject("certificate");
    fields.set("vertices", labels(graph, certificate.vertices()));
    long[] weights = certificate.weights();
    if (weights != null) {
      Arrays.stream(weights).forEach(fields.putArray("weights")::add);
    }
  }

  static void putGuarantee(ObjectNode json, Guarantee guarantee) {
    json.put("guarantee", guarantee.ratio())
        .put("guaranteeCovers", guarantee.covers())
        .put("guaranteeNote", guarantee.note());
  }

  private static void putParam(ObjectNode params, String name, Object value) {
    if (value instanceof Long whole) {
      params.put(name, whole);
    } else if (value instanceof BigDecimal decimal) {
      params.put(name, decimal);
    } else {
      params.put(name, value.toString());
    }
  }

  private static Object param(JsonNode value) {
    if (value.isIntegralNumber() && value.canConvertToLong()) {
      return value.asLong();
    }
    return value.isNumber() ? value.decimalValue() : value.asText();
  }
}
