package burnlab.burn.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Some options of a group, weighed once. */
final class Ranking {
  private final List<Holding> options;
  private final int balls;
  private final long[] keys;
  private final long[] top;

  Ranking(List<Holding> options, int balls, Balance balance) {
    this.options = options;
    this.balls = balls;
    keys = balance.weigh(options);
    top = largest(balls);
  }

  /** The most that the balls can hold together; taking an option twice adds nothing. */
  long capacity() {
    long capacity = 0;
    for (long key : top) {
      capacity += key >> 32;
    }
    return capacity;
  }

  List<Holding> favourites() {
    return holdings(top);
  }

  List<Holding> heaviest(int count) {
    return holdings(largest(count));
  }

  /** The options that a ball can take and lose at most {@code slack} of the capacity. */
  List<Holding> affordable(long slack) {
    long displaced = top.length < balls ? 0 : top[0] >> 32;
    List<Holding> affordable = new ArrayList<>(keys.length);
    for (int index = 0; index < keys.length; index++) {
      if (displaced - (keys[index] >> 32) <= slack) {
        affordable.add(options.get(index));
      }
    }
    return affordable;
  }

  /** The largest keys, in ascending order. */
  private long[] largest(int count) {
    long most = 0;
    for (long key : keys) {
      most = Math.max(most, key);
    }
    if (count == 1) {
      return new long[] {most};
    }
    // Few keys come near the largest, and sorting only those saves most of the time.
    long[] near = new long[keys.length];
    int found = 0;
    for (int part = 16; found < Math.min(count, keys.length); part /= 2) {
      long least = most - most / part;
      found = 0;
      for (long key : keys) {
        near[found] = key;
        found += key >= least ? 1 : 0;
      }
    }
    Arrays.sort(near, 0, found);
    return Arrays.copyOfRange(near, Math.max(0, found - count), found);
  }

  private List<Holding> holdings(long[] chosen) {
    List<Holding> holdings = new ArrayList<>(chosen.length);
    for (long key : chosen) {
      holdings.add(options.get((int) key));
    }
    return holdings;
  }
}
