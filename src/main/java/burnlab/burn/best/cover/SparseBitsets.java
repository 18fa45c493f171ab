package burnlab.burn.best.cover;

import java.util.Arrays;

/**
 * Bitsets as lists of their non-zero bytes, each as {@code 256 * position + value}. A list is
 * padded with zeros to a multiple of four.
 */
final class SparseBitsets {
  final int[] starts;
  final int[] entries;

  SparseBitsets(long[] bits, int sets, int words) {
    starts = new int[sets + 1];
    int[] list = new int[4 * sets];
    for (int set = 0, count = 0; set < sets; set++) {
      if (count + 8 * words > list.length) {
        list = Arrays.copyOf(list, 2 * count + 8 * words);
      }
      for (int word = 0; word < words; word++) {
        for (long rest = bits[set * words + word]; rest != 0; ) {
          int shift = Long.numberOfTrailingZeros(rest) & ~7;
          list[count++] = ((64 * word + shift) << 5) | ((int) (rest >>> shift) & 255);
          rest &= ~(255L << shift);
        }
      }
      count = (count + 3) & ~3;
      starts[set + 1] = count;
    }
    entries = Arrays.copyOf(list, starts[sets]);
  }

  int meanLength() {
    return entries.length / (starts.length - 1);
  }
}
