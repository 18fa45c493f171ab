package burnlab.picture.layout;

/** Vogel's spiral: its first k points fill a disc of radius √(k/π) evenly, about 1 apart. */
final class Spiral {
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Spiral() {}

  static double radius(int points) {
    return Math.sqrt(points / Math.PI);
  }

  static double x(int point) {
    return radius(point) * StrictMath.cos(point * GOLDEN_ANGLE % (2 * Math.PI));
  }

  static double y(int point) {
    return radius(point) * StrictMath.sin(point * GOLDEN_ANGLE % (2 * Math.PI));
  }
}
