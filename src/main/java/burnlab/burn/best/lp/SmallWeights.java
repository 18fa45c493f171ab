package burnlab.burn.best.lp;

import java.util.Arrays;

/** Rounds a certificate's weights to numbers as small as still prove its bound. */
final class SmallWeights {
  private SmallWeights() {}

  /**
   * Rounding down never makes a ball heavier than its old weight, scaled and rounded down, so no
   * ball needs weighing again.
   *
   * @param heaviest for each radius that the claim covers, the weight of its heaviest ball
   */
  static long[] of(long[] weights, long[] heaviest) {
    long largest = Arrays.stream(weights).max().orElseThrow();
    for (long top = 1; top < largest; top = top < 10 ? top + 1 : 10 * top) {
      long[] rounded = scaled(weights, top, largest);
      if (Arrays.stream(scaled(heaviest, top, largest)).sum() < Arrays.stream(rounded).sum()) {
        return rounded;
      }
    }
    return weights;
  }

  private static long[] scaled(long[] values, long numerator, long denominator) {
    return Arrays.stream(values).map(value -> value * numerator / denominator).toArray();
  }
}
