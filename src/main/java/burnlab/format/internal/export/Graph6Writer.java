package burnlab.format.internal.export;

import burnlab.graph.Graph;
import java.io.IOException;
import java.io.Writer;

/** One line of graph6, for up to 258,047 vertices. */
public final class Graph6Writer {
  private static final int BIAS = 63;

  private Graph6Writer() {}

  public static void write(Graph graph, Writer out) throws IOException {
    int n = graph.vertexCount();
    int[] digits = new int[(int) (((long) n * (n - 1) / 2 + 5) / 6)];
    Exports.forEachEdge(
        graph,
        (u, v, length) -> {
          long bit = (long) v * (v - 1) / 2 + u;
          digits[(int) (bit / 6)] |= 32 >> (int) (bit % 6);
        });
    StringBuilder line = new StringBuilder();
    for (int digit :
        n < BIAS ? new int[] {n} : new int[] {BIAS, n >> 12, (n >> 6) & BIAS, n & BIAS}) {
      line.append((char) (BIAS + digit));
    }
    for (int digit : digits) {
      line.append((char) (BIAS + digit));
    }
    out.append(line).append('\n');
  }
}
