package burnlab.picture.layout;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Straightens a drawing that is a bent part of the square lattice, holes and steps included. */
final class Lattice {
  private Lattice() {}

  /** Moves the vertices to distinct lattice points if every edge then has length 1. */
  static boolean snap(Component component) {
    if (component.maxDegree() > 4) {
      return false;
    }
    int n = component.size();
    int[] column = new int[n];
    int[] row = new int[n];
    // Headings are judged against the edge a vertex was reached by, so gradual bends do no harm.
    double[] east = new double[n];
    Arrays.fill(east, Double.NaN);
    east[0] = heading(component, 0, component.neighbours(0)[0]);
    Set<Integer> taken = new HashSet<>();
    // A component is numbered breadth first, so each vertex is placed before its turn.
    for (int v = 0; v < n; v++) {
      if (!taken.add(column[v] * 2 * n + row[v])) {
        return false;
      }
      for (int u : component.neighbours(v)) {
        if (Double.isNaN(east[u])) {
          double heading = heading(component, v, u);
          long quarters = Math.round((heading - east[v]) / (Math.PI / 2));
          int direction = Math.floorMod(quarters, 4);
          column[u] = column[v] + (direction % 2 == 0 ? 1 - direction : 0);
          row[u] = row[v] + (direction % 2 == 1 ? 2 - direction : 0);
          east[u] = (east[v] + heading - quarters * (Math.PI / 2)) / 2;
        } else if (Math.abs(column[u] - column[v]) + Math.abs(row[u] - row[v]) != 1) {
          return false;
        }
      }
    }
    boolean tall = span(row) > span(column);
    int[] across = tall ? row : column;
    int[] down = tall ? column : row;
    int signAcross = Arrays.stream(across).sum() < 0 ? -1 : 1;
    int signDown = Arrays.stream(down).sum() < 0 ? 1 : -1;
    Arrays.setAll(component.x, v -> signAcross * across[v]);
    Arrays.setAll(component.y, v -> signDown * down[v]);
    return true;
  }

  private static double heading(Component component, int from, int to) {
    return StrictMath.atan2(
        component.y[to] - component.y[from], component.x[to] - component.x[from]);
  }

  private static int span(int[] values) {
    return Arrays.stream(values).max().orElse(0) - Arrays.stream(values).min().orElse(0);
  }
}
