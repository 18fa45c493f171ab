package burnlab.burn.proof;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Lists the vertices of a ball, nearest first, each with the smallest radius that reaches it. */
final class Explorer {
  private static final long UNSEEN = Long.MAX_VALUE;

  private record Arrival(int vertex, long distance) {}

  private final Graph graph;
  private final Budget budget;
  private final long[] distance;
  private final int[] found;
  private int count;

  Explorer(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    distance = new long[graph.vertexCount()];
    found = new int[graph.vertexCount()];
    Arrays.fill(distance, UNSEEN);
  }

  /** Returns how many vertices the ball holds. */
  int explore(int center, int radius) {
    while (count > 0) {
      distance[found[--count]] = UNSEEN;
    }
    distance[center] = 0;
    if (graph.uniform()) {
      breadthFirst(center, graph.reach(radius));
    } else {
      dijkstra(center, graph.reach(radius));
    }
    return count;
  }

  int vertex(int index) {
    return found[index];
  }

  int radius(int index) {
    long ticks = distance[found[index]];
    long step = graph.ticksPerStep();
    return (int) (step == 1 ? ticks : (ticks + step - 1) / step);
  }

  private void breadthFirst(int center, long reach) {
    found[count++] = center;
    long length = graph.edgeCount() == 0 ? 0 : graph.length(0);
    for (int i = 0; i < count && distance[found[i]] + length <= reach; i++) {
      int from = found[i];
      for (int arc = graph.firstArc(from); arc < graph.endArc(from); arc++) {
        int to = graph.target(arc);
        if (distance[to] == UNSEEN) {
          distance[to] = distance[from] + length;
          found[count++] = to;
        }
      }
      budget.spend(graph.degree(from));
    }
    budget.spend(count);
  }

  private void dijkstra(int center, long reach) {
    PriorityQueue<Arrival> queue = new PriorityQueue<>(Comparator.comparingLong(Arrival::distance));
    for (Arrival at = new Arrival(center, 0); at != null; at = queue.poll()) {
      if (at.distance() == distance[at.vertex()]) {
        found[count++] = at.vertex();
        budget.spend(20L + graph.degree(at.vertex()));
        for (int arc = graph.firstArc(at.vertex()); arc < graph.endArc(at.vertex()); arc++) {
          long through = at.distance() + graph.length(arc);
          if (through <= reach && through < distance[graph.target(arc)]) {
            distance[graph.target(arc)] = through;
            queue.add(new Arrival(graph.target(arc), through));
          }
        }
      }
    }
  }
}
