package burnlab.burn;

import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import burnlab.graph.Rng;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Graphs with many automorphisms, in a random vertex order. */
public final class SymmetricGraphs {
  private SymmetricGraphs() {}

  public static Graph torus(int rows, int columns, long seed) {
    List<int[]> edges = new ArrayList<>();
    for (int v = 0; v < rows * columns; v++) {
      edges.add(new int[] {v, v / columns * columns + (v + 1) % columns, 2});
      edges.add(new int[] {v, (v + columns) % (rows * columns), 2});
    }
    return shuffled(rows * columns, edges, new Rng(seed));
  }

  /**
   * A random graph repeated around a ring. It may have lengths and several components, and one edge
   * may break the symmetry.
   */
  public static Graph random(long seed, int maxVertices) {
    Rng rng = new Rng(seed);
    int copies = 2 + rng.nextInt(6);
    int size = 1 + rng.nextInt(maxVertices / copies);
    int n = copies * size;
    boolean lengths = rng.nextInt(2) == 0;
    List<int[]> edges = new ArrayList<>();
    for (int kinds = size + rng.nextInt(2); kinds > 0; kinds--) {
      int from = rng.nextInt(size);
      int to = rng.nextInt(2 * size);
      int halves = lengths ? rng.nextInt(6) : 2;
      for (int copy = 0; copy < copies; copy++) {
        edges.add(new int[] {from + copy * size, (to + copy * size) % n, halves});
      }
    }
    if (rng.nextInt(4) == 0) {
      edges.get(0)[2]++;
    }
    return shuffled(n, edges, rng);
  }

  /** An edge is its ends and its length in halves. */
  private static Graph shuffled(int n, List<int[]> edges, Rng rng) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(order, new Random(rng.nextLong()));
    GraphBuilder builder = new GraphBuilder();
    edges.forEach(
        edge ->
            builder.addEdge(
                order.get(edge[0]), order.get(edge[1]), BigDecimal.valueOf(5L * edge[2], 1)));
    return builder.build(Labels.numbered(1, n));
  }
}
