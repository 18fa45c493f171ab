package burnlab.burn.search;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.Arrays;

/**
 * Gonzalez's traversal: each vertex taken is the farthest from those taken before, and of several
 * the first in the graph's own order.
 */
public final class FarthestPoints {
  private static final int BLOCK = 32;

  private final RenumberedGraph graph;
  private final ArrivalTimes distances;

  /** A tournament over blocks of vertices. Distances only fall, so stale entries are too high. */
  private final long[] ceilings;

  private final int leaves;

  public FarthestPoints(RenumberedGraph graph) {
    this.graph = graph;
    distances = new ArrivalTimes(graph);
    int blocks = (graph.size() + BLOCK - 1) / BLOCK;
    leaves = Integer.highestOneBit(2 * blocks - 1);
    ceilings = new long[2 * leaves];
    Arrays.fill(ceilings, Graph.FAR);
  }

  public void take(int vertex, Budget budget) {
    distances.light(vertex, 0, budget);
  }

  /** The ticks from {@code vertex} to the nearest vertex taken. */
  public long distance(int vertex) {
    return distances.time(vertex);
  }

  public int farthest(Budget budget) {
    while (true) {
      budget.spend(3 * BLOCK);
      int node = 1;
      while (node < leaves) {
        node = ceilings[2 * node] >= ceilings[2 * node + 1] ? 2 * node : 2 * node + 1;
      }
      int farthest = farthestInBlock(node - leaves);
      long actual = farthest < 0 ? -1 : distance(farthest);
      if (actual == ceilings[node]) {
        return farthest;
      }
      ceilings[node] = actual;
      for (node /= 2; node > 0; node /= 2) {
        ceilings[node] = Math.max(ceilings[2 * node], ceilings[2 * node + 1]);
      }
    }
  }

  private int farthestInBlock(int block) {
    int farthest = -1;
    for (int i = block * BLOCK; i < Math.min(graph.size(), (block + 1) * BLOCK); i++) {
      int vertex = graph.renumbered(i);
      if (farthest < 0 || distance(vertex) > distance(farthest)) {
        farthest = vertex;
      }
    }
    return farthest;
  }
}
