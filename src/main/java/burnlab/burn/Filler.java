package burnlab.burn;

import burnlab.burn.search.Frontier;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.List;

/** Turns balls into a schedule. An unused radius goes to the first vertex not yet burning. */
final class Filler {
  private static final int UNUSED = -1;

  private final Graph graph;
  private final long[] burnsAt;
  private final Frontier frontier;
  private int unburned;
  private int unburnedBefore;

  private Filler(Graph graph) {
    this.graph = graph;
    this.burnsAt = new long[graph.vertexCount()];
    this.frontier = new Frontier(graph);
    Arrays.fill(burnsAt, Graph.FAR);
  }

  static int[] schedule(Graph graph, List<Center> centers, int length) {
    int[] schedule = new int[length];
    Arrays.fill(schedule, UNUSED);
    for (Center center : centers) {
      schedule[length - 1 - center.radius()] = center.vertex();
    }
    int end = length;
    while (end > 0 && schedule[end - 1] != UNUSED) {
      end--;
    }
    if (end > 0) {
      new Filler(graph).fill(schedule, end);
    }
    return schedule;
  }

  private void fill(int[] schedule, int end) {
    for (int step = 0; step < end; step++) {
      long now = graph.reach(step);
      spreadUntil(now);
      if (schedule[step] == UNUSED) {
        schedule[step] = notYetBurning(step);
      }
      if (burnsAt[schedule[step]] > now) {
        burn(schedule[step], now);
      }
    }
  }

  /** Failing that, a vertex that the fire reaches only in this step; failing that, the first. */
  private int notYetBurning(int step) {
    unburned = firstBurningAfter(graph.reach(step), unburned);
    if (unburned < burnsAt.length) {
      return unburned;
    }
    unburnedBefore = firstBurningAfter(graph.reach(step - 1), unburnedBefore);
    return unburnedBefore < burnsAt.length ? unburnedBefore : 0;
  }

  private int firstBurningAfter(long time, int from) {
    int vertex = from;
    while (vertex < burnsAt.length && burnsAt[vertex] <= time) {
      vertex++;
    }
    return vertex;
  }

  private void spreadUntil(long now) {
    while (!frontier.isEmpty() && frontier.leastKey() <= now) {
      long time = frontier.leastKey();
      int vertex = frontier.pop();
      if (time == burnsAt[vertex]) {
        burn(vertex, time);
      }
    }
  }

  private void burn(int vertex, long time) {
    burnsAt[vertex] = time;
    for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
      long arrival = time + graph.length(arc);
      if (arrival < burnsAt[graph.target(arc)]) {
        burnsAt[graph.target(arc)] = arrival;
        frontier.push(graph.target(arc), arrival);
      }
    }
  }
}
