package burnlab.burn;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The claim that no schedule of length {@code lowerBound - 1} burns all of {@link #vertices}. With
 * weights, the reason is that the heaviest balls of radii 0 to {@code lowerBound - 2} together
 * weigh less than the total. With {@link #steps}, it is a branching proof, as docs/proofs.md
 * specifies. With neither, either counting proves it or its steps must be found again.
 */
public final class Certificate {
  /** The solver gives up a search whose steps pass this many characters. */
  public static final int MAX_STEPS_LENGTH = 64 << 20;

  private final int lowerBound;
  private final int[] vertices;
  private final long @Nullable [] weights;
  private final @Nullable String steps;

  private Certificate(
      int lowerBound, int[] vertices, long @Nullable [] weights, @Nullable String steps) {
    this.lowerBound = lowerBound;
    this.vertices = vertices;
    this.weights = weights;
    this.steps = steps;
  }

  /** The bound 1, which holds for every graph. */
  public static Certificate trivial() {
    return of(1, new int[] {0});
  }

  public static Certificate of(int lowerBound, int[] vertices) {
    return new Certificate(lowerBound, vertices.clone(), null, null);
  }

  public static Certificate branching(int lowerBound, int[] vertices, String steps) {
    return new Certificate(lowerBound, vertices.clone(), null, steps);
  }

  public static Certificate weighted(int lowerBound, int[] vertices, long[] weights) {
    if (weights.length != vertices.length) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "The certificate has %d vertices but %d weights.",
              vertices.length,
              weights.length));
    }
    return new Certificate(lowerBound, vertices.clone(), weights.clone(), null);
  }

  public int lowerBound() {
    return lowerBound;
  }

  public int[] vertices() {
    return vertices.clone();
  }

  public long @Nullable [] weights() {
    return weights == null ? null : weights.clone();
  }

  /** The lines of a branching proof. A result's JSON leaves them out, since they can be long. */
  public @Nullable String steps() {
    return steps;
  }
}
