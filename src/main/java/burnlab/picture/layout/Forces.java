package burnlab.picture.layout;

/**
 * Lets edges pull and vertices repel in proportion to their degrees, after ForceAtlas2 (Jacomy and
 * others, 2014). This parts the communities of a network whose distances are all short.
 */
final class Forces {
  private static final int ROUNDS = 120;
  private static final double GRAVITY = 0.04;

  private Forces() {}

  static void settle(Piece piece) {
    int n = piece.size();
    double[] mass = new double[n];
    for (int v = 0; v < n; v++) {
      mass[v] = piece.neighbours[v].length + 1;
    }
    double radius = Math.sqrt(2.0 * piece.edgeCount() + n);
    piece.spreadTo(2 * radius);
    piece.shake(radius / 20);
    QuadTree tree = new QuadTree(piece.x, piece.y, mass);
    double[] force = new double[2];
    double[] speedX = new double[n];
    double[] speedY = new double[n];
    for (int round = 0; round < ROUNDS; round++) {
      double heat = 1 - (double) round / ROUNDS;
      tree.rebuild();
      for (int v = 0; v < n; v++) {
        tree.repulsion(v, force);
        double pullX = 0;
        double pullY = 0;
        for (int u : piece.neighbours[v]) {
          pullX += piece.x[u] - piece.x[v];
          pullY += piece.y[u] - piece.y[v];
        }
        speedX[v] = 0.8 * heat * speedX[v] + force[0] + pullX / mass[v] - GRAVITY * piece.x[v];
        speedY[v] = 0.8 * heat * speedY[v] + force[1] + pullY / mass[v] - GRAVITY * piece.y[v];
        double speed = Math.sqrt(speedX[v] * speedX[v] + speedY[v] * speedY[v]);
        double limit = radius * (0.002 + 0.8 * heat * heat);
        if (speed > limit) {
          speedX[v] *= limit / speed;
          speedY[v] *= limit / speed;
        }
      }
      for (int v = 0; v < n; v++) {
        piece.x[v] += 0.5 * speedX[v];
        piece.y[v] += 0.5 * speedY[v];
      }
    }
    piece.spreadTo(0.6 * Math.sqrt(n));
  }
}
