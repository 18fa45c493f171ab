package burnlab.burn.best.cover;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The maximal sets of witnesses that a ball of some radius can hold, as bitsets, each with a center
 * that gives it. Consecutive radii with the same columns share them.
 */
final class ColumnFamily {
  final int smallestRadius;
  final int words;
  int radii = 1;
  int size;
  long[] bits;
  int[] centers = new int[8];

  /** For each block of 64 columns and each witness, which of those columns hold the witness. */
  private long[] holders;

  private final int witnesses;
  private @Nullable SparseBitsets sparse;

  ColumnFamily(int smallestRadius, int witnesses) {
    this.smallestRadius = smallestRadius;
    this.witnesses = witnesses;
    words = Bits.words(witnesses);
    bits = new long[centers.length * words];
    holders = new long[witnesses];
  }

  /** The columns in the form that {@link SubsetSums} weighs, made when first asked for. */
  SparseBitsets sparse() {
    if (sparse == null) {
      sparse = new SparseBitsets(bits, size, words);
    }
    return sparse;
  }

  void add(long[] source, int offset, int center) {
    if (size == centers.length) {
      centers = Arrays.copyOf(centers, 2 * size);
      bits = Arrays.copyOf(bits, 2 * size * words);
      holders = Arrays.copyOf(holders, Bits.words(2 * size) * witnesses);
    }
    System.arraycopy(source, offset, bits, size * words, words);
    for (int word = 0; word < words; word++) {
      for (long rest = source[offset + word]; rest != 0; rest &= rest - 1) {
        holders[(size >> 6) * witnesses + Bits.lowest(word, rest)] |= 1L << size;
      }
    }
    centers[size++] = center;
  }

  int blocks() {
    return Bits.words(size);
  }

  long holders(int block, int witness) {
    return holders[block * witnesses + witness];
  }

  boolean holds(int column, int witness) {
    return (bits[column * words + (witness >> 6)] >>> witness & 1) != 0;
  }

  boolean holdsAll(int column, long[] source, int offset) {
    for (int word = 0; word < words; word++) {
      if ((source[offset + word] & ~bits[column * words + word]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** The first column that holds the first {@code count} members, at least one; or -1. */
  int superset(int[] members, int count) {
    for (int block = 0, blocks = blocks(); block < blocks; block++) {
      int base = block * witnesses;
      long common = holders[base + members[count - 1]] & holders[base + members[count >> 1]];
      for (int i = 0; i < count && common != 0; i++) {
        common &= holders[base + members[i]];
      }
      if (common != 0) {
        return Bits.lowest(block, common);
      }
    }
    return -1;
  }
}
