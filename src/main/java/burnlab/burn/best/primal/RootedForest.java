package burnlab.burn.best.primal;

import burnlab.burn.Budget;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** A shortest-path forest, and an order of the vertices in which children precede their parents. */
final class RootedForest {
  private final RenumberedGraph graph;
  private final long[] depth;
  private final int[] parent;
  private final int[] order;

  /**
   * @param roots one vertex of each component, in the order in which the components are to come
   * @param bySubtree whether each subtree is finished before the next, or the deepest vertex is
   *     next
   */
  RootedForest(RenumberedGraph graph, int[] roots, boolean bySubtree, Rng rng, Budget budget) {
    this.graph = graph;
    int n = graph.size();
    ArrivalTimes arrivals = new ArrivalTimes(graph);
    Arrays.stream(roots).forEach(root -> arrivals.light(root, 0, budget));
    depth = IntStream.range(0, n).mapToLong(arrivals::time).toArray();
    parent = new int[n];
    Arrays.fill(parent, -1);
    order = new int[n];
    // Filled from the back, parents first.
    int free = n;
    int[] height = new int[n];
    for (int i = roots.length - 1; i >= 0; i--) {
      int end = free;
      order[--free] = roots[i];
      parent[roots[i]] = roots[i];
      for (int at = free; at >= free; at--) {
        for (int k = 0; k < graph.degree(order[at]); k++) {
          int next = graph.neighbour(order[at], k);
          long through = Math.min(Graph.FAR, depth[order[at]] + graph.length(order[at], k));
          if (parent[next] < 0 && through == depth[next]) {
            parent[next] = order[at];
            order[--free] = next;
          }
        }
      }
      for (int at = free; at < end - 1; at++) {
        height[parent[order[at]]] = Math.max(height[parent[order[at]]], height[order[at]] + 1);
      }
      if (bySubtree) {
        postOrder(roots[i], end, height, rng);
      }
    }
    budget.spend(40L * n + 4L * graph.arcCount());
  }

  /** The vertex at this place in the order. */
  int vertex(int place) {
    return order[place];
  }

  long depth(int vertex) {
    return depth[vertex];
  }

  /** A root is its own parent. */
  int parent(int vertex) {
    return parent[vertex];
  }

  /** Tall subtrees tend to come first, while the large balls last. */
  private void postOrder(int root, int end, int[] height, Rng rng) {
    Deque<Integer> stack = new ArrayDeque<>(List.of(root));
    for (int free = end; !stack.isEmpty(); ) {
      int vertex = stack.pop();
      order[--free] = vertex;
      IntStream.range(0, graph.degree(vertex))
          .map(k -> graph.neighbour(vertex, k))
          .filter(next -> parent[next] == vertex)
          .mapToLong(
              child -> -(long) (height[child] + rng.nextInt(height[child] + 1)) << 32 | child)
          .sorted()
          .forEach(entry -> stack.push((int) entry));
    }
  }
}
