package burnlab.format.internal.markup;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.GraphSequence;
import burnlab.format.internal.input.BoundedReader;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import burnlab.format.internal.list.LiteralReader;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the lists of nodes and edges in JSON, and reads them one item at a time. */
public final class JsonReader {
  public static final Format FORMAT =
      Format.of("json", "Node-link JSON", JsonReader::read)
          .recognisedBy((head, source) -> recognises(head));

  private static final ObjectMapper TREES =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
  private static final Pattern START =
      Pattern.compile("\\{\\s*+([\"'][^\"'\\n]*+[\"']\\s*+:|\\}\\s*$)|\\[\\s*+([\\[{]|\\]\\s*$)");
  private static final Set<String> NODES = Set.of("nodes", "vertices");
  private static final Pattern COUNT =
      Pattern.compile("n|(n|num|number_of)?_?(nodes|vertices)|(node|vertex)_?count");
  private static final Set<String> EDGES = Set.of("links", "edges", "arcs");
  private static final Set<String> WRAPPERS = Set.of("graph", "elements", "network", "data");

  private final BoundedReader input;
  private final JsonParser parser;
  private final Source source;
  private final GraphSequence series;
  private boolean geoJson;

  private JsonReader(BoundedReader input, JsonParser parser, Source source) {
    this.input = input;
    this.parser = parser;
    this.source = source;
    this.series = new GraphSequence(source);
  }

  private static boolean recognises(Head head) {
    return START
        .matcher(head.dataLines().stream().limit(3).collect(Collectors.joining("\n")))
        .lookingAt();
  }

  private static void read(InputStream in, Head head, Source source) throws IOException {
    if (source.chosenFormat() != null && LiteralReader.FORMAT.recognises(head, source)) {
      LiteralReader.FORMAT.read(in, head, source);
      return;
    }
    JsonFactory factory =
        JsonFactory.builder()
            .enable(
                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                JsonReadFeature.ALLOW_TRAILING_COMMA,
                JsonReadFeature.ALLOW_SINGLE_QUOTES,
                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(source.limits().nestingDepth())
                    .build())
            .build();
    BoundedReader input = new BoundedReader(in, source);
    try (JsonParser parser = factory.createParser(input)) {
      try {
        new JsonReader(input, parser, source).read();
      } catch (JsonProcessingException | NumberFormatException malformed) {
        long line = parser.currentLocation().getLineNr();
        source.checkDepth(parser.getParsingContext().getNestingDepth(), line);
        String cause =
            malformed instanceof JsonProcessingException json
                ? json.getOriginalMessage()
                : String.valueOf(malformed.getMessage());
        throw source.error(
            line,
            "The JSON is malformed or truncated: "
                + cause.replaceFirst("(?s)\\s*\\((start marker|for \\w+ starting) at .*", "")
                + ".");
      }
    }
  }

  private void read() throws IOException {
    boolean found = false;
    NodeLinkGraph loose = new NodeLinkGraph(source);
    while (parser.nextToken() != null) {
      if (parser.currentToken() == JsonToken.START_OBJECT) {
        found |= readElement(loose);
      } else if (parser.currentToken() == JsonToken.START_ARRAY) {
        long line = line();
        NodeLinkGraph graph = new NodeLinkGraph(source);
        found |= readMixedList(graph);
        found |= graph.addTo(series, line);
      }
    }
    found |= loose.addTo(series, 1);
    if (!found) {
      throw source.notAGraph(
          0,
          geoJson
              ? "This is GeoJSON without lines that name their ends. Save the network's edges as CSV or GraphML."
              : "The JSON has no list called nodes, edges or links. If it maps each vertex to its neighbours, set format=dict.");
    }
    series.finish();
  }

  /** A list of whole graphs, of edges, or of Cytoscape's nodes and edges together. */
  private boolean readMixedList(NodeLinkGraph graph) throws IOException {
    boolean found = false;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      long line = line();
      if (parser.currentToken() != JsonToken.START_OBJECT) {
        throw source.notAGraph(line, "The JSON is a list, but not of edges or graphs.");
      }
      found |= readElement(graph);
    }
    return found;
  }

  /** Reads a whole graph and returns true, or adds a single node or edge to the enclosing one. */
  private boolean readElement(NodeLinkGraph enclosing) throws IOException {
    long line = line();
    NodeLinkGraph own = new NodeLinkGraph(source);
    ObjectNode item = TREES.createObjectNode();
    boolean nested = readObject(own, item);
    own.title(item.path("graph").path("name").asText());
    if (own.addTo(series, line) || nested) {
      return true;
    }
    enclosing.addElement(item, line);
    return false;
  }

  /** Fills the graph, keeps small fields in {@code rest}, and tells if nested graphs were read. */
  private boolean readObject(NodeLinkGraph graph, ObjectNode rest) throws IOException {
    boolean found = false;
    for (String field; (field = parser.nextFieldName()) != null; ) {
      JsonToken token = parser.nextToken();
      String key = field.toLowerCase(Locale.ROOT);
      if (token.isStructStart() && NODES.contains(key)) {
        readItems(graph::addNode);
      } else if (token.isStructStart()
          && EDGES.contains(key)
          && (token == JsonToken.START_ARRAY || graph.hasNodes())) {
        graph.beginEdges(field, line());
        readItems(graph::addEdge);
      } else if (token == JsonToken.START_ARRAY && key.equals("features")) {
        readItems(graph::addFeature);
      } else if (token == JsonToken.START_ARRAY && key.equals("adjacency")) {
        readItems(graph::addNeighbours);
      } else if (token == JsonToken.START_ARRAY
          && (key.equals("graphs") || key.equals("elements"))) {
        found |= readMixedList(graph);
      } else if (token == JsonToken.START_OBJECT && WRAPPERS.contains(key)) {
        // Under "graph", networkx keeps attributes, while JSON Graph Format keeps everything.
        NodeLinkGraph inner = new NodeLinkGraph(source);
        found |= readObject(inner, rest.putObject(field));
        graph.fallBackOn(inner);
      } else if (token == JsonToken.VALUE_NUMBER_INT && COUNT.matcher(key).matches()) {
        graph.count(Numbers.natural(parser.getText()));
        rest.put(field, parser.getText());
      } else if (token.isScalarValue()
          || key.equals("position")
          || key.equals("options")
          || key.equals("attributes")) {
        rest.set(field, tree());
      } else {
        parser.skipChildren();
      }
    }
    geoJson |= rest.path("type").asText().matches("Feature(Collection)?");
    if (rest.path("directed").asBoolean()
        || rest.path("options").path("type").asText().equals("directed")) {
      graph.directed();
    }
    return found;
  }

  private interface ItemReader {
    void read(@Nullable String key, JsonNode item, long line) throws FormatException;
  }

  private void readItems(ItemReader reader) throws IOException {
    while (!parser.nextToken().isStructEnd()) {
      String key = null;
      if (parser.currentToken() == JsonToken.FIELD_NAME) {
        key = parser.currentName();
        parser.nextToken();
      }
      long line = line();
      reader.read(key, tree(), line);
    }
  }

  private JsonNode tree() throws IOException {
    input.beginItem(line());
    JsonNode item = TREES.readTree(parser);
    input.endItem();
    return item;
  }

  private long line() {
    return parser.currentTokenLocation().getLineNr();
  }
}
