package burnlab.graph;

import java.util.Arrays;

/** The edges of the random graph models. Changing how they draw changes what a seed means. */
final class RandomEdges {
  private RandomEdges() {}

  /** Decodes a random Prüfer sequence. */
  static GraphBuilder tree(int n, Rng rng) {
    GraphBuilder builder = new GraphBuilder();
    int[] sequence = new int[Math.max(0, n - 2)];
    int[] mentions = new int[n];
    for (int i = 0; i < sequence.length; i++) {
      sequence[i] = rng.nextInt(n);
      mentions[sequence[i]]++;
    }
    int scan = nextLeaf(mentions, 0);
    int leaf = scan;
    for (int parent : sequence) {
      builder.addEdge(leaf, parent);
      mentions[parent]--;
      if (mentions[parent] == 0 && parent < scan) {
        leaf = parent;
      } else {
        scan = nextLeaf(mentions, scan + 1);
        leaf = scan;
      }
    }
    return builder.addEdge(leaf, n - 1);
  }

  private static int nextLeaf(int[] mentions, int from) {
    int leaf = from;
    while (mentions[leaf] > 0) {
      leaf++;
    }
    return leaf;
  }

  /** Jumps from edge to edge in geometric steps (Batagelj and Brandes, 2005). */
  static GraphBuilder gnp(int n, double p, Rng rng) {
    GraphBuilder builder = new GraphBuilder();
    double logMiss = StrictMath.log1p(-p);
    long u = -1;
    for (int v = 1; v < n && p > 0; ) {
      u += 1 + (long) Math.min(0x1p62, StrictMath.log1p(-rng.nextDouble()) / logMiss);
      while (u >= v && v < n) {
        u -= v++;
      }
      if (v < n) {
        builder.addEdge((int) u, v);
      }
    }
    return builder;
  }

  static GraphBuilder preferential(int n, int edgesPerVertex, Rng rng) {
    GraphBuilder builder = new GraphBuilder();
    // Each vertex appears once for each of its edges, so a uniform pick is a pick by degree.
    int[] ends = new int[Math.toIntExact(2L * n * edgesPerVertex)];
    int[] chosenBy = new int[n];
    int size = 0;
    for (int v = 1; v < n; v++) {
      int earlier = size;
      for (int i = 0; i < Math.min(v, edgesPerVertex); i++) {
        int target = i;
        if (v > edgesPerVertex) {
          do {
            target = ends[rng.nextInt(earlier)];
          } while (chosenBy[target] == v);
        }
        chosenBy[target] = v;
        ends[size++] = target;
        ends[size++] = v;
        builder.addEdge(target, v);
      }
    }
    return builder;
  }

  /** A rewired edge goes to a vertex beyond the ring's reach; one with nowhere to go stays. */
  static GraphBuilder smallWorld(int n, int reach, double rewiring, Rng rng) {
    GraphBuilder builder = new GraphBuilder();
    int beyond = n - 1 - 2 * reach;
    int[] targets = new int[Math.multiplyExact(n, reach)];
    int[] chosenBy = new int[n];
    Arrays.fill(chosenBy, -1);
    for (int v = 0; v < n; v++) {
      for (int i = 0; i < reach; i++) {
        int target = (v + i + 1) % n;
        if (beyond > 0 && rng.nextDouble() < rewiring) {
          int far = (v + reach + 1 + rng.nextInt(beyond)) % n;
          boolean leadsBack =
              far < v && Arrays.binarySearch(targets, far * reach, (far + 1) * reach, v) >= 0;
          if (chosenBy[far] != v && !leadsBack) {
            target = far;
          }
        }
        targets[v * reach + i] = target;
        chosenBy[target] = v;
        builder.addEdge(v, target);
      }
      Arrays.sort(targets, v * reach, (v + 1) * reach);
    }
    return builder;
  }
}
