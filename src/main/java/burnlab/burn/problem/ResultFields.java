package burnlab.burn.problem;

import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads and writes the fields of a result, refusing a wrong one by its name. */
public final class ResultFields {
  private ResultFields() {}

  public static ArrayNode labels(Graph graph, int[] vertices) {
    ArrayNode labels = JsonNodeFactory.instance.arrayNode(vertices.length);
    for (int vertex : vertices) {
      labels.add(graph.label(vertex));
    }
    return labels;
  }

  public static int[] vertices(Graph graph, JsonNode object, String field) {
    return list(object, field, label -> vertex(graph, label, field)).stream()
        .mapToInt(vertex -> vertex)
        .toArray();
  }

  public static int vertex(Graph graph, JsonNode label, String field) {
    int vertex = label.isValueNode() ? graph.labels().indexOf(label.asText()) : -1;
    if (vertex < 0) {
      throw new IllegalArgumentException(
          "\"" + field + "\" names " + label + ", which is no vertex of this graph.");
    }
    return vertex;
  }

  /** Empty if the field is absent or null. */
  public static <T> List<T> list(JsonNode object, String field, Function<JsonNode, T> reader) {
    if (object.hasNonNull(field) && !object.get(field).isArray()) {
      throw new IllegalArgumentException("\"" + field + "\" must be an array.");
    }
    return StreamSupport.stream(object.path(field).spliterator(), false).map(reader).toList();
  }

  public static int whole(JsonNode object, String field) {
    long value = longValue(object.path(field), field);
    if (value != (int) value) {
      throw new IllegalArgumentException("\"" + field + "\" is out of range: " + value + ".");
    }
    return (int) value;
  }

  public static @Nullable Integer wholeOrNull(JsonNode object, String field) {
    return object.hasNonNull(field) ? whole(object, field) : null;
  }

  public static long longValue(JsonNode value, String field) {
    if (!value.canConvertToExactIntegral() || !value.canConvertToLong()) {
      throw new IllegalArgumentException(
          "\""
              + field
              + "\" takes whole numbers of at most 64 bits"
              + (value.isMissingNode() ? ", and is missing." : ", not " + value + "."));
    }
    return value.asLong();
  }

  /** The labels for a sentence, of which at most {@code limit} are named. */
  public static String text(Graph graph, int[] vertices, int limit) {
    String named =
        IntStream.of(vertices)
            .limit(limit)
            .mapToObj(graph::label)
            .collect(Collectors.joining(", "));
    return vertices.length <= limit ? named : named + " and " + (vertices.length - limit) + " more";
  }

  /** Enough of them to see what is wrong. */
  public static String some(Graph graph, int[] vertices) {
    return text(graph, vertices, 10);
  }
}
