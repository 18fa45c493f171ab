package burnlab;

import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.math.BigDecimal;

/** Graph files for tests of the app. */
public final class EdgeLists {
  private EdgeLists() {}

  public static String path(int n) {
    StringBuilder edges = new StringBuilder();
    for (int v = 1; v < n; v++) {
      edges.append(v).append(' ').append(v + 1).append('\n');
    }
    return edges.toString();
  }

  public static String grid(int side) {
    StringBuilder edges = new StringBuilder();
    for (int v = 1; v <= side * side; v++) {
      if (v % side != 0) {
        edges.append(v).append(' ').append(v + 1).append('\n');
      }
      if (v + side <= side * side) {
        edges.append(v).append(' ').append(v + side).append('\n');
      }
    }
    return edges.toString();
  }

  /**
   * A graph on which {@code best} runs until it is stopped: a mesh with lengths, whose relaxation
   * is feasible several steps below its burning number.
   */
  public static String beyondProof() {
    Graph graph = beyondProofGraph();
    StringBuilder edges = new StringBuilder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.target(arc) > v) {
          edges.append(v + 1).append(' ').append(graph.target(arc) + 1);
          edges.append(' ').append(graph.decimalLength(arc).toPlainString()).append('\n');
        }
      }
    }
    return edges.toString();
  }

  public static Graph beyondProofGraph() {
    return Generators.withRandomLengths(
        Generators.grid(110, 110), BigDecimal.ONE, new BigDecimal("9"), 1);
  }
}
