package burnlab.burn.search;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph renumbered in breadth-first order from its busiest vertex. Neighbours then lie close in
 * memory, and each component is one range of numbers.
 */
public final class Network {
  final int[] offsets;
  final int[] targets;
  final long @Nullable [] lengths;
  final long uniformLength;

  private final Graph graph;
  private final int[] original;
  private final int[] renumbered;
  private final int[] componentStarts;

  public Network(Graph graph, Budget budget) {
    int n = graph.vertexCount();
    this.graph = graph;
    offsets = new int[n + 1];
    targets = new int[2 * graph.edgeCount()];
    lengths = graph.uniform() ? null : new long[targets.length];
    uniformLength = targets.length == 0 ? 1 : graph.length(0);
    original = new int[n];
    renumbered = new int[n];
    Arrays.fill(renumbered, -1);
    int[] starts = new int[n + 1];
    int components = 1;
    starts[1] = copyComponent(busiest(graph), 0, budget);
    for (int root = 0; starts[components] < n; root++) {
      if (renumbered[root] < 0) {
        starts[components + 1] = copyComponent(root, starts[components], budget);
        components++;
      }
    }
    componentStarts = Arrays.copyOf(starts, components + 1);
  }

  public int size() {
    return original.length;
  }

  public int arcCount() {
    return targets.length;
  }

  public int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }

  public int neighbour(int vertex, int index) {
    return targets[offsets[vertex] + index];
  }

  /** The ticks from {@code vertex} to its neighbour number {@code index}. */
  public long length(int vertex, int index) {
    return lengths == null ? uniformLength : lengths[offsets[vertex] + index];
  }

  public boolean uniform() {
    return lengths == null;
  }

  /** How many ticks a ball of this radius reaches. */
  public long reach(int radius) {
    return graph.reach(radius);
  }

  /** The smallest radius that reaches this many ticks, at most {@link Integer#MAX_VALUE}. */
  public int radiusFor(long ticks) {
    long radius = -Math.floorDiv(-ticks, graph.ticksPerStep());
    return ticks >= Graph.FAR ? Integer.MAX_VALUE : (int) Math.min(radius, Integer.MAX_VALUE);
  }

  public int original(int vertex) {
    return original[vertex];
  }

  public int renumbered(int originalVertex) {
    return renumbered[originalVertex];
  }

  public int componentCount() {
    return componentStarts.length - 1;
  }

  /** The component's first vertex; for {@link #componentCount}, the number of vertices. */
  public int componentStart(int component) {
    return componentStarts[component];
  }

  private int copyComponent(int root, int start, Budget budget) {
    original[start] = root;
    renumbered[root] = start;
    int end = start + 1;
    int copied = offsets[start];
    long work = 0;
    for (int vertex = start; vertex < end; vertex++) {
      int from = original[vertex];
      for (int arc = graph.firstArc(from), last = graph.endArc(from); arc < last; arc++) {
        int to = graph.target(arc);
        if (renumbered[to] < 0) {
          renumbered[to] = end;
          original[end++] = to;
        }
        if (lengths != null) {
          lengths[copied] = graph.length(arc);
        }
        targets[copied++] = renumbered[to];
      }
      offsets[vertex + 1] = copied;
      work = Meter.add(work, 2 + 2L * degree(vertex), budget);
    }
    budget.spend(work);
    return end;
  }

  private static int busiest(Graph graph) {
    int busiest = 0;
    for (int vertex = 1; vertex < graph.vertexCount(); vertex++) {
      if (graph.degree(vertex) > graph.degree(busiest)) {
        busiest = vertex;
      }
    }
    return busiest;
  }
}
