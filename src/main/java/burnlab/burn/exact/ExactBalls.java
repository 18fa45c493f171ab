package burnlab.burn.exact;

import burnlab.graph.Graph;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lists one ball after another, each in time proportional to its size. For one thread. */
public final class ExactBalls {
  private final Graph graph;
  private final int[] found;
  private final boolean[] seen;
  private final @Nullable ExactDijkstra dijkstra;
  private int count;
  private int[] levelEnds = new int[16];
  private int levels;

  public ExactBalls(Graph graph) {
    this.graph = graph;
    found = new int[graph.vertexCount()];
    seen = new boolean[graph.uniform() ? graph.vertexCount() : 0];
    dijkstra = graph.uniform() ? null : new ExactDijkstra(graph);
  }

  /** Finds the vertices within {@code radius} steps of {@code center}, and returns their number. */
  public int search(int center, int radius) {
    if (dijkstra == null) {
      breadthFirst(center, hops(radius));
    } else {
      count = dijkstra.search(center, graph.reach(radius), found, count);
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
    if (dijkstra == null) {
      return levelEnds[(int) Math.min(hops(radius), levels - 1)];
    }
    long reach = graph.reach(radius);
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (dijkstra.ticks(found[middle]) <= reach) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private long hops(int radius) {
    if (graph.rounded()) {
      BigDecimal reach = graph.scale().multiply(BigDecimal.valueOf(radius));
      BigDecimal hops = reach.divide(graph.decimalLength(0), 0, RoundingMode.FLOOR);
      return hops.min(BigDecimal.valueOf(found.length)).longValue();
    }
    long length = graph.edgeCount() == 0 ? 0 : graph.length(0);
    return length == 0 ? Long.MAX_VALUE : graph.reach(radius) / length;
  }

  private void breadthFirst(int center, long hops) {
    for (int i = 0; i < count; i++) {
      seen[found[i]] = false;
    }
    seen[center] = true;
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
}
