package burnlab.burn.reduction;

import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Dominating sets, and a bound on their size, in about linear time. */
final class DominatingSets {
  private DominatingSets() {}

  /** Takes, again and again, a vertex that dominates the most vertices not yet dominated. */
  static int[] greedy(Graph graph) {
    int n = graph.vertexCount();
    int[] gain = IntStream.range(0, n).map(v -> graph.degree(v) + 1).toArray();
    int most = Arrays.stream(gain).max().orElseThrow();
    // Linked buckets by gain. A vertex moves down only when its old bucket's turn comes.
    int[] first = new int[most + 1];
    int[] next = new int[n];
    Arrays.fill(first, -1);
    for (int v = n - 1; v >= 0; v--) {
      next[v] = first[gain[v]];
      first[gain[v]] = v;
    }
    int[] dominators = new int[n];
    IntStream.Builder set = IntStream.builder();
    for (int wanted = most; wanted > 0; wanted--) {
      while (first[wanted] >= 0) {
        int v = first[wanted];
        first[wanted] = next[v];
        if (gain[v] < wanted) {
          next[v] = first[gain[v]];
          first[gain[v]] = v;
          continue;
        }
        set.add(v);
        for (int u : closedNeighbours(graph, v)) {
          if (dominators[u]++ == 0) {
            count(graph, u, gain, -1);
          }
        }
      }
    }
    return set.build().sorted().toArray();
  }

  /** Drops each vertex that the others make redundant, those of low degree first. */
  static int[] pruned(Graph graph, int[] set) {
    int[] dominators = new int[graph.vertexCount()];
    for (int v : set) {
      count(graph, v, dominators, 1);
    }
    IntStream.Builder kept = IntStream.builder();
    for (int v : byDegree(graph, IntStream.of(set))) {
      if (IntStream.of(closedNeighbours(graph, v)).allMatch(u -> dominators[u] > 1)) {
        count(graph, v, dominators, -1);
      } else {
        kept.add(v);
      }
    }
    return kept.build().sorted().toArray();
  }

  /** Vertices with no common dominator each need their own. */
  static int packingBound(Graph graph) {
    int[] taken = new int[graph.vertexCount()];
    int packed = 0;
    for (int v : byDegree(graph, IntStream.range(0, graph.vertexCount()))) {
      if (IntStream.of(closedNeighbours(graph, v)).allMatch(u -> taken[u] == 0)) {
        count(graph, v, taken, 1);
        packed++;
      }
    }
    return packed;
  }

  static int[] closedNeighbours(Graph graph, int vertex) {
    int[] around = new int[graph.degree(vertex) + 1];
    around[0] = vertex;
    for (int i = 1; i < around.length; i++) {
      around[i] = graph.target(graph.firstArc(vertex) + i - 1);
    }
    return around;
  }

  private static void count(Graph graph, int vertex, int[] counts, int change) {
    counts[vertex] += change;
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      counts[graph.target(arc)] += change;
    }
  }

  private static int[] byDegree(Graph graph, IntStream vertices) {
    return vertices
        .mapToLong(v -> (long) graph.degree(v) << 32 | v)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }
}
