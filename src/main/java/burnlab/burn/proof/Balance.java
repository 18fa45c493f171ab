package burnlab.burn.proof;

import java.util.List;

/** Whole-number weights on the witnesses, tabulated for every subset of each eight of them. */
final class Balance {
  private final int[] subsetWeights;

  Balance(int witnesses) {
    subsetWeights = new int[256 * ((witnesses + 7) / 8)];
  }

  /** Sets non-negative weights and returns their total; it throws unless that fits an int. */
  int set(long[] weights) {
    long total = 0;
    for (int group = 0; 8 * group < weights.length; group++) {
      int at = 256 * group + 1;
      for (int witness = 8 * group; witness < Math.min(8 * group + 8, weights.length); witness++) {
        int weight = (int) weights[witness];
        for (int without = 256 * group, end = at; without < end; without++) {
          subsetWeights[at++] = subsetWeights[without] + weight;
        }
        total += weights[witness];
      }
    }
    return Math.toIntExact(total);
  }

  /** Each holding's weight in the high half of a long, above its index in the list. */
  long[] weigh(List<Holding> holdings) {
    long[] keys = new long[holdings.size()];
    for (int index = 0; index < keys.length; index++) {
      int sum = 0;
      for (int octet : holdings.get(index).octets) {
        sum += subsetWeights[octet];
      }
      keys[index] = (long) sum << 32 | index;
    }
    return keys;
  }
}
