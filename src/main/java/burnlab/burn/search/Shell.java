package burnlab.burn.search;

/** The outer part of a ball: its vertices beyond some radius, nearest first. */
public final class Shell {
  private final int inner;
  private final int outer;
  private final int[] vertices;
  private final int[] ends;

  Shell(int inner, int outer, int[] vertices, int[] ends) {
    this.inner = inner;
    this.outer = outer;
    this.vertices = vertices;
    this.ends = ends;
  }

  /** Whether it has every vertex beyond the one radius and within the other. */
  public boolean spans(int beyond, int within) {
    return inner <= Math.max(-1, beyond) && within <= outer;
  }

  public int vertex(int index) {
    return vertices[index];
  }

  /** How many of its vertices lie within this radius. */
  public int within(int radius) {
    return radius <= inner ? 0 : ends[Math.min(radius - inner, ends.length - 1)];
  }

  /** The memory taken, in ints. */
  public long footprint() {
    return 32L + vertices.length + ends.length;
  }
}
