package burnlab.burn.best.centers;

import burnlab.burn.Budget;
import burnlab.burn.search.Ball;
import burnlab.burn.search.Hashes;

/** Every ball of every radius below a length, as a bitset of vertices. */
final class BallBitsets {
  final int words;

  /** For each center, a hash of its balls' sizes. */
  final long[] profiles;

  private final long[][] bits;

  BallBitsets(int vertices, int length) {
    words = wordsFor(vertices);
    profiles = new long[vertices];
    bits = new long[length][vertices * words];
  }

  static int wordsFor(int vertices) {
    return (vertices + 63) / 64;
  }

  void add(int center, Ball ball, Budget budget) {
    int offset = center * words;
    for (int radius = 0; radius < bits.length; radius++) {
      if (radius > 0) {
        System.arraycopy(bits[radius - 1], offset, bits[radius], offset, words);
      }
      for (int i = ball.within(radius - 1); i < ball.within(radius); i++) {
        bits[radius][offset + (ball.vertex(i) >> 6)] |= 1L << ball.vertex(i);
      }
      profiles[center] = Hashes.mix(profiles[center] + ball.within(radius) + 1);
    }
    budget.spend((long) bits.length * words + 2L * ball.within(bits.length));
  }

  /** How many of the unburned vertices the ball holds. */
  int gain(int radius, int center, long[] unburned) {
    long[] balls = bits[radius];
    int offset = center * words;
    int gain = 0;
    for (int word = 0; word < unburned.length; word++) {
      gain += Long.bitCount(balls[offset + word] & unburned[word]);
    }
    return gain;
  }

  void burn(int radius, int center, long[] before, long[] after) {
    for (int word = 0; word < words; word++) {
      after[word] = before[word] & ~bits[radius][center * words + word];
    }
  }
}
