package burnlab.burn.census;

/**
 * Covers a tree. Some ball must hold the deepest unburned vertex, and if its radius is r, the ball
 * around that vertex's r-th ancestor holds every unburned vertex that it holds. So the search
 * chooses only the order of the radii: at most k! leaves for length k.
 */
final class TreeSearch {
  private final long[][] balls;
  private final int[] centers;

  /** The vertices at each depth below vertex 0. */
  private final long[] levels = new long[SmallGraph.MAX_VERTICES + 1];

  /** The root is its own parent. */
  private final int[] parents = new int[SmallGraph.MAX_VERTICES];

  private int height;

  TreeSearch(long[][] balls, int[] centers) {
    this.balls = balls;
    this.centers = centers;
  }

  /** Roots the graph by breadth-first search, and tells whether it is a tree. */
  boolean root(SmallGraph graph) {
    if (graph.size != graph.order - 1) {
      return false;
    }
    long reached = 1;
    long above = 0;
    height = -1;
    for (long level = 1; level != 0; ) {
      levels[++height] = level;
      long around = 0;
      for (long rest = level; rest != 0; rest &= rest - 1) {
        int v = Long.numberOfTrailingZeros(rest);
        around |= graph.neighbours[v];
        parents[v] = Long.numberOfTrailingZeros(graph.neighbours[v] & above);
      }
      above = level;
      level = around & ~reached;
      reached |= level;
    }
    parents[0] = 0;
    return reached == graph.allVertices();
  }

  /** Whether the radii below {@code length} can cover the vertices; if so, sets their centers. */
  boolean covers(long vertices, int length) {
    // A path from the root has height + 1 vertices, and the balls hold length² of them.
    return length * length > height && search(vertices, (1 << length) - 1, height);
  }

  private boolean search(long unburned, int freeRadii, int depth) {
    while ((unburned & levels[depth]) == 0) {
      depth--;
    }
    int center = Long.numberOfTrailingZeros(unburned & levels[depth]);
    for (int radius = 0; freeRadii >> radius != 0; radius++, center = parents[center]) {
      if ((freeRadii >> radius & 1) != 0) {
        long rest = unburned & ~balls[radius][center];
        int otherRadii = freeRadii & ~(1 << radius);
        if (rest == 0 || (otherRadii != 0 && search(rest, otherRadii, depth))) {
          centers[radius] = center;
          return true;
        }
      }
    }
    return false;
  }
}
