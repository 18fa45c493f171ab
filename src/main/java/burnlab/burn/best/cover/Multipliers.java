package burnlab.burn.best.cover;

/**
 * Weights on a node's open witnesses, tuned by multiplicative updates with momentum. Floating point
 * only suggests them: every conclusion is drawn from the integers they are rounded to.
 */
final class Multipliers {
  /** The real weights are kept at this sum, far above the 1 that is their floor. */
  private static final int TOTAL = 1 << 29;

  /** The mean of the rounded weights: fine enough to prune, and short to write into a proof. */
  private static final float MEAN = 200;

  /** Averaging the subgradients keeps the weights from zigzagging. */
  private static final float MOMENTUM = 0.9f;

  /** The part of the mean weight that each witness gets back at a new node. */
  private static final float FRESH_START = 0.01f;

  /** Zero for closed witnesses; the sum fits an int. */
  final int[] integer;

  private final int[] open;
  private final int count;
  private final float[] real;
  private final float[] trend;
  private long total;

  Multipliers(Node node) {
    integer = new int[node.weights.length];
    open = new int[integer.length];
    count = Bits.list(node.open, 0, node.open.length, open);
    real = new float[count];
    trend = new float[count];
    float sum = 1;
    for (int i = 0; i < count; i++) {
      sum += node.weights[open[i]];
    }
    for (int i = 0; i < count; i++) {
      real[i] = node.weights[open[i]] + FRESH_START * sum / count;
    }
    round();
  }

  long total() {
    return total;
  }

  /** Raises the witnesses that no ball held, and lowers those that several did. */
  void update(int[] coverage, float step) {
    for (int i = 0; i < count; i++) {
      // The tiny term keeps a fading trend out of the subnormal numbers, which are slow.
      trend[i] = MOMENTUM * trend[i] + (1 - MOMENTUM) * (1 - coverage[open[i]]) + 1e-12f;
      float change = step * trend[i];
      real[i] *= (1 + Math.abs(change) + change / 2) / (1 + Math.abs(change) - change / 2);
    }
    round();
  }

  private void round() {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += real[i];
    }
    float factor = (float) (TOTAL / sum);
    float shrink = MEAN * count / TOTAL;
    total = 0;
    for (int i = 0; i < count; i++) {
      real[i] = real[i] * factor + 1;
      integer[open[i]] = (int) (real[i] * shrink + 0.5f);
      total += integer[open[i]];
    }
  }
}
