package burnlab.web.http;

import static burnlab.store.model.ExactJson.MAPPER;

import burnlab.lab.request.Refusal;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON requests with errors that name the field, and writes JSON answers. */
public final class Json {

  private Json() {}

  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  public static void send(Context ctx, JsonNode json) {
    try {
      ctx.contentType("application/json").result(MAPPER.writeValueAsBytes(json));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The body as an object with only these fields, so that a misspelt one is not ignored. */
  public static JsonNode body(Context ctx, String... fields) throws IOException {
    try {
      return only(
          MAPPER
              .reader()
              .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
              .readTree(ctx.bodyAsBytes()),
          "The body",
          fields);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String where =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      throw Refusal.badInput("The body is not JSON" + where + ": " + e.getOriginalMessage());
    }
  }

  public static JsonNode only(JsonNode object, String what, String... fields) {
    String known = String.join(", ", fields);
    if (!object.isObject()) {
      throw Refusal.badInput(what + " must be a JSON object with the fields " + known + ".");
    }
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (!List.of(fields).contains(field.getKey())) {
        throw Refusal.badInput(
            what + " has an unknown field \"" + field.getKey() + "\". Fields: " + known + ".");
      }
    }
    return object;
  }

  /** A string or number as text; empty if absent or null. */
  public static String text(JsonNode object, String field) {
    return scalar(object.path(field), field);
  }

  public static String required(JsonNode object, String field) {
    String text = text(object, field);
    if (text.isBlank()) {
      throw Refusal.badInput("The field \"" + field + "\" is required.");
    }
    return text;
  }

  public static List<String> texts(JsonNode object, String field) {
    if (!object.path(field).isArray()) {
      throw Refusal.badInput("The field \"" + field + "\" must be an array.");
    }
    List<String> texts = new ArrayList<>();
    object.path(field).forEach(entry -> texts.add(scalar(entry, field)));
    return texts;
  }

  /** An object of strings and numbers, such as {@code params}; empty if absent or null. */
  public static Map<String, String> textsByName(JsonNode object, String field) {
    JsonNode map = object.path(field);
    if (!map.isObject() && !map.isMissingNode() && !map.isNull()) {
      throw Refusal.badInput("The field \"" + field + "\" must be an object.");
    }
    Map<String, String> texts = new LinkedHashMap<>();
    map.properties().forEach(it -> texts.put(it.getKey(), scalar(it.getValue(), it.getKey())));
    return texts;
  }

  private static String scalar(JsonNode value, String field) {
    if (value.isContainerNode()) {
      throw Refusal.badInput("\"" + field + "\" takes strings or numbers, not nested JSON.");
    }
    return value.isNull() ? "" : value.asText();
  }
}
