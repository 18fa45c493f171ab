package burnlab.generator;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Steger and Wormald's pairing: the edges' ends are shuffled and paired, and the ends of loops and
 * repeats are shuffled again. It draws exactly as JGraphT does, so that a seed keeps its graph.
 */
final class RandomRegular {
  /** Of a set of boxed keys, and of the ends. */
  static final int EXTRA_BYTES_PER_EDGE = 80;

  private final int n;
  private final Random random;
  private final Budget budget;
  private final Set<Long> edges = new HashSet<>();

  private RandomRegular(int n, long seed, Budget budget) {
    this.n = n;
    this.random = new Random(seed);
    this.budget = budget;
  }

  /** The pairing rarely succeeds on dense graphs, so those are complements. */
  static Graph draw(int n, int degree, long seed, Budget budget) {
    int sparser = Math.min(degree, n - 1 - degree);
    RandomRegular drawn = new RandomRegular(n, seed, budget);
    while (!drawn.tryPairing(sparser)) {
      drawn.edges.clear();
    }
    GraphBuilder builder = new GraphBuilder();
    if (sparser == degree) {
      drawn.edges.forEach(key -> builder.addEdge((int) (key / n), (int) (key % n)));
    } else {
      for (int v = 0; v < n; v++) {
        for (int u = 0; u < v; u++) {
          if (!drawn.edges.contains(drawn.key(u, v))) {
            builder.addEdge(u, v);
          }
        }
      }
    }
    return builder.build(Labels.numbered(1, n));
  }

  private boolean tryPairing(int degree) {
    int[] ends = IntStream.range(0, n * degree).map(i -> i % n).toArray();
    while (ends.length > 0) {
      shuffle(ends);
      // The order in which this map lists its vertices is part of what a seed means.
      Map<Integer, Integer> unpaired = new HashMap<>();
      for (int i = 0; i < ends.length; i += 2) {
        budget.spend(10);
        int u = Math.min(ends[i], ends[i + 1]);
        int v = Math.max(ends[i], ends[i + 1]);
        if (u == v || !edges.add(key(u, v))) {
          unpaired.put(u, unpaired.getOrDefault(u, 0) + 1);
          unpaired.put(v, unpaired.getOrDefault(v, 0) + 1);
        }
      }
      if (!unpaired.isEmpty() && isClique(unpaired.keySet())) {
        return false;
      }
      ends =
          unpaired.entrySet().stream()
              .flatMapToInt(it -> IntStream.generate(it::getKey).limit(it.getValue()))
              .toArray();
    }
    return true;
  }

  private void shuffle(int[] ends) {
    for (int last = ends.length - 1; last > 0; last--) {
      int other = random.nextInt(last + 1);
      int moved = ends[last];
      ends[last] = ends[other];
      ends[other] = moved;
    }
  }

  private boolean isClique(Set<Integer> vertices) {
    return vertices.stream()
        .allMatch(u -> vertices.stream().allMatch(v -> u >= v || edges.contains(key(u, v))));
  }

  private long key(int smaller, int larger) {
    return (long) smaller * n + larger;
  }
}
