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
  private final RenumberedGraph graph;
  private final ArrivalTimes arrivals;
  private final Incumbent incumbent;
  private final Budget budget;
  private final long[] depth;
  private final int[] deepestFirst;

  DeepestFirstGreedy(
      RenumberedGraph graph, ArrivalTimes arrivals, Incumbent incumbent, Budget budget) {
    this.incumbent = incumbent;
    this.graph = graph;
    this.arrivals = arrivals;
    this.budget = budget;
    depth = new long[graph.size()];
    hangFromCenters();
    deepestFirst = sortByDepth();
  }

  /** Offers the shortest schedule that a galloping search over the length finds. */
  void run() {
    int failed = incumbent.lower() - 1;
    for (long stride = 1;
        failed + stride < incumbent.upper() && !incumbent.settled();
        stride *= 2) {
      int length = (int) (failed + stride);
      failed = cover(length, 1) ? failed : length;
    }
    bisect(failed, 1);
    // On meshes a ball that only just reaches the deepest vertex leaves its neighbours unburned.
    if (!incumbent.settled() && cover(incumbent.upper() - 1, 2)) {
      bisect(incumbent.lower() - 1, 2);
    }
  }

  private void bisect(int tooShort, int divisor) {
    for (int failed = tooShort; failed + 1 < incumbent.upper() && !incumbent.settled(); ) {
      int length = (failed + incumbent.upper()) >>> 1;
      failed = cover(length, divisor) ? failed : length;
    }
  }

  /** Each center climbs its radius divided by {@code divisor}. */
  private boolean cover(int length, int divisor) {
    int[] centers = new int[length];
    Arrays.fill(centers, Incumbent.UNUSED);
    arrivals.reset(1, budget);
    int radius = length;
    for (int vertex : deepestFirst) {
      if (arrivals.time(vertex) > 0) {
        if (--radius < 0) {
          return false;
        }
        centers[radius] = climb(vertex, graph.reach(radius) / divisor);
        arrivals.light(centers[radius], -graph.reach(radius), budget);
      }
    }
    budget.spend(deepestFirst.length);
    incumbent.offer(centers);
    return true;
  }

  /** Walks at most {@code ticks} towards the root, through the best connected vertices. */
  private int climb(int start, long ticks) {
    int vertex = start;
    while (true) {
      int parent = -1;
      for (int i = 0; i < graph.degree(vertex); i++) {
        int next = graph.neighbour(vertex, i);
        if (depth[next] < depth[vertex]
            && depth[next] + graph.length(vertex, i) == depth[vertex]
            && depth[start] - depth[next] <= ticks
            && (parent < 0 || graph.degree(next) > graph.degree(parent))) {
          parent = next;
        }
      }
      budget.spend(4L + graph.degree(vertex));
      if (parent < 0) {
        return vertex;
      }
      vertex = parent;
    }
  }

  /** Roots each component halfway along a long path, unless its first vertex is as central. */
  private void hangFromCenters() {
    int[] firsts = new int[graph.componentCount()];
    Arrays.setAll(firsts, graph::componentStart);
    int[] ends = hangFrom(firsts);
    offerPlainSchedule(firsts);
    long[] firstDepth = depth.clone();
    int[] roots = hangFrom(ends);
    DiameterBound.prove(graph, depth, roots, graph.reach(2 * graph.size()), incumbent.findings());
    for (int i = 0; i < roots.length; i++) {
      roots[i] = climb(roots[i], depth[roots[i]] / 2);
    }
    int[] deepest = hangFrom(roots);
    for (int i = 0; i < roots.length; i++) {
      if (firstDepth[ends[i]] <= depth[deepest[i]]) {
        int size = graph.componentStart(i + 1) - firsts[i];
        System.arraycopy(firstDepth, firsts[i], depth, firsts[i], size);
      }
    }
  }

  /** So that even a run stopped now has a schedule: one ball a component, or else one a vertex. */
  private void offerPlainSchedule(int[] roots) {
    int n = graph.size();
    int radius = Math.min(n, graph.radiusFor(Arrays.stream(depth).max().orElseThrow()));
    boolean reaches = radius + roots.length <= n && graph.reach(2 * n) > graph.reach(radius);
    int[] centers = new int[reaches ? radius + roots.length : n];
    Arrays.setAll(centers, r -> !reaches ? r : r < radius ? Incumbent.UNUSED : roots[r - radius]);
    incumbent.offer(centers);
  }

  /** Sets the depths from one root in each component, and returns the deepest vertex of each. */
  private int[] hangFrom(int[] roots) {
    arrivals.reset(graph.reach(2 * graph.size()), budget);
    int[] deepest = roots.clone();
    for (int i = 0; i < roots.length; i++) {
      arrivals.light(roots[i], 0, budget);
      for (int v = graph.componentStart(i); v < graph.componentStart(i + 1); v++) {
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
