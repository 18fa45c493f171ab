package burnlab.format.internal.export;

import burnlab.format.internal.draft.DeclaredGraph;
import burnlab.format.internal.input.PercentEncoding;
import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** GraphML whose node ids are the labels, with lengths as {@code weight}. */
public final class GraphMlWriter {
  /** A value for each vertex; an empty one is left out. */
  public record Attribute(String name, String type, IntFunction<String> value) {}

  private GraphMlWriter() {}

  public static void write(Graph graph, List<Attribute> extra, Writer out) throws IOException {
    List<Attribute> attributes = new ArrayList<>(extra);
    Coordinates at = graph.coordinates();
    if (at != null) {
      attributes.add(new Attribute("x", "float", v -> Float.toString(at.x(v))));
      attributes.add(new Attribute("y", "float", v -> Float.toString(at.y(v))));
    }
    boolean encode = Exports.anyLabelHas(graph, c -> !PercentEncoding.fitsXml(c));
    Map<String, String> ofGraph = new LinkedHashMap<>();
    if (encode) {
      ofGraph.put(DeclaredGraph.ENCODED, "true");
    }
    // Also tells the reader that the weights are lengths.
    if (Exports.hasLengths(graph)) {
      ofGraph.put(DeclaredGraph.SCALE, graph.scale().toPlainString());
    }

    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    for (String name : ofGraph.keySet()) {
      out.write(key(name, "graph", "string"));
    }
    for (Attribute attribute : attributes) {
      out.write(key(attribute.name(), "node", attribute.type()));
    }
    out.write(Exports.hasLengths(graph) ? key("weight", "edge", "double") : "");
    out.write("  <graph edgedefault=\"undirected\">\n");
    for (Map.Entry<String, String> entry : ofGraph.entrySet()) {
      out.write("    " + data(entry.getKey(), entry.getValue()) + "\n");
    }
    IntFunction<String> id =
        v -> escape(encode ? PercentEncoding.encode(graph.label(v)) : graph.label(v));
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.write("    <node id=\"" + id.apply(v) + "\">");
      for (Attribute attribute : attributes) {
        out.write(data(attribute.name(), attribute.value().apply(v)));
      }
      out.write("</node>\n");
    }
    Exports.forEachEdge(
        graph,
        (u, v, length) ->
            out.write(
                "    <edge source=\""
                    + id.apply(u)
                    + "\" target=\""
                    + id.apply(v)
                    + (length.isEmpty()
                        ? "\"/>\n"
                        : "\">" + data("weight", length) + "</edge>\n")));
    out.write("  </graph>\n</graphml>\n");
  }

  private static String key(String name, String owner, String type) {
    return "  <key id=\""
        + name
        + "\" for=\""
        + owner
        + "\" attr.name=\""
        + name
        + "\" attr.type=\""
        + type
        + "\"/>\n";
  }

  private static String data(String key, String value) {
    return value.isEmpty() ? "" : "<data key=\"" + key + "\">" + escape(value) + "</data>";
  }

  /** The JDK's writer leaves line breaks in attributes, where a parser turns them into spaces. */
  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .map(c -> PercentEncoding.fitsXml(c) ? c : 0xfffd)
        .forEach(
            c -> {
              if (c < ' ' || "&<>\"".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
              } else {
                escaped.appendCodePoint(c);
              }
            });
    return escaped.toString();
  }
}
