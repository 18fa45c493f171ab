package burnlab.picture.layout;

import burnlab.graph.Rng;
import java.util.Arrays;

/**
 * Pivot MDS (Brandes and Pich, 2006). The two axes are found from the pivots' sampled distances,
 * and a second search from each pivot then projects every vertex onto them. So the cost is one
 * search for each pivot, and the memory does not grow with their number.
 */
final class PivotMds {
  /** More pivots no longer change the picture visibly. */
  static final int MAX_PIVOTS = 50;

  private static final int POWER_ITERATIONS = 100;

  private PivotMds() {}

  static void place(Component component, Pivots pivots) {
    int count = Math.min(MAX_PIVOTS, pivots.vertices().length);
    double[][] centred = doubleCentredSquares(Arrays.copyOf(pivots.hops(), count));
    double[][] gram = new double[count][];
    Arrays.setAll(gram, p -> times(centred, centred[p]));
    double[] first = eigenvector(gram, new double[count], 1);
    double[] second = eigenvector(gram, first, 2);
    double[] alongX = axis(gram, first);
    double[] alongY = axis(gram, second);
    int[] hops = new int[component.size()];
    int[] order = new int[component.size()];
    Arrays.fill(component.x, 0);
    Arrays.fill(component.y, 0);
    // Each axis sums to zero, so centring the squares would only shift the picture.
    for (int p = 0; p < count; p++) {
      component.breadthFirstSearch(pivots.vertices()[p], hops, order);
      for (int v = 0; v < hops.length; v++) {
        double square = (double) hops[v] * hops[v];
        component.x[v] += alongX[p] * square;
        component.y[v] += alongY[p] * square;
      }
    }
  }

  private static double[][] doubleCentredSquares(int[][] hops) {
    int n = hops[0].length;
    double[][] squares = new double[hops.length][n];
    double[] vertexMean = new double[n];
    for (int p = 0; p < hops.length; p++) {
      double mean = 0;
      for (int v = 0; v < n; v++) {
        squares[p][v] = (double) hops[p][v] * hops[p][v];
        mean += squares[p][v] / n;
      }
      for (int v = 0; v < n; v++) {
        squares[p][v] -= mean;
        vertexMean[v] += squares[p][v] / hops.length;
      }
    }
    for (double[] row : squares) {
      Arrays.setAll(row, v -> row[v] - vertexMean[v]);
    }
    return squares;
  }

  /** The leading eigenvector among those orthogonal to {@code taken}, by power iteration. */
  private static double[] eigenvector(double[][] matrix, double[] taken, long seed) {
    Rng rng = new Rng(seed);
    double[] vector = new double[matrix.length];
    Arrays.setAll(vector, i -> rng.nextDouble() - 0.5);
    for (int round = 0; round < POWER_ITERATIONS; round++) {
      double[] next = times(matrix, vector);
      double overlap = dot(next, taken);
      Arrays.setAll(next, i -> next[i] - overlap * taken[i]);
      double norm = Math.max(1e-12, Math.sqrt(dot(next, next)));
      Arrays.setAll(vector, i -> next[i] / norm);
    }
    return vector;
  }

  /** Scaled so that an axis grows with the root of its singular value, as in classical MDS. */
  private static double[] axis(double[][] gram, double[] eigenvector) {
    double eigenvalue = Math.abs(dot(eigenvector, times(gram, eigenvector)));
    double root = Math.max(1e-6, Math.sqrt(Math.sqrt(eigenvalue)));
    return Arrays.stream(eigenvector).map(weight -> weight / root).toArray();
  }

  private static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    Arrays.setAll(product, row -> dot(matrix[row], vector));
    return product;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
