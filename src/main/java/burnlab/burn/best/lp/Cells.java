package burnlab.burn.best.lp;

import burnlab.burn.Budget;
import burnlab.burn.search.FarthestPoints;
import burnlab.burn.search.RenumberedGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A Voronoi partition around spread-out vertices. Neighbours make nearly the same row or column, so
 * each round takes at most one from a cell.
 */
final class Cells {
  /** Enough new rows a round for a road network to gather its few thousand in seconds. */
  private static final int COUNT = 384;

  private final int[] seeds;
  private final int[] cellOfClass;

  Cells(RenumberedGraph graph, Quotient quotient, Budget budget) {
    int n = graph.size();
    int wanted = COUNT + 2 * graph.componentCount();
    FarthestPoints points = new FarthestPoints(graph);
    int[] cellOf = new int[n];
    Arrays.fill(cellOf, -1);
    int[] queue = new int[n];
    int tail = 0;
    // The last vertex lies on the rim, where a traversal should start.
    for (int vertex = n - 1; tail < wanted && points.distance(vertex) > 0; ) {
      points.take(vertex, budget);
      cellOf[vertex] = tail;
      queue[tail++] = vertex;
      vertex = points.farthest(budget);
    }
    seeds = Arrays.stream(queue, 0, tail).map(quotient::classOf).toArray();
    for (int head = 0; head < tail; head++) {
      for (int i = 0; i < graph.degree(queue[head]); i++) {
        int next = graph.neighbour(queue[head], i);
        if (cellOf[next] < 0) {
          cellOf[next] = cellOf[queue[head]];
          queue[tail++] = next;
        }
      }
    }
    budget.spend(4L * n + graph.arcCount());
    // Representatives crowd into one corner of a symmetric graph, so classes are dealt out instead.
    cellOfClass =
        quotient.folded()
            ? IntStream.range(0, quotient.count()).map(c -> c % seeds.length).toArray()
            : cellOf;
  }

  int count() {
    return seeds.length;
  }

  /** The class of the vertex that the cell lies around. */
  int seed(int cell) {
    return seeds[cell];
  }

  int of(int vertexClass) {
    return cellOfClass[vertexClass];
  }
}
