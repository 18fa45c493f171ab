package burnlab.format.internal.markup;

import burnlab.format.internal.draft.DeclaredGraph;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** GEXF 1.1 to 1.3. A graph that changes over time is read as the union of all its moments. */
public final class GexfReader {
  public static final Format FORMAT =
      Format.of("gexf", "GEXF", (text, head, source) -> read(text, source))
          .recognisedBy((head, source) -> Xml.hasRoot("gexf", head, source));

  private final Xml xml;
  private final Source source;
  private final DeclaredGraph graph;
  private final Map<String, String> nodeTitles = new HashMap<>();
  private final Map<String, String> edgeTitles = new HashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();

  private GexfReader(InputStream in, Source source) throws IOException {
    this.xml = new Xml(in, source);
    this.source = source;
    this.graph = new DeclaredGraph(source, FORMAT);
  }

  private static void read(InputStream in, Source source) throws IOException {
    new GexfReader(in, source).read();
  }

  private void read() throws IOException {
    long declaredVertices = -1;
    while (xml.nextWithin(0)) {
      switch (xml.name()) {
        case "graph" -> {
          noteDirection(xml.attribute("defaultedgetype"));
          if (xml.attribute("mode").equals("dynamic")) {
            graph
                .draft()
                .note(
                    "The graph is dynamic; all vertices and edges were kept, whatever their times.");
          }
        }
        case "attributes" -> readDeclarations(xml.attribute("class").equals("edge"));
        case "nodes" -> declaredVertices = Numbers.natural(xml.attribute("count"));
        case "edges" ->
            graph.draft().declareEdges(Numbers.natural(xml.attribute("count")), xml.line());
        case "node" -> readNode();
        case "edge" -> readEdge();
        default -> {}
      }
    }
    if (declaredVertices >= 0) {
      graph.draft().compareVertices(declaredVertices, graph.ids().size());
    }
    source.emit(graph.finish());
  }

  private void readDeclarations(boolean forEdges) throws IOException {
    String title = "";
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("attribute")) {
        title = xml.attribute("title").isEmpty() ? xml.attribute("id") : xml.attribute("title");
        (forEdges ? edgeTitles : nodeTitles).put(xml.attribute("id"), title);
      } else if (xml.name().equals("default") && forEdges) {
        edgeDefaults.put(title, xml.text());
      }
    }
  }

  private void readNode() throws IOException {
    long line = xml.line();
    String id = xml.required("id");
    graph.declareOnce(id, line);
    String label = xml.attribute("label");
    Map<String, String> values =
        new LinkedHashMap<>(label.isEmpty() ? Map.of() : Map.of("label", label));
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "node" -> {
          source.warn("Nested graphs were flattened, and each group counts as a vertex.");
          readNode();
        }
        case "edge" -> readEdge();
        case "position" -> values.putAll(xml.attributes());
        case "attvalue" -> values.put(title(nodeTitles), xml.attribute("value"));
        default -> {}
      }
    }
    graph.describe(id, label, values, line);
  }

  private void readEdge() throws IOException {
    long line = xml.line();
    String from = xml.required("source");
    String to = xml.required("target");
    noteDirection(xml.attribute("type"));
    Map<String, String> values = new LinkedHashMap<>(edgeDefaults);
    for (String name : List.of("weight", "label")) {
      if (!xml.attribute(name).isEmpty()) {
        values.put(name, xml.attribute(name));
      }
    }
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("attvalue")) {
        values.put(title(edgeTitles), xml.attribute("value"));
      }
    }
    graph.edge(from, to, values, line);
  }

  private String title(Map<String, String> titles) {
    String id = xml.attribute("for").isEmpty() ? xml.attribute("id") : xml.attribute("for");
    return titles.getOrDefault(id, id);
  }

  private void noteDirection(String type) {
    if (type.equalsIgnoreCase("directed")) {
      graph.draft().directed();
    }
  }
}
