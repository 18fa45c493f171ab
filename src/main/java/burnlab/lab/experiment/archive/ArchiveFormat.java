package burnlab.lab.experiment.archive;

import burnlab.lab.experiment.design.Settings;
import burnlab.lab.request.Refusal;
import burnlab.store.model.ExactJson;
import burnlab.store.model.ExperimentDesign.Setting;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The files of an experiment's archive. Old archives must import for ever, so fields are only
 * added.
 */
final class ArchiveFormat {
  static final String NAME = "burnlab-experiment";
  static final int VERSION = 1;
  static final String MANIFEST = "experiment.json";
  static final String RUNS = "runs.jsonl";
  static final String CHECKSUMS = "SHA256SUMS";

  private ArchiveFormat() {}

  static JsonNode parse(byte[] bytes) throws IOException {
    try {
      JsonNode json =
          ExactJson.MAPPER
              .reader()
              .with(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
              .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(bytes);
      if (!json.isObject()) {
        throw Refusal.badInput("It is not a JSON object.");
      }
      return json;
    } catch (JsonProcessingException e) {
      throw Refusal.badInput("It is not JSON: " + e.getOriginalMessage());
    }
  }

  static String text(JsonNode object, String field) {
    return field(object, field, JsonNode::isTextual, "a string").asText();
  }

  static String version(JsonNode object) {
    return field(
            object,
            "version",
            it -> it.isTextual() && it.asText().matches("[\\w.+-]{1,40}"),
            "a version such as 1.0.2")
        .asText();
  }

  static long whole(JsonNode object, String field) {
    return field(
            object, field, it -> it.isIntegralNumber() && it.canConvertToLong(), "a whole number")
        .asLong();
  }

  static JsonNode array(JsonNode object, String field) {
    return field(object, field, JsonNode::isArray, "an array");
  }

  /** The {@code algorithm} and {@code params} of a design, a run or a result. */
  static Setting setting(JsonNode object) {
    Map<String, String> params = new LinkedHashMap<>();
    field(object, "params", JsonNode::isObject, "an object")
        .properties()
        .forEach(param -> params.put(param.getKey(), param.getValue().asText()));
    Setting written = new Setting(text(object, "algorithm"), params);
    return Settings.isSubmitted(written)
        ? Settings.submitted(Settings.name(written))
        : Settings.of(written.algorithm(), params);
  }

  static ObjectNode put(ObjectNode object, String algorithm, Map<String, String> params) {
    params.forEach(object.put("algorithm", algorithm).putObject("params")::put);
    return object;
  }

  private static JsonNode field(
      JsonNode object, String field, Predicate<JsonNode> fits, String kind) {
    if (!fits.test(object.path(field))) {
      throw Refusal.badInput("\"" + field + "\" must be " + kind + ".");
    }
    return object.path(field);
  }
}
