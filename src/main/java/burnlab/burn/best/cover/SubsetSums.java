package burnlab.burn.best.cover;

import java.util.Arrays;

/** Weighs bitsets exactly, with one table look-up for each eight witnesses. */
final class SubsetSums {
  private final int[] table;
  private final int[] loaded;

  SubsetSums(int witnesses) {
    table = new int[(witnesses + 7) / 8 * 256];
    loaded = new int[witnesses];
  }

  /** Sets the weights, whose total must fit an int. */
  void load(int[] weights) {
    for (int first = 0; first < weights.length; first += 8) {
      int base = first << 5;
      // The last group may be short; no set has its missing witnesses.
      int last = weights.length - 1;
      // Deep in the tree, whole groups are covered and keep the weight 0.
      int end = Math.min(first + 8, weights.length);
      if (Arrays.equals(weights, first, end, loaded, first, end)) {
        continue;
      }
      System.arraycopy(weights, first, loaded, first, end - first);
      int a = weights[first];
      int b = weights[Math.min(first + 1, last)];
      int c = weights[Math.min(first + 2, last)];
      fillEight(base, 0, a, b, c);
      for (int bit = 3; bit < 8 && first + bit <= last; bit++) {
        int weight = weights[first + bit];
        for (int lower = base; lower < base + (1 << bit); lower += 8) {
          fillEight(lower + (1 << bit), table[lower] + weight, a, b, c);
        }
      }
    }
  }

  /** Written out, since a loop this short costs more than its stores. */
  private void fillEight(int at, int rest, int a, int b, int c) {
    table[at] = rest;
    table[at + 1] = rest + a;
    table[at + 2] = rest + b;
    table[at + 3] = rest + a + b;
    table[at + 4] = rest + c;
    table[at + 5] = rest + a + c;
    table[at + 6] = rest + b + c;
    table[at + 7] = rest + a + b + c;
  }

  int weigh(SparseBitsets sparse, int set) {
    int[] entries = sparse.entries;
    int weight = 0;
    for (int at = sparse.starts[set], end = sparse.starts[set + 1]; at < end; at += 4) {
      weight +=
          table[entries[at]]
              + table[entries[at + 1]]
              + table[entries[at + 2]]
              + table[entries[at + 3]];
    }
    return weight;
  }
}
