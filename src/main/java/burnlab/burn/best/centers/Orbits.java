package burnlab.burn.best.centers;

import java.util.stream.IntStream;

/** The orbits of some permutations, by union-find. Each is named by its lowest vertex. */
final class Orbits {
  private final int[] parent;

  Orbits(int vertices) {
    parent = IntStream.range(0, vertices).toArray();
  }

  int lowest(int vertex) {
    int at = vertex;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Returns whether the permutation joins any orbits. */
  boolean add(int[] permutation) {
    boolean joined = false;
    for (int vertex = 0; vertex < parent.length; vertex++) {
      int one = lowest(vertex);
      int other = lowest(permutation[vertex]);
      parent[Math.max(one, other)] = Math.min(one, other);
      joined |= one != other;
    }
    return joined;
  }
}
