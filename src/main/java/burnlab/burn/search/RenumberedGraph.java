package burnlab.burn.search;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A graph renumbered in breadth-first order from its busiest vertex. Neighbours then lie close in
 * memory, and each component is one range of numbers.
 */
public final class RenumberedGraph {
  private static final int BATCH = 512;

  // Smaller or shallower graphs stay in the cache as they are. A cluster spans a few pages.
  private static final int MANY_VERTICES = 1 << 16;
  private static final int MANY_LEVELS = 100;
  private static final int CLUSTER = 2048;

  final int[] offsets;
  final int[] targets;
  final long @Nullable [] lengths;
  final long uniformLength;

  private final Graph graph;
  private final int[] original;
  private final int[] renumbered;
  private final int[] componentStarts;
  private final long bucketWidth;

  public RenumberedGraph(Graph graph, Budget budget) {
    int n = graph.vertexCount();
    this.graph = graph;
    offsets = new int[n + 1];
    targets = new int[2 * graph.edgeCount()];
    lengths = graph.uniform() ? null : new long[targets.length];
    uniformLength = targets.length == 0 ? 1 : graph.length(0);
    // One spare place, since vertices are appended before it is known that they are new.
    original = new int[n + 1];
    renumbered = new int[n];
    byte[] unseen = new byte[n];
    Arrays.fill(unseen, (byte) 1);
    int[] starts = new int[n + 1];
    int components = 1;
    starts[1] = copyComponent(busiest(graph), 0, unseen, budget);
    for (int root = 0; starts[components] < n; root++) {
      if (unseen[root] == 1) {
        starts[components + 1] = copyComponent(root, starts[components], unseen, budget);
        components++;
      }
    }
    componentStarts = Arrays.copyOf(starts, components + 1);
    bucketWidth = lengths == null ? 0 : BucketQueue.width(lengths, graph.ticksPerStep());
    for (int from = 0; from < targets.length; from += Math.min(BATCH, targets.length - from)) {
      renumberTargets(from, Math.min(BATCH, targets.length - from));
      budget.spend(Math.min(BATCH, targets.length - from));
    }
  }

  /** The same graph with {@code order[i]} as vertex i. */
  private RenumberedGraph(RenumberedGraph from, int[] order) {
    int n = from.size();
    graph = from.graph;
    uniformLength = from.uniformLength;
    componentStarts = from.componentStarts;
    bucketWidth = from.bucketWidth;
    original = from.originals(order);
    renumbered = new int[n];
    for (int vertex = 0; vertex < n; vertex++) {
      renumbered[original[vertex]] = vertex;
    }
    offsets = new int[n + 1];
    targets = new int[from.targets.length];
    lengths = from.lengths == null ? null : new long[targets.length];
    copyArcs(0, n);
    renumberTargets(0, targets.length);
  }

  /**
   * On a large graph that is many steps across, a ball's rim cuts through hundreds of BFS levels,
   * each on another page of memory. Such a graph is numbered again, cluster by cluster.
   */
  public RenumberedGraph clustered(Budget budget) {
    int n = size();
    if (n < MANY_VERTICES || depth() < MANY_LEVELS) {
      return this;
    }
    int[] order = new int[n];
    BitSet placed = new BitSet(n);
    for (int seed = 0, tail = 0; seed < n; seed = placed.nextClearBit(seed)) {
      placed.set(seed);
      order[tail++] = seed;
      for (int head = tail - 1, end = tail + CLUSTER; head < tail && tail < end; head++) {
        for (int arc = offsets[order[head]]; arc < offsets[order[head] + 1]; arc++) {
          if (!placed.get(targets[arc])) {
            placed.set(targets[arc]);
            order[tail++] = targets[arc];
          }
        }
      }
    }
    budget.spend(4L * (n + arcCount()));
    return new RenumberedGraph(this, order);
  }

  /** The BFS levels of the first component. A vertex's parent is its lowest neighbour. */
  private int depth() {
    int levels = 0;
    for (int vertex = componentStarts[1] - 1; vertex > 0; levels++) {
      vertex = Arrays.stream(targets, offsets[vertex], offsets[vertex + 1]).min().orElseThrow();
    }
    return levels;
  }

  public int size() {
    return renumbered.length;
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

  public int[] originals(int[] vertices) {
    int[] originals = new int[vertices.length];
    Arrays.setAll(originals, i -> original[vertices[i]]);
    return originals;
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

  VertexQueue newQueue() {
    return bucketWidth > 0 ? new BucketQueue(bucketWidth) : new BinaryHeap();
  }

  /** Works in batches, with a loop for each kind of cache miss, so that the misses overlap. */
  private int copyComponent(int root, int start, byte[] unseen, Budget budget) {
    original[start] = root;
    unseen[root] = 0;
    int end = start + 1;
    for (int from = start; from < end; ) {
      int to = Math.min(end, from + BATCH);
      copyArcs(from, to);
      end = appendUnseen(offsets[from], offsets[to], end, unseen);
      budget.spend(2L * (to - from) + offsets[to] - offsets[from]);
      from = to;
    }
    return end;
  }

  private void copyArcs(int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      renumbered[original[vertex]] = vertex;
      offsets[vertex + 1] = offsets[vertex] + graph.degree(original[vertex]);
    }
    for (int vertex = from; vertex < to; vertex++) {
      // The first arc alone brings the vertex's cache line in, with no branch to mispredict.
      if (offsets[vertex] < offsets[vertex + 1]) {
        targets[offsets[vertex]] = graph.target(graph.firstArc(original[vertex]));
      }
    }
    for (int vertex = from; vertex < to; vertex++) {
      int shift = graph.firstArc(original[vertex]) - offsets[vertex];
      for (int arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        targets[arc] = graph.target(arc + shift);
        if (lengths != null) {
          lengths[arc] = graph.length(arc + shift);
        }
      }
    }
  }

  private int appendUnseen(int firstArc, int endArc, int count, byte[] unseen) {
    int end = count;
    for (int arc = firstArc; arc < endArc; arc++) {
      original[end] = targets[arc];
      end += unseen[targets[arc]];
      unseen[targets[arc]] = 0;
    }
    return end;
  }

  private void renumberTargets(int from, int count) {
    for (int arc = from; arc < from + count; arc++) {
      targets[arc] = renumbered[targets[arc]];
    }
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
