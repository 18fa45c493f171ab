package burnlab.burn.best.cover;

/** Weighs bitsets exactly, with one table look-up for each eight witnesses. */
final class Scale {
  private final int[] table;
  private final int words;

  Scale(int witnesses) {
    words = Bits.words(witnesses);
    table = new int[words << 11];
  }

  /** Sets the weights, whose total must fit an int. */
  void load(int[] weights) {
    for (int witness = 0; witness < weights.length; witness++) {
      int base = (witness >> 3) << 8;
      int bit = 1 << (witness & 7);
      int weight = weights[witness];
      for (int lower = base; lower < base + bit; lower++) {
        table[lower + bit] = table[lower] + weight;
      }
    }
  }

  int weigh(long[] bits, int set) {
    int weight = 0;
    for (int word = 0; word < words; word++) {
      long members = bits[set * words + word];
      int base = word << 11;
      int low = (int) members;
      int high = (int) (members >>> 32);
      weight +=
          table[base + (low & 255)]
              + table[base + 256 + (low >>> 8 & 255)]
              + table[base + 512 + (low >>> 16 & 255)]
              + table[base + 768 + (low >>> 24)]
              + table[base + 1024 + (high & 255)]
              + table[base + 1280 + (high >>> 8 & 255)]
              + table[base + 1536 + (high >>> 16 & 255)]
              + table[base + 1792 + (high >>> 24)];
    }
    return weight;
  }
}
