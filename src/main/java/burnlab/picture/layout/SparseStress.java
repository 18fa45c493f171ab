package burnlab.picture.layout;

/**
 * Moves vertices until distances on the page match distances in the graph, by the sparse stress
 * model of Ortmann, Klimenta and Brandes (2016): each vertex has a term for each neighbour and
 * pivot.
 */
final class SparseStress {
  private static final int ROUNDS = 100;

  /** Overshooting each move a little converges in fewer rounds. */
  private static final double OVER_RELAXATION = 1.6;

  private final Component component;
  private double sumX;
  private double sumY;
  private double sumWeights;

  private SparseStress(Component component) {
    this.component = component;
  }

  static void minimize(Component component, Pivots pivots) {
    int n = component.size();
    int count = pivots.vertices().length;
    float[][] weights = new float[n][count];
    float[][] distances = new float[n][count];
    int[][] regionSizes = regionSizes(n, pivots);
    double squares = 0;
    for (int v = 0; v < n; v++) {
      for (int p = 0; p < count; p++) {
        int hops = pivots.hops()[p][v];
        distances[v][p] = hops;
        weights[v][p] = hops <= 1 ? 0 : (float) regionSizes[p][hops / 2] / (hops * hops);
        squares += (double) hops * hops;
      }
    }
    component.scaleToRadius(Math.sqrt(squares / n / count / 2));
    component.jitter(0.1);
    SparseStress stress = new SparseStress(component);
    for (int round = 0; round < ROUNDS; round++) {
      for (int v = 0; v < n; v++) {
        stress.move(v, pivots.vertices(), distances[v], weights[v]);
      }
    }
  }

  /** For each pivot and radius, how many vertices within it have this pivot as their nearest. */
  private static int[][] regionSizes(int n, Pivots pivots) {
    int[][] sizes = new int[pivots.vertices().length][n];
    for (int v = 0; v < n; v++) {
      int nearest = 0;
      for (int p = 1; p < sizes.length; p++) {
        nearest = pivots.hops()[p][v] < pivots.hops()[nearest][v] ? p : nearest;
      }
      sizes[nearest][pivots.hops()[nearest][v]]++;
    }
    for (int[] within : sizes) {
      for (int radius = 1; radius < n; radius++) {
        within[radius] += within[radius - 1];
      }
    }
    return sizes;
  }

  private void move(int v, int[] pivots, float[] distances, float[] weights) {
    sumX = 0;
    sumY = 0;
    sumWeights = 0;
    for (int u : component.neighbours(v)) {
      addTerm(v, u, 1, 1);
    }
    for (int p = 0; p < pivots.length; p++) {
      addTerm(v, pivots[p], distances[p], weights[p]);
    }
    component.x[v] += OVER_RELAXATION * sumX / sumWeights;
    component.y[v] += OVER_RELAXATION * sumY / sumWeights;
  }

  private void addTerm(int v, int other, double distance, double weight) {
    double dx = component.x[v] - component.x[other];
    double dy = component.y[v] - component.y[other];
    double push = weight * (distance / Math.sqrt(dx * dx + dy * dy + 1e-12) - 1);
    sumX += push * dx;
    sumY += push * dy;
    sumWeights += weight;
  }
}
