package burnlab.picture.layout;

import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A connected component, numbered breadth first, with positions in units of about an edge. The
 * numbering keeps neighbours close in memory.
 */
final class Component {
  /** The graph's number for each vertex. */
  final int[] vertices;

  final double[] x;
  final double[] y;

  private final int[] offsets;
  private final int[] targets;

  private Component(int[] vertices, int[] offsets, int[] targets) {
    this.vertices = vertices;
    this.offsets = offsets;
    this.targets = targets;
    x = new double[vertices.length];
    y = new double[vertices.length];
  }

  /**
   * Makes the components one at a time, so that only one need be in memory. Of more than {@code
   * maxEdges} edges they keep a sample, and the search tree so that they stay connected.
   */
  static void forEach(Graph graph, long maxEdges, Consumer<Component> action) {
    int n = graph.vertexCount();
    int[] local = new int[n];
    Arrays.fill(local, -1);
    int[] parent = new int[n];
    int[] queue = new int[n];
    double share = (double) maxEdges / Math.max(1, graph.edgeCount());
    for (int root = 0; root < n; root++) {
      if (local[root] >= 0) {
        continue;
      }
      local[root] = 0;
      parent[root] = -1;
      queue[0] = root;
      int size = 1;
      for (int head = 0; head < size; head++) {
        for (int arc = graph.firstArc(queue[head]); arc < graph.endArc(queue[head]); arc++) {
          int next = graph.target(arc);
          if (local[next] < 0) {
            local[next] = size;
            parent[next] = queue[head];
            queue[size++] = next;
          }
        }
      }
      action.accept(copy(graph, Arrays.copyOf(queue, size), local, parent, share));
    }
  }

  private static Component copy(
      Graph graph, int[] vertices, int[] local, int[] parent, double share) {
    int[] offsets = new int[vertices.length + 1];
    int[] targets = new int[Arrays.stream(vertices).map(graph::degree).sum()];
    int kept = 0;
    for (int i = 0; i < vertices.length; i++) {
      int v = vertices[i];
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int u = graph.target(arc);
        if (share >= 1
            || parent[u] == v
            || parent[v] == u
            || new Rng((long) Math.min(u, v) << 32 | Math.max(u, v)).nextDouble() < share) {
          targets[kept++] = local[u];
        }
      }
      offsets[i + 1] = kept;
    }
    return new Component(vertices, offsets, targets);
  }

  int size() {
    return vertices.length;
  }

  int edgeCount() {
    return offsets[size()] / 2;
  }

  int degree(int v) {
    return offsets[v + 1] - offsets[v];
  }

  int[] neighbours(int v) {
    return Arrays.copyOfRange(targets, offsets[v], offsets[v + 1]);
  }

  int maxDegree() {
    return IntStream.range(0, size()).map(this::degree).max().orElse(0);
  }

  boolean isTree() {
    return edgeCount() == size() - 1;
  }

  /** Whether degrees are as uneven as in a social network, and unlike a mesh's. */
  boolean hasHubs() {
    return maxDegree() >= 12 && maxDegree() > 4.5 * edgeCount() / size();
  }

  /** The number of edges from {@code source} to each vertex. */
  int[] hopsFrom(int source) {
    int[] hops = new int[size()];
    breadthFirstSearch(source, hops, new int[size()]);
    return hops;
  }

  /** Fills in the distances from {@code source}, and the vertices in order of distance. */
  void breadthFirstSearch(int source, int[] hops, int[] order) {
    Arrays.fill(hops, -1);
    hops[source] = 0;
    order[0] = source;
    for (int head = 0, tail = 1; head < tail; head++) {
      int v = order[head];
      for (int arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        if (hops[targets[arc]] < 0) {
          hops[targets[arc]] = hops[v] + 1;
          order[tail++] = targets[arc];
        }
      }
    }
  }

  static int farthest(int[] hops) {
    int farthest = 0;
    for (int v = 1; v < hops.length; v++) {
      farthest = hops[v] > hops[farthest] ? v : farthest;
    }
    return farthest;
  }

  /** Turns the component so that it is widest from left to right. */
  void alignPrincipalAxis() {
    centre();
    double difference = 0;
    double product = 0;
    for (int v = 0; v < size(); v++) {
      difference += x[v] * x[v] - y[v] * y[v];
      product += 2 * x[v] * y[v];
    }
    rotate(-StrictMath.atan2(product, difference) / 2);
  }

  void centre() {
    for (double[] axis : List.of(x, y)) {
      double sum = 0;
      for (double value : axis) {
        sum += value;
      }
      for (int v = 0; v < size(); v++) {
        axis[v] -= sum / size();
      }
    }
  }

  void rotate(double angle) {
    transform(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  void scale(double factor) {
    transform(factor, 0);
  }

  /** Centres the component and scales it to this root-mean-square distance from its centre. */
  void scaleToRadius(double radius) {
    centre();
    double squares = 0;
    for (int v = 0; v < size(); v++) {
      squares += x[v] * x[v] + y[v] * y[v];
    }
    scale(radius / Math.max(1e-12, Math.sqrt(squares / size())));
  }

  /** Parts vertices that coincide, as twins do after a projection. */
  void jitter(double amount) {
    Rng rng = new Rng(size());
    for (int v = 0; v < size(); v++) {
      x[v] += amount * (rng.nextDouble() - 0.5);
      y[v] += amount * (rng.nextDouble() - 0.5);
    }
  }

  private void transform(double cos, double sin) {
    for (int v = 0; v < size(); v++) {
      double turned = cos * x[v] - sin * y[v];
      y[v] = sin * x[v] + cos * y[v];
      x[v] = turned;
    }
  }
}
