package burnlab.picture.layout;

import java.util.Arrays;
import java.util.Comparator;

/** Nudges apart vertices that would cover each other, keeping the picture's shape. */
final class OverlapRemoval {
  private static final int ROUNDS = 25;

  private OverlapRemoval() {}

  static void apply(Component component, double spacing) {
    double[] x = component.x;
    double[] y = component.y;
    Integer[] leftToRight = new Integer[component.size()];
    Arrays.setAll(leftToRight, v -> v);
    for (int round = 0; round < ROUNDS; round++) {
      Arrays.sort(leftToRight, Comparator.comparingDouble(v -> x[v]));
      for (int i = 0; i < leftToRight.length; i++) {
        int v = leftToRight[i];
        for (int j = i + 1; j < leftToRight.length && x[leftToRight[j]] - x[v] < spacing; j++) {
          int u = leftToRight[j];
          double dx = x[u] - x[v];
          double dy = y[u] - y[v];
          double square = dx * dx + dy * dy;
          if (square < spacing * spacing) {
            double push = (spacing / Math.sqrt(square + 1e-12) - 1) / 2;
            x[u] += push * dx;
            y[u] += push * dy;
            x[v] -= push * dx;
            y[v] -= push * dy;
          }
        }
      }
    }
  }
}
