package burnlab.format.internal.export;

import burnlab.format.internal.draft.DeclaredGraph;
import burnlab.format.internal.input.PercentEncoding;
import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;

/** DOT, with lengths as {@code len}, which Graphviz's neato honours. */
public final class DotWriter {
  private DotWriter() {}

  public static void write(Graph graph, Writer out) throws IOException {
    // DOT has no way to end a string with a backslash.
    boolean encode =
        Exports.anyLabelHas(graph, c -> c == '\\' || c < ' ' || !PercentEncoding.fitsXml(c));
    IntFunction<String> id =
        v ->
            '"'
                + (encode
                    ? PercentEncoding.encode(graph.label(v))
                    : graph.label(v).replace("\"", "\\\""))
                + '"';
    out.write("graph {\n");
    if (encode) {
      out.write("  " + DeclaredGraph.ENCODED + "=true;\n");
    }
    if (Exports.hasScale(graph)) {
      out.write("  " + DeclaredGraph.SCALE + "=" + graph.scale().toPlainString() + ";\n");
    }
    Coordinates at = graph.coordinates();
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.write(
          "  "
              + id.apply(v)
              + (at == null ? "" : " [pos=\"" + at.x(v) + "," + at.y(v) + "\"]")
              + ";\n");
    }
    Exports.forEachEdge(
        graph,
        (u, v, length) ->
            out.write(
                "  "
                    + id.apply(u)
                    + " -- "
                    + id.apply(v)
                    + (length.isEmpty() ? "" : " [len=" + length + "]")
                    + ";\n"));
    out.write("}\n");
  }
}
