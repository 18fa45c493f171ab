package burnlab.picture.layout;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Draws parts of the square lattice straight. */
final class Lattice {
  private Lattice() {}

  /**
   * Places a whole rectangular grid by its distances from three corners, and says whether it was
   * one. Pivot MDS alone would pinch it into a star, too bent to {@link #snap}.
   */
  static boolean rectangle(Component component) {
    int n = component.size();
    int[] corners = IntStream.range(0, n).filter(v -> component.degree(v) == 2).limit(5).toArray();
    if (corners.length != 4) {
      return false;
    }
    int[] hops = component.hopsFrom(corners[0]);
    List<Integer> byDistance =
        Arrays.stream(corners).boxed().sorted(Comparator.comparingInt(v -> hops[v])).toList();
    int height = hops[byDistance.get(1)];
    int width = hops[byDistance.get(2)];
    if ((height + 1L) * (width + 1) != n || component.edgeCount() != 2L * n - height - width - 2) {
      return false;
    }
    int[] fromBelow = component.hopsFrom(byDistance.get(1));
    int[] fromRight = component.hopsFrom(byDistance.get(2));
    Arrays.setAll(component.x, v -> (hops[v] - fromRight[v]) / 2.0);
    Arrays.setAll(component.y, v -> (fromBelow[v] - hops[v]) / 2.0);
    return true;
  }

  /**
   * Straightens a bent drawing, holes and steps included: moves the vertices to distinct lattice
   * points if every edge then has length 1.
   */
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
