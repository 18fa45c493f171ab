package burnlab.graph;

import java.util.Arrays;

/** Joins the points of the unit square that lie close together, by sorting them into cells. */
final class NearPairs {
  private NearPairs() {}

  static GraphBuilder within(Coordinates points, double radius) {
    int n = points.size();
    int side = (int) Math.max(1, Math.min(Math.sqrt(n), 1 / radius));
    int[] lastInCell = new int[side * side];
    Arrays.fill(lastInCell, -1);
    int[] previous = new int[n];
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < n; v++) {
      int column = Math.min(side - 1, (int) ((double) points.x(v) * side));
      int row = Math.min(side - 1, (int) ((double) points.y(v) * side));
      for (int r = Math.max(0, row - 1); r <= Math.min(side - 1, row + 1); r++) {
        for (int c = Math.max(0, column - 1); c <= Math.min(side - 1, column + 1); c++) {
          for (int u = lastInCell[r * side + c]; u >= 0; u = previous[u]) {
            double dx = (double) points.x(u) - points.x(v);
            double dy = (double) points.y(u) - points.y(v);
            if (dx * dx + dy * dy <= radius * radius) {
              builder.addEdge(u, v);
            }
          }
        }
      }
      previous[v] = lastInCell[row * side + column];
      lastInCell[row * side + column] = v;
    }
    return builder;
  }
}
