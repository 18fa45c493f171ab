package burnlab.format.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.graph.Graph;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What the writers have in common. */
public final class Exports {
  public interface EdgeWriter {
    /** Writes an edge with {@code u < v}; the length is empty if the graph has no lengths. */
    void write(int u, int v, String length) throws IOException;
  }

  private Exports() {}

  public static Writer writer(OutputStream stream) {
    return new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
  }

  public static boolean hasLengths(Graph graph) {
    return graph.weighted() || hasScale(graph);
  }

  static boolean hasScale(Graph graph) {
    return graph.scale().compareTo(BigDecimal.ONE) != 0;
  }

  public static void forEachEdge(Graph graph, EdgeWriter writer) throws IOException {
    boolean lengths = hasLengths(graph);
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        if (graph.target(arc) > u) {
          writer.write(
              u, graph.target(arc), lengths ? graph.decimalLength(arc).toPlainString() : "");
        }
      }
    }
  }

  static boolean anyLabelHas(Graph graph, IntPredicate character) {
    return IntStream.range(0, graph.vertexCount())
        .anyMatch(v -> graph.label(v).codePoints().anyMatch(character));
  }
}
