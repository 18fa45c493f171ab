package burnlab.burn.census;

import java.util.Arrays;

/**
 * Finds a small graph's burning number by trying each length in turn, each exhaustively. One thread
 * uses one solver for many graphs.
 */
public final class BitsetSolver {
  /** The answer for a graph that the general solver should take. */
  public static final int TOO_HARD = 0;

  /** A few milliseconds of search, after which the general solver's bounds pay for themselves. */
  private static final int MAX_NODES = 20_000;

  /** The ball of each radius around each vertex. */
  private final long[][] balls = new long[SmallGraph.MAX_VERTICES][SmallGraph.MAX_VERTICES];

  /** The center for each radius. A radius that a cover leaves unused may stand anywhere. */
  private final int[] centers = new int[SmallGraph.MAX_VERTICES];

  private final TreeSearch treeSearch = new TreeSearch(balls, centers);
  private int order;
  private int nodesLeft;

  /** The length of a shortest schedule, which has been verified; or {@link #TOO_HARD}. */
  public int burningNumber(SmallGraph graph) {
    order = graph.order;
    nodesLeft = MAX_NODES;
    boolean tree = treeSearch.root(graph);
    long all = graph.allVertices();
    Arrays.fill(centers, 0, order, 0);
    for (int length = 1; nodesLeft > 0; length++) {
      growBalls(graph, length - 1);
      if (tree ? treeSearch.covers(all, length) : covers(all, length)) {
        if (!FireSimulation.burns(graph, centers, length)) {
          throw new IllegalStateException("The verifier rejected the schedule.");
        }
        return length;
      }
    }
    return TOO_HARD;
  }

  private void growBalls(SmallGraph graph, int radius) {
    long[] grown = balls[radius];
    if (radius <= 1) {
      for (int v = 0; v < order; v++) {
        grown[v] = 1L << v | (radius == 0 ? 0 : graph.neighbours[v]);
      }
      return;
    }
    long[] smaller = balls[radius - 1];
    System.arraycopy(smaller, 0, grown, 0, order);
    for (int i = 0; i < graph.size; i++) {
      int u = graph.edges[i] >> 8;
      int v = graph.edges[i] & 0xff;
      grown[u] |= smaller[v];
      grown[v] |= smaller[u];
    }
  }

  /**
   * Whether the radii below {@code length} can cover the vertices, branching on the center of the
   * largest. Once the nodes have run out, false means nothing.
   */
  private boolean covers(long unburned, int length) {
    int count = Long.bitCount(unburned);
    if (count <= length) {
      for (int radius = 0; unburned != 0; unburned &= unburned - 1) {
        centers[radius++] = Long.numberOfTrailingZeros(unburned);
      }
      return true;
    }
    if (length <= 1 || --nodesLeft <= 0) {
      return false;
    }
    // The volume bound: this ball must take what the smaller ones cannot, even at their fullest.
    int needed = count - 1;
    for (int radius = 1; radius < length - 1; radius++) {
      needed -= mostCovered(balls[radius], unburned);
    }
    long[] choices = balls[length - 1];
    for (int center = 0; center < order; center++) {
      if (Long.bitCount(choices[center] & unburned) >= needed
          && !dominated(center, choices, unburned)
          && covers(unburned & ~choices[center], length - 1)) {
        centers[length - 1] = center;
        return true;
      }
    }
    return false;
  }

  private int mostCovered(long[] choices, long unburned) {
    int most = 0;
    for (int center = 0; center < order; center++) {
      most = Math.max(most, Long.bitCount(choices[center] & unburned));
    }
    return most;
  }

  /** Whether another ball covers a proper superset, or an earlier one the same vertices. */
  private boolean dominated(int center, long[] choices, long unburned) {
    long covered = choices[center] & unburned;
    for (int other = 0; other < order; other++) {
      long rival = choices[other] & unburned;
      if ((covered & ~rival) == 0 && (rival != covered || other < center)) {
        return true;
      }
    }
    return false;
  }
}
