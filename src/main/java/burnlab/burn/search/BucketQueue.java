package burnlab.burn.search;

import burnlab.graph.Graph;
import java.util.Arrays;

/**
 * A ring of buckets no wider than the shortest edge (Dinitz, 1978). No vertex in a bucket can then
 * shorten the way to another in it, so they leave in any order. The width divides a step, so the
 * order is still exact by radius.
 */
final class BucketQueue implements VertexQueue {
  private static final int BUCKETS = 128;

  private final long width;

  /** Each bucket alternates keys and vertices. */
  private final long[][] buckets = new long[BUCKETS][0];

  private final int[] sizes = new int[BUCKETS];
  private long origin;
  private int current;
  private int count;

  BucketQueue(long width) {
    this.width = width;
  }

  /** A width that suits these lengths; 0 if they differ too much or one is zero. */
  static long width(long[] lengths, long ticksPerStep) {
    long shortest = Graph.FAR;
    long longest = 0;
    for (long length : lengths) {
      shortest = Math.min(shortest, length);
      longest = Math.max(longest, length);
    }
    for (int parts = 1; parts <= 1000; parts++) {
      long width = ticksPerStep / parts;
      if (ticksPerStep % parts == 0 && width <= shortest) {
        return longest / width < BUCKETS - 1 ? width : 0;
      }
    }
    return 0;
  }

  @Override
  public int cost() {
    return 10;
  }

  @Override
  public void start(int vertex, long key) {
    if (count > 0) {
      Arrays.fill(sizes, 0);
    }
    origin = key;
    current = 0;
    count = 0;
    push(vertex, key);
  }

  @Override
  public boolean isEmpty() {
    return count == 0;
  }

  @Override
  public long leastKey() {
    while (sizes[current] == 0) {
      current = (current + 1) & (BUCKETS - 1);
    }
    return buckets[current][sizes[current] - 2];
  }

  @Override
  public int pop() {
    count--;
    sizes[current] -= 2;
    return (int) buckets[current][sizes[current] + 1];
  }

  @Override
  public void push(int vertex, long key) {
    int bucket = (int) ((key - origin + width - 1) / width) & (BUCKETS - 1);
    int size = sizes[bucket];
    if (size == buckets[bucket].length) {
      buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * size + 8);
    }
    buckets[bucket][size] = key;
    buckets[bucket][size + 1] = vertex;
    sizes[bucket] = size + 2;
    count++;
  }
}
