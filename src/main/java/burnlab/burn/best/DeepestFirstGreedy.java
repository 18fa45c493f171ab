package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.bound.DiameterBound;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.RenumberedGraph;
import java.util.Arrays;

/**
 * The first schedule: hang each component from a central root, then repeatedly cover the deepest
 * unburned vertex with the largest ball left, placed as near the root as will still reach it. This
 * is optimal on paths and cycles.
 */
final class DeepestFirstGreedy {
  private final RenumberedGraph network;
  private final ArrivalTimes arrivals;
  private final Bounds bounds;
  private final Budget budget;
  private final long[] depth;
  private final int[] deepestFirst;

  DeepestFirstGreedy(RenumberedGraph network, ArrivalTimes arrivals, Bounds bounds, Budget budget) {
    this.bounds = bounds;
    this.network = network;
    this.arrivals = arrivals;
    this.budget = budget;
    depth = new long[network.size()];
    hangFromCenters();
    deepestFirst = sortByDepth();
  }

  /** Offers the shortest schedule that a galloping search over the length finds. */
  void run() {
    int failed = bounds.lower() - 1;
    for (long stride = 1; failed + stride < bounds.upper() && !bounds.settled(); stride *= 2) {
      int length = (int) (failed + stride);
      failed = cover(length, 1) ? failed : length;
    }
    bisect(failed, 1);
    // On meshes a ball that only just reaches the deepest vertex leaves its neighbours unburned.
    if (!bounds.settled() && cover(bounds.upper() - 1, 2)) {
      bisect(bounds.lower() - 1, 2);
    }
  }

  private void bisect(int tooShort, int divisor) {
    for (int failed = tooShort; failed + 1 < bounds.upper() && !bounds.settled(); ) {
      int length = (failed + bounds.upper()) >>> 1;
      failed = cover(length, divisor) ? failed : length;
    }
  }

  /** Each center climbs its radius divided by {@code divisor}. */
  private boolean cover(int length, int divisor) {
    int[] centers = new int[length];
    Arrays.fill(centers, Bounds.UNUSED);
    arrivals.reset(1, budget);
    int radius = length;
    for (int vertex : deepestFirst) {
      if (arrivals.time(vertex) > 0) {
        if (--radius < 0) {
          return false;
        }
        centers[radius] = climb(vertex, network.reach(radius) / divisor);
        arrivals.light(centers[radius], -network.reach(radius), budget);
      }
    }
    budget.spend(deepestFirst.length);
    bounds.offer(centers);
    return true;
  }

  /** Walks at most {@code ticks} towards the root, through the best connected vertices. */
  private int climb(int start, long ticks) {
    int vertex = start;
    while (true) {
      int parent = -1;
      for (int i = 0; i < network.degree(vertex); i++) {
        int next = network.neighbour(vertex, i);
        if (depth[next] < depth[vertex]
            && depth[next] + network.length(vertex, i) == depth[vertex]
            && depth[start] - depth[next] <= ticks
            && (parent < 0 || network.degree(next) > network.degree(parent))) {
          parent = next;
        }
      }
      budget.spend(4L + network.degree(vertex));
      if (parent < 0) {
        return vertex;
      }
      vertex = parent;
    }
  }

  /** Roots each component halfway along a long path, unless its first vertex is as central. */
  private void hangFromCenters() {
    int[] firsts = new int[network.componentCount()];
    Arrays.setAll(firsts, network::componentStart);
    int[] ends = hangFrom(firsts);
    offerPlainSchedule(firsts);
    long[] firstDepth = depth.clone();
    int[] roots = hangFrom(ends);
    DiameterBound.prove(
        network, depth, roots, network.reach(2 * network.size()), bounds.findings());
    for (int i = 0; i < roots.length; i++) {
      roots[i] = climb(roots[i], depth[roots[i]] / 2);
    }
    int[] deepest = hangFrom(roots);
    for (int i = 0; i < roots.length; i++) {
      if (firstDepth[ends[i]] <= depth[deepest[i]]) {
        int size = network.componentStart(i + 1) - firsts[i];
        System.arraycopy(firstDepth, firsts[i], depth, firsts[i], size);
      }
    }
  }

  /** So that even a run stopped now has a schedule: one ball a component, or else one a vertex. */
  private void offerPlainSchedule(int[] roots) {
    int n = network.size();
    int radius = Math.min(n, network.radiusFor(Arrays.stream(depth).max().orElseThrow()));
    boolean reaches = radius + roots.length <= n && network.reach(2 * n) > network.reach(radius);
    int[] centers = new int[reaches ? radius + roots.length : n];
    Arrays.setAll(centers, r -> !reaches ? r : r < radius ? Bounds.UNUSED : roots[r - radius]);
    bounds.offer(centers);
  }

  /** Sets the depths from one root in each component, and returns the deepest vertex of each. */
  private int[] hangFrom(int[] roots) {
    arrivals.reset(network.reach(2 * network.size()), budget);
    int[] deepest = roots.clone();
    for (int i = 0; i < roots.length; i++) {
      arrivals.light(roots[i], 0, budget);
      for (int v = network.componentStart(i); v < network.componentStart(i + 1); v++) {
        depth[v] = arrivals.time(v);
        deepest[i] = depth[v] >= arrivals.time(deepest[i]) ? v : deepest[i];
      }
    }
    return deepest;
  }

  /** A counting sort, which tells apart as many depths as there are vertices. */
  private int[] sortByDepth() {
    long most = 0;
    for (long ticks : depth) {
      most = Math.max(most, ticks);
    }
    int shift = 0;
    while (most >> shift > 2L * depth.length) {
      shift++;
    }
    int[] starts = new int[(int) (most >> shift) + 2];
    for (long ticks : depth) {
      starts[(int) ((most - ticks) >> shift) + 1]++;
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    int[] order = new int[depth.length];
    for (int vertex = depth.length - 1; vertex >= 0; vertex--) {
      order[starts[(int) ((most - depth[vertex]) >> shift)]++] = vertex;
    }
    budget.spend(2L * depth.length);
    return order;
  }
}
