package burnlab.picture.layout;

/**
 * Lets edges pull and vertices repel in proportion to their degrees, after ForceAtlas2 (Jacomy and
 * others, 2014). This parts the communities of a network whose distances are all short.
 */
final class ForceDirected {
  private static final int ROUNDS = 120;

  /** The pull to the centre, which keeps loosely attached vertices on the page. */
  private static final double GRAVITY = 0.04;

  private ForceDirected() {}

  static void place(Component component) {
    int n = component.size();
    double[] mass = new double[n];
    for (int v = 0; v < n; v++) {
      mass[v] = component.degree(v) + 1;
    }
    double radius = Math.sqrt(2.0 * component.edgeCount() + n);
    component.scaleToRadius(2 * radius);
    component.jitter(radius / 20);
    QuadTree tree = new QuadTree(component.x, component.y, mass);
    double[] force = new double[2];
    double[] speedX = new double[n];
    double[] speedY = new double[n];
    for (int round = 0; round < ROUNDS; round++) {
      double temperature = 1 - (double) round / ROUNDS;
      tree.rebuild();
      for (int v = 0; v < n; v++) {
        tree.repulsion(v, force);
        double pullX = 0;
        double pullY = 0;
        for (int u : component.neighbours(v)) {
          pullX += component.x[u] - component.x[v];
          pullY += component.y[u] - component.y[v];
        }
        speedX[v] =
            0.8 * temperature * speedX[v] + force[0] + pullX / mass[v] - GRAVITY * component.x[v];
        speedY[v] =
            0.8 * temperature * speedY[v] + force[1] + pullY / mass[v] - GRAVITY * component.y[v];
        double speed = Math.sqrt(speedX[v] * speedX[v] + speedY[v] * speedY[v]);
        double limit = radius * (0.002 + 0.8 * temperature * temperature);
        if (speed > limit) {
          speedX[v] *= limit / speed;
          speedY[v] *= limit / speed;
        }
      }
      for (int v = 0; v < n; v++) {
        component.x[v] += 0.5 * speedX[v];
        component.y[v] += 0.5 * speedY[v];
      }
    }
    component.scaleToRadius(0.6 * Math.sqrt(n));
  }
}
