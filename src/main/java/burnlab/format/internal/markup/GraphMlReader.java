package burnlab.format.internal.markup;

import burnlab.format.internal.draft.DeclaredGraph;
import burnlab.format.internal.draft.GraphSequence;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** GraphML, as the standard has it and as yEd, Cytoscape, Gephi, igraph and networkx write it. */
public final class GraphMlReader {
  public static final Format FORMAT =
      Format.of("graphml", "GraphML", (text, head, source) -> read(text, source))
          .recognisedBy((head, source) -> Xml.hasRoot("graphml", head, source));

  private static final Pattern GENERATED_ID = Pattern.compile("n\\d+(::n\\d+){0,50}");

  private final Xml xml;
  private final Source source;
  private final Map<String, String> nameOfKey = new HashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();

  private GraphMlReader(InputStream in, Source source) throws IOException {
    this.xml = new Xml(in, source);
    this.source = source;
  }

  private static void read(InputStream in, Source source) throws IOException {
    new GraphMlReader(in, source).read();
  }

  private void read() throws IOException {
    GraphSequence series = new GraphSequence(source);
    while (xml.nextWithin(0)) {
      if (xml.name().equals("key")) {
        readKey();
      } else if (xml.name().equals("graph") && xml.depth() <= 2) {
        long line = xml.line();
        DeclaredGraph graph = new DeclaredGraph(source, FORMAT);
        readGraph(graph);
        series.add(graph.finish(), line);
      }
    }
    series.finish();
  }

  private void readKey() throws IOException {
    String id = xml.required("id");
    String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    boolean forEdges = xml.attribute("for").matches("|edge|all");
    nameOfKey.putIfAbsent(id, name);
    nameOfKey.put(xml.attribute("for") + " " + id, name);
    for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
      if (xml.name().equals("default") && forEdges) {
        edgeDefaults.put(name, xml.text());
      }
    }
  }

  private void readGraph(DeclaredGraph graph) throws IOException {
    boolean directed = xml.attribute("edgedefault").equals("directed");
    for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
      long line = xml.line();
      switch (xml.name()) {
        case "node" -> readNode(graph);
        case "edge" -> {
          directed |= xml.attribute("directed").equals("true");
          String from = xml.required("source");
          String to = xml.required("target");
          Map<String, String> values = new LinkedHashMap<>(edgeDefaults);
          values.putAll(xml.attributes());
          values.keySet().removeAll(Set.of("id", "source", "target"));
          readContent(graph, values);
          graph.edge(from, to, values, line);
        }
        case "data" -> graph.graphAttribute(keyName("graph"), xml.text().strip(), line);
        case "hyperedge" ->
            throw source.error(
                line, "The graph has a hyperedge, and only ordinary edges can be burned.");
        default -> {}
      }
    }
    if (directed) {
      graph.draft().directed();
    }
  }

  private void readNode(DeclaredGraph graph) throws IOException {
    long line = xml.line();
    String id = xml.required("id");
    graph.declareOnce(id, line);
    Map<String, String> values = new LinkedHashMap<>();
    readContent(graph, values);
    // yEd, igraph and Cytoscape make up ids, and keep the user's names elsewhere.
    boolean madeUp = GENERATED_ID.matcher(id).matches() || values.containsKey("SUID");
    String name =
        !madeUp
            ? ""
            : Stream.of("label", "Label", "name", "Name")
                .map(key -> values.getOrDefault(key, "").strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    graph.describe(id, name, values, line);
  }

  private void readContent(DeclaredGraph graph, Map<String, String> values) throws IOException {
    String owner = xml.name();
    for (int depth = xml.depth(); xml.nextChildOf(depth); ) {
      if (xml.name().equals("graph")) {
        source.warn("Nested graphs were flattened, and each group counts as a vertex.");
        readGraph(graph);
      } else if (xml.name().equals("data")) {
        String name = keyName(owner);
        String text = xml.leadingText();
        if (xml.atElement()) {
          readDrawing(values, depth + 1);
        } else {
          values.put(name, text);
        }
      }
    }
  }

  /** yEd's labels and positions. Its y grows downwards. */
  private void readDrawing(Map<String, String> values, int dataDepth) throws IOException {
    for (boolean more = true; more; ) {
      if (xml.name().equals("Geometry")) {
        values.putIfAbsent("x", xml.attribute("x"));
        values.putIfAbsent("y", Float.toString(-Numbers.coordinate(xml.attribute("y"))));
      } else if (xml.name().matches("NodeLabel|EdgeLabel|Label\\.Text")) {
        String label = xml.text().strip();
        if (!label.isEmpty()) {
          values.putIfAbsent("label", label);
        }
      }
      more = xml.nextWithin(dataDepth);
    }
  }

  /** Some programs use the same id for a key of nodes and a key of edges. */
  private String keyName(String owner) {
    String id = xml.attribute("key");
    return nameOfKey.getOrDefault(owner + " " + id, nameOfKey.getOrDefault(id, id));
  }
}
