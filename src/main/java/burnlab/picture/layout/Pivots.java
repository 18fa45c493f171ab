package burnlab.picture.layout;

import burnlab.graph.Rng;
import java.util.Arrays;

/** Well-spread vertices of a piece, whose distances to all others stand in for all distances. */
final class Pivots {
  /** Pairs of a vertex and a pivot, over the whole graph. */
  private static final int PAIRS = 500_000;

  private static final int PROJECTED = 50;
  private static final int POWER_ITERATIONS = 100;

  final int[] vertices;
  final int[][] hops;
  private final Piece piece;

  Pivots(Piece piece, int allVertices) {
    this.piece = piece;
    int count =
        Math.min(piece.size(), Math.min(PAIRS / allVertices, 10 * PAIRS / piece.edgeCount()));
    vertices = new int[count];
    hops = new int[count][];
    int[] toNearest = piece.hopsFrom(0);
    for (int p = 0; p < count; p++) {
      vertices[p] = Piece.farthest(toNearest);
      hops[p] = piece.hopsFrom(vertices[p]);
      for (int v = 0; v < piece.size(); v++) {
        toNearest[v] = p == 0 ? hops[p][v] : Math.min(toNearest[v], hops[p][v]);
      }
    }
  }

  /** Sets the piece's positions by pivot MDS (Brandes and Pich, 2006). */
  void project() {
    double[][] centred = doubleCentredSquares(Math.min(PROJECTED, vertices.length));
    double[][] gram = new double[centred.length][];
    Arrays.setAll(gram, p -> times(centred, centred[p]));
    double[] first = eigenvector(gram, new double[gram.length], 1);
    double[] second = eigenvector(gram, first, 2);
    combine(centred, first, piece.x);
    combine(centred, second, piece.y);
  }

  private double[][] doubleCentredSquares(int count) {
    int n = piece.size();
    double[][] squares = new double[count][n];
    double[] vertexMean = new double[n];
    for (int p = 0; p < count; p++) {
      double mean = 0;
      for (int v = 0; v < n; v++) {
        squares[p][v] = (double) hops[p][v] * hops[p][v];
        mean += squares[p][v] / n;
      }
      for (int v = 0; v < n; v++) {
        squares[p][v] -= mean;
        vertexMean[v] += squares[p][v] / count;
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

  private static void combine(double[][] rows, double[] weights, double[] into) {
    Arrays.fill(into, 0);
    for (int p = 0; p < rows.length; p++) {
      for (int v = 0; v < into.length; v++) {
        into[v] += weights[p] * rows[p][v];
      }
    }
    // An axis should grow with the root of its eigenvalue, not with the eigenvalue.
    double root = Math.max(1e-6, Math.sqrt(Math.sqrt(dot(into, into))));
    Arrays.setAll(into, v -> into[v] / root);
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Arrays.stream(matrix).mapToDouble(row -> dot(row, vector)).toArray();
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
