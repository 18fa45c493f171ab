package burnlab.format.internal.draft;

import burnlab.graph.Coordinates;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Coordinates as a file gives them, vertex by vertex. They count only if every vertex has some. */
public final class Positions {
  private float[] xs = new float[0];
  private float[] ys = new float[0];
  private final BitSet placed = new BitSet();

  public void set(int vertex, float x, float y) {
    if (!Float.isFinite(x) || !Float.isFinite(y)) {
      return;
    }
    if (vertex >= xs.length) {
      xs = Arrays.copyOf(xs, Math.max(vertex + 1, 2 * xs.length));
      ys = Arrays.copyOf(ys, xs.length);
    }
    xs[vertex] = x;
    ys[vertex] = y;
    placed.set(vertex);
  }

  /** These positions without the first few. */
  public Positions from(int first) {
    Positions rest = new Positions();
    placed.stream().filter(v -> v >= first).forEach(v -> rest.set(v - first, xs[v], ys[v]));
    return rest;
  }

  public @Nullable Coordinates of(int vertices) {
    if (placed.nextClearBit(0) < vertices) {
      return null;
    }
    boolean spread =
        vertices == 1
            || IntStream.range(1, vertices).anyMatch(v -> xs[v] != xs[0] || ys[v] != ys[0]);
    return spread
        ? new Coordinates(Arrays.copyOf(xs, vertices), Arrays.copyOf(ys, vertices))
        : null;
  }
}
