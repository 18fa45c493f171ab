package burnlab.burn.search;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A ball's vertices, nearest first, so that each smaller ball around its center is a prefix. */
public final class Ball {
  private final int[] vertices;
  private final int[] ends;

  Ball(int[] vertices, int[] ends) {
    this.vertices = vertices;
    this.ends = ends;
  }

  /** Copies a ball from another search: its vertices, and how many lie within each radius. */
  public static Ball of(int size, IntUnaryOperator vertex, IntUnaryOperator within) {
    int outer = 0;
    while (within.applyAsInt(outer) < size) {
      outer++;
    }
    return new Ball(
        IntStream.range(0, size).map(vertex).toArray(),
        IntStream.rangeClosed(0, outer).map(within).toArray());
  }

  public int center() {
    return vertices[0];
  }

  public int vertex(int index) {
    return vertices[index];
  }

  /** How many of the vertices lie within this radius; none for a negative one. */
  public int within(int radius) {
    return radius < 0 ? 0 : ends[Math.min(radius, ends.length - 1)];
  }

  /** The smallest radius that holds all the vertices. */
  public int outerRadius() {
    return ends.length - 1;
  }

  /** The memory taken, in ints. */
  public long footprint() {
    return 16L + vertices.length + ends.length;
  }
}
