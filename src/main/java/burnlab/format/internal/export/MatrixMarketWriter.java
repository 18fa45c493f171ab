package burnlab.format.internal.export;

import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.PercentEncoding;
import burnlab.format.internal.numbered.MatrixMarketReader;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.util.stream.IntStream;

/** The lower triangle of the adjacency matrix, with labels and the scale in comments. */
public final class MatrixMarketWriter {
  private MatrixMarketWriter() {}

  public static void write(Graph graph, Writer out) throws IOException {
    int n = graph.vertexCount();
    boolean lengths = Exports.hasLengths(graph);
    out.write(
        "%%MatrixMarket matrix coordinate " + (lengths ? "real" : "pattern") + " symmetric\n");
    if (lengths) {
      out.write(MatrixMarketReader.SCALE + graph.scale().toPlainString() + "\n");
    }
    if (IntStream.range(0, n).anyMatch(v -> Numbers.natural(graph.label(v)) != v + 1L)) {
      for (int vertex = 0; vertex < n; vertex++) {
        out.write(MatrixMarketReader.LABEL + PercentEncoding.encode(graph.label(vertex)) + "\n");
      }
    }
    out.write(n + " " + n + " " + graph.edgeCount() + "\n");
    Exports.forEachEdge(
        graph,
        (u, v, length) ->
            out.write((v + 1) + " " + (u + 1) + (lengths ? " " + length : "") + "\n"));
  }
}
