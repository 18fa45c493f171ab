package burnlab.format.internal.export;

import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.PercentEncoding;
import burnlab.format.internal.table.ExportedListReader;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.Writer;

/**
 * An edge list that other programs can read too: all that is ours is in comments or lone labels.
 */
public final class EdgeListWriter {
  private EdgeListWriter() {}

  public static void write(Graph graph, Writer out) throws IOException {
    out.write(ExportedListReader.BANNER + "\n");
    out.write("# Nodes: " + graph.vertexCount() + " Edges: " + graph.edgeCount() + "\n");
    if (Exports.hasScale(graph)) {
      out.write(ExportedListReader.SCALE + graph.scale().toPlainString() + "\n");
    }
    if (!edgesImplyVertices(graph)) {
      for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
        out.write(word(graph.label(vertex)) + "\n");
      }
    }
    Exports.forEachEdge(
        graph,
        (u, v, length) ->
            out.write(
                word(graph.label(u))
                    + " "
                    + word(graph.label(v))
                    + (length.isEmpty() ? "" : " " + length)
                    + "\n"));
  }

  /** Without quotes, a word that begins with an escape would begin a comment. */
  private static String word(String label) {
    String encoded = PercentEncoding.encode(label);
    return encoded.startsWith("%") ? '"' + encoded + '"' : encoded;
  }

  /** Whether the labels are ascending numbers, and none is isolated. */
  private static boolean edgesImplyVertices(Graph graph) {
    long previous = -1;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      long number = Numbers.natural(graph.label(vertex));
      if (number <= previous || graph.degree(vertex) == 0) {
        return false;
      }
      previous = number;
    }
    return true;
  }
}
