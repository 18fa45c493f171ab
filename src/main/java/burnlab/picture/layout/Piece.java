package burnlab.picture.layout;

import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A connected component with its own vertex numbers, and positions in units of about an edge. */
final class Piece {
  /** A denser graph is placed by a sample of its edges. */
  private static final int MAX_EDGES = 100_000;

  final int[] vertices;
  final int[][] neighbours;
  final double[] x;
  final double[] y;

  private Piece(int[] vertices, int[][] neighbours) {
    this.vertices = vertices;
    this.neighbours = neighbours;
    x = new double[vertices.length];
    y = new double[vertices.length];
  }

  static List<Piece> split(Graph graph) {
    int n = graph.vertexCount();
    int[] local = new int[n];
    Arrays.fill(local, -1);
    int[] parent = new int[n];
    int[] queue = new int[n];
    List<Piece> pieces = new ArrayList<>();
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
      int[] vertices = Arrays.copyOf(queue, size);
      int[][] neighbours = new int[size][];
      Arrays.setAll(
          neighbours, i -> keptNeighbours(graph, vertices[i], parent).map(u -> local[u]).toArray());
      pieces.add(new Piece(vertices, neighbours));
    }
    return pieces;
  }

  /** The search tree's edges always stay, so the sample is connected. */
  private static IntStream keptNeighbours(Graph graph, int v, int[] parent) {
    double share = (double) MAX_EDGES / graph.edgeCount();
    return IntStream.range(graph.firstArc(v), graph.endArc(v))
        .map(graph::target)
        .filter(
            u ->
                share >= 1
                    || parent[u] == v
                    || parent[v] == u
                    || new Rng((long) Math.min(u, v) << 32 | Math.max(u, v)).nextDouble() < share);
  }

  int size() {
    return vertices.length;
  }

  int edgeCount() {
    return Arrays.stream(neighbours).mapToInt(each -> each.length).sum() / 2;
  }

  int maxDegree() {
    return Arrays.stream(neighbours).mapToInt(each -> each.length).max().orElse(0);
  }

  /** Whether degrees are as uneven as in a social network, and unlike a mesh's. */
  boolean hasHubs() {
    return maxDegree() >= 12 && maxDegree() > 4.5 * edgeCount() / size();
  }

  /** The number of edges from {@code source} to each vertex. */
  int[] hopsFrom(int source) {
    int[] hops = new int[size()];
    Arrays.fill(hops, -1);
    hops[source] = 0;
    int[] queue = new int[size()];
    queue[0] = source;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int next : neighbours[queue[head]]) {
        if (hops[next] < 0) {
          hops[next] = hops[queue[head]] + 1;
          queue[tail++] = next;
        }
      }
    }
    return hops;
  }

  static int farthest(int[] hops) {
    int farthest = 0;
    for (int v = 1; v < hops.length; v++) {
      farthest = hops[v] > hops[farthest] ? v : farthest;
    }
    return farthest;
  }

  /** Turns the piece so that it is widest from left to right. */
  void layFlat() {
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

  /** Centres the piece and scales it to this root-mean-square distance from its centre. */
  void spreadTo(double radius) {
    centre();
    double squares = 0;
    for (int v = 0; v < size(); v++) {
      squares += x[v] * x[v] + y[v] * y[v];
    }
    scale(radius / Math.max(1e-12, Math.sqrt(squares / size())));
  }

  /** Parts vertices that coincide, as twins do after a projection. */
  void shake(double amount) {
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
