package burnlab.burn;

import org.jspecify.annotations.Nullable;

/**
 * The claim that no schedule of length {@code lowerBound - 1} burns all of {@link #vertices}. With
 * weights, the reason is that the heaviest balls of radii 0 to {@code lowerBound - 2} together
 * weigh less than the total.
 */
public final class Certificate {
  private final int lowerBound;
  private final int[] vertices;
  private final long @Nullable [] weights;

  private Certificate(int lowerBound, int[] vertices, long @Nullable [] weights) {
    this.lowerBound = lowerBound;
    this.vertices = vertices;
    this.weights = weights;
  }

  /** The bound 1, which holds for every graph. */
  public static Certificate trivial() {
    return of(1, new int[] {0});
  }

  public static Certificate of(int lowerBound, int[] vertices) {
    return new Certificate(lowerBound, vertices.clone(), null);
  }

  public static Certificate weighted(int lowerBound, int[] vertices, long[] weights) {
    if (weights.length != vertices.length) {
      throw new IllegalArgumentException(
          "The certificate has %d vertices but %d weights."
              .formatted(vertices.length, weights.length));
    }
    return new Certificate(lowerBound, vertices.clone(), weights.clone());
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
}
