package burnlab.burn.bound;

import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Graph;
import java.util.stream.IntStream;

/**
 * A ball of radius r holds at most 2r + 1 vertices that lie a step or more apart on a shortest
 * path. So k of them, on one path in each component, prove b ≥ ⌈√k⌉.
 */
public final class DiameterBound {
  private DiameterBound() {}

  /**
   * Walks the paths, in time proportional to their length.
   *
   * @param depth the ticks to each vertex from the start of its component's path
   * @param ends where each path ends
   * @param cutOff a depth from which on the depths are not exact
   */
  public static void prove(
      RenumberedGraph graph, long[] depth, int[] ends, long cutOff, Findings findings) {
    IntStream.Builder spaced = IntStream.builder();
    for (int end : ends) {
      long last = Graph.FAR;
      for (int vertex = end;
          vertex >= 0 && depth[vertex] < cutOff;
          vertex = parent(graph, depth, vertex)) {
        if (last - depth[vertex] >= graph.reach(1)) {
          spaced.add(vertex);
          last = depth[vertex];
        }
      }
    }
    int[] vertices = spaced.build().toArray();
    findings.prove(
        Certificate.of((int) Math.ceil(Math.sqrt(vertices.length)), graph.originals(vertices)));
  }

  private static int parent(RenumberedGraph graph, long[] depth, int vertex) {
    for (int i = 0; i < graph.degree(vertex); i++) {
      int next = graph.neighbour(vertex, i);
      if (depth[next] < depth[vertex] && depth[next] + graph.length(vertex, i) == depth[vertex]) {
        return next;
      }
    }
    return -1;
  }
}
