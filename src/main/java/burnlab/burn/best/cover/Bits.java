package burnlab.burn.best.cover;

/** Bitsets that lie side by side in one array of longs. */
final class Bits {
  private Bits() {}

  static int words(int bits) {
    return (bits + 63) >> 6;
  }

  /** The number of the lowest bit of {@code rest}, which is part of word number {@code word}. */
  static int lowest(int word, long rest) {
    return word << 6 | Long.numberOfTrailingZeros(rest);
  }

  static long[] all(int bits) {
    long[] all = new long[words(bits)];
    for (int bit = 0; bit < bits; bit++) {
      all[bit >> 6] |= 1L << bit;
    }
    return all;
  }

  /** Writes the set's members into {@code members} and returns how many they are. */
  static int list(long[] source, int offset, int words, int[] members) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      for (long rest = source[offset + word]; rest != 0; rest &= rest - 1) {
        members[count++] = lowest(word, rest);
      }
    }
    return count;
  }
}
