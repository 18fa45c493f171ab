package burnlab.burn.exact;

import burnlab.graph.Graph;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Dijkstra's search on exact lengths. A distance is its ticks rounded up, less an excess below one
 * tick. Radii are whole ticks, so the ticks alone say which balls hold a vertex.
 */
final class ExactDijkstra {
  private static final long UNREACHED = Long.MAX_VALUE;

  private final Graph graph;
  private final boolean rounded;
  private final long[] ticks;
  private final BigDecimal[] excess;

  /** A binary heap of vertices, with their ticks beside them and each one's place in it. */
  private final int[] heap;

  private final long[] heapTicks;
  private final int[] place;
  private int heapSize;

  ExactDijkstra(Graph graph) {
    int n = graph.vertexCount();
    this.graph = graph;
    rounded = graph.rounded();
    ticks = new long[n];
    excess = new BigDecimal[rounded ? n : 0];
    heap = new int[n];
    heapTicks = new long[n];
    place = new int[n];
    Arrays.fill(ticks, UNREACHED);
  }

  /**
   * Replaces the last search's {@code previous} vertices in {@code found} by those within {@code
   * reach} ticks, nearest first, and returns their number.
   */
  int search(int center, long reach, int[] found, int previous) {
    for (int i = 0; i < previous; i++) {
      ticks[found[i]] = UNREACHED;
    }
    int count = 0;
    if (rounded) {
      excess[center] = BigDecimal.ZERO;
    }
    lower(center, 0);
    while (heapSize > 0) {
      int from = pop();
      found[count++] = from;
      for (int arc = graph.firstArc(from), end = graph.endArc(from); arc < end; arc++) {
        int to = graph.target(arc);
        long through = ticks[from] + graph.length(arc);
        if (rounded) {
          relaxExactly(from, arc, through, reach);
        } else if (through <= reach && through < ticks[to]) {
          lower(to, through);
        }
      }
    }
    return count;
  }

  /** The distance to a vertex that the last search found, rounded up. */
  long ticks(int vertex) {
    return ticks[vertex];
  }

  private void relaxExactly(int from, int arc, long sumOfTicks, long reach) {
    int to = graph.target(arc);
    if (sumOfTicks - 1 > Math.min(reach, ticks[to]) || graph.length(arc) == Graph.FAR) {
      return;
    }
    long through = sumOfTicks;
    BigDecimal over = excess[from].add(graph.excess(arc));
    if (over.compareTo(BigDecimal.ONE) >= 0) {
      over = over.subtract(BigDecimal.ONE);
      through--;
    }
    if (through <= reach
        && (through < ticks[to] || (through == ticks[to] && over.compareTo(excess[to]) > 0))) {
      excess[to] = over;
      lower(to, through);
    }
  }

  private void lower(int vertex, long key) {
    int at = ticks[vertex] == UNREACHED ? heapSize++ : place[vertex];
    ticks[vertex] = key;
    for (; at > 0 && nearer(key, vertex, (at - 1) / 2); at = (at - 1) / 2) {
      put(at, heapTicks[(at - 1) / 2], heap[(at - 1) / 2]);
    }
    put(at, key, vertex);
  }

  private int pop() {
    int nearest = heap[0];
    int last = --heapSize;
    int at = 0;
    for (int child = 1; child < last; child = 2 * at + 1) {
      if (child + 1 < last && nearer(heapTicks[child + 1], heap[child + 1], child)) {
        child++;
      }
      if (!nearer(heapTicks[child], heap[child], last)) {
        break;
      }
      put(at, heapTicks[child], heap[child]);
      at = child;
    }
    put(at, heapTicks[last], heap[last]);
    return nearest;
  }

  private boolean nearer(long key, int vertex, int thanAt) {
    return key < heapTicks[thanAt]
        || (rounded
            && key == heapTicks[thanAt]
            && excess[vertex].compareTo(excess[heap[thanAt]]) > 0);
  }

  private void put(int at, long key, int vertex) {
    heap[at] = vertex;
    heapTicks[at] = key;
    place[vertex] = at;
  }
}
