package burnlab.graph;

/** A position in the plane for each vertex, in any unit, with y growing upwards. */
public final class Coordinates {
  private final float[] xs;
  private final float[] ys;

  public Coordinates(float[] xs, float[] ys) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException("There must be one y for each x.");
    }
    this.xs = xs.clone();
    this.ys = ys.clone();
  }

  public int size() {
    return xs.length;
  }

  public float x(int vertex) {
    return xs[vertex];
  }

  public float y(int vertex) {
    return ys[vertex];
  }
}
