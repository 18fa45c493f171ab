package burnlab.graph;

/**
 * SplitMix64 (Steele, Lea and Flood, OOPSLA 2014). Its sequence is fixed here, so a seed means the
 * same on every JDK and in every release.
 */
public final class Rng {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  public Rng(long seed) {
    state = seed;
  }

  /** An independent stream for each {@code index}, such as one for each guess of g. */
  public static Rng stream(long seed, long index) {
    return new Rng(mix(mix(seed + GOLDEN_GAMMA) ^ index));
  }

  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  /** Uniform from 0 to {@code bound - 1}. */
  public int nextInt(int bound) {
    long biased = (1L << 32) % bound;
    long product;
    do {
      product = (nextLong() >>> 32) * bound;
    } while ((product & 0xffffffffL) < biased);
    return (int) (product >>> 32);
  }

  /** Uniform from 0 up to but excluding 1. */
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1.0p-53;
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
