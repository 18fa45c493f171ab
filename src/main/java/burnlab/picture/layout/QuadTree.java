package burnlab.picture.layout;

/** Sums the repulsion of all points, taking each distant cell as one (Barnes and Hut, 1986). */
final class QuadTree {
  /** A cell counts as distant when its squared size is below this share of its squared distance. */
  private static final double DISTANT = 1.5;

  private static final int MAX_DEPTH = 30;

  private final double[] x;
  private final double[] y;
  private final double[] mass;
  private final int[] order;

  // Cells lie in preorder; `after` is the index that follows a cell's descendants.
  private final double[] cellX;
  private final double[] cellY;
  private final double[] cellMass;
  private final double[] cellSquare;
  private final int[] after;
  private int cells;

  QuadTree(double[] x, double[] y, double[] mass) {
    this.x = x;
    this.y = y;
    this.mass = mass;
    order = new int[x.length];
    for (int v = 0; v < order.length; v++) {
      order[v] = v;
    }
    cellX = new double[2 * x.length];
    cellY = new double[cellX.length];
    cellMass = new double[cellX.length];
    cellSquare = new double[cellX.length];
    after = new int[cellX.length];
  }

  /** Takes in the points' present positions. */
  void rebuild() {
    cells = 0;
    build(0, order.length, 0);
  }

  /** Writes the x and y of the force on a unit mass at point {@code v}. */
  void repulsion(int v, double[] force) {
    double forceX = 0;
    double forceY = 0;
    int cell = 0;
    while (cell < cells) {
      double dx = x[v] - cellX[cell];
      double dy = y[v] - cellY[cell];
      double square = dx * dx + dy * dy + 1e-3;
      if (cellSquare[cell] < DISTANT * square) {
        double strength = cellMass[cell] / square;
        forceX += dx * strength;
        forceY += dy * strength;
        cell = after[cell];
      } else {
        cell++;
      }
    }
    force[0] = forceX;
    force[1] = forceY;
  }

  private void build(int from, int to, int depth) {
    if (from == to) {
      return;
    }
    double left = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = left;
    double top = right;
    double sumX = 0;
    double sumY = 0;
    double total = 0;
    for (int i = from; i < to; i++) {
      int v = order[i];
      left = x[v] < left ? x[v] : left;
      right = x[v] > right ? x[v] : right;
      bottom = y[v] < bottom ? y[v] : bottom;
      top = y[v] > top ? y[v] : top;
      sumX += mass[v] * x[v];
      sumY += mass[v] * y[v];
      total += mass[v];
    }
    int cell = cells++;
    cellX[cell] = sumX / total;
    cellY[cell] = sumY / total;
    cellMass[cell] = total;
    double square = (right - left) * (right - left) + (top - bottom) * (top - bottom);
    boolean leaf = square < 1e-9 || depth == MAX_DEPTH;
    cellSquare[cell] = leaf ? 0 : square;
    if (!leaf) {
      int middle = partition(from, to, x, (left + right) / 2);
      int lower = partition(from, middle, y, (bottom + top) / 2);
      int upper = partition(middle, to, y, (bottom + top) / 2);
      build(from, lower, depth + 1);
      build(lower, middle, depth + 1);
      build(middle, upper, depth + 1);
      build(upper, to, depth + 1);
    }
    after[cell] = cells;
  }

  private int partition(int from, int to, double[] axis, double split) {
    int below = from;
    for (int i = from; i < to; i++) {
      int v = order[i];
      if (axis[v] < split) {
        order[i] = order[below];
        order[below++] = v;
      }
    }
    return below;
  }
}
