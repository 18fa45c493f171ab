package burnlab.burn.exact;

import burnlab.graph.Graph;
import java.util.Arrays;

/** Lists one ball after another, each in time proportional to its size. For one thread. */
public final class ExactBalls {
  private final Graph graph;
  private final int[] found;
  private final boolean[] seen;
  private final long[] distance;
  private int count;
  private int[] levelEnds = new int[16];
  private int levels;
  private long[] heapKeys = new long[16];
  private int[] heapVertices = new int[16];
  private int heapSize;

  public ExactBalls(Graph graph) {
    this.graph = graph;
    found = new int[graph.vertexCount()];
    seen = new boolean[graph.vertexCount()];
    distance = new long[graph.uniform() ? 0 : graph.vertexCount()];
  }

  /** Finds the vertices within {@code radius} steps of {@code center}, and returns their number. */
  public int search(int center, int radius) {
    while (count > 0) {
      seen[found[--count]] = false;
    }
    seen[center] = true;
    if (graph.uniform()) {
      breadthFirst(center, hops(radius));
    } else {
      dijkstra(center, graph.reach(radius));
    }
    return count;
  }

  /** A vertex of the last ball, nearest first. */
  public int vertex(int index) {
    return found[index];
  }

  /** How many vertices of the last ball lie within {@code radius} steps of its center. */
  public int within(int radius) {
    if (radius < 0) {
      return 0;
    }
    if (graph.uniform()) {
      return levelEnds[(int) Math.min(hops(radius), levels - 1)];
    }
    long reach = graph.reach(radius);
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (distance[found[middle]] <= reach) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private long hops(int radius) {
    long length = graph.edgeCount() == 0 ? 0 : graph.length(0);
    return length == 0 ? Long.MAX_VALUE : graph.reach(radius) / length;
  }

  private void breadthFirst(int center, long hops) {
    int size = 1;
    found[0] = center;
    levelEnds[0] = 1;
    levels = 1;
    for (int next = 0; levels <= hops && next < size; levels++) {
      for (int levelEnd = size; next < levelEnd; next++) {
        int from = found[next];
        for (int arc = graph.firstArc(from), end = graph.endArc(from); arc < end; arc++) {
          int to = graph.target(arc);
          if (!seen[to]) {
            seen[to] = true;
            found[size++] = to;
          }
        }
      }
      if (levels == levelEnds.length) {
        levelEnds = Arrays.copyOf(levelEnds, 2 * levels);
      }
      levelEnds[levels] = size;
    }
    count = size;
  }

  private void dijkstra(int center, long reach) {
    distance[center] = 0;
    push(center, 0);
    while (heapSize > 0) {
      long key = heapKeys[0];
      int from = pop();
      if (key == distance[from]) {
        found[count++] = from;
        for (int arc = graph.firstArc(from), end = graph.endArc(from); arc < end; arc++) {
          int to = graph.target(arc);
          long through = key + graph.length(arc);
          if (through <= reach && (!seen[to] || through < distance[to])) {
            seen[to] = true;
            distance[to] = through;
            push(to, through);
          }
        }
      }
    }
  }

  private void push(int vertex, long key) {
    if (heapSize == heapKeys.length) {
      heapKeys = Arrays.copyOf(heapKeys, 2 * heapSize);
      heapVertices = Arrays.copyOf(heapVertices, 2 * heapSize);
    }
    int at = heapSize++;
    for (; at > 0 && heapKeys[(at - 1) / 2] > key; at = (at - 1) / 2) {
      heapKeys[at] = heapKeys[(at - 1) / 2];
      heapVertices[at] = heapVertices[(at - 1) / 2];
    }
    heapKeys[at] = key;
    heapVertices[at] = vertex;
  }

  private int pop() {
    int least = heapVertices[0];
    long key = heapKeys[--heapSize];
    int at = 0;
    for (int child = 1; child < heapSize; child = 2 * at + 1) {
      if (child + 1 < heapSize && heapKeys[child + 1] < heapKeys[child]) {
        child++;
      }
      if (key <= heapKeys[child]) {
        break;
      }
      heapKeys[at] = heapKeys[child];
      heapVertices[at] = heapVertices[child];
      at = child;
    }
    heapKeys[at] = key;
    heapVertices[at] = heapVertices[heapSize];
    return least;
  }
}
