package burnlab.format.internal.draft;

import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Spots lengths so long or so short against one step that burning the graph is no puzzle. */
final class TrivialLengths {
  private TrivialLengths() {}

  static Optional<String> warning(Graph graph) {
    if (!graph.weighted() || graph.edgeCount() == 0) {
      return Optional.empty();
    }
    int n = graph.vertexCount();
    long farthest = graph.reach(n - 1);
    int arcs = 2 * graph.edgeCount();
    long uncrossable = IntStream.range(0, arcs).filter(arc -> graph.length(arc) > farthest).count();
    if (uncrossable >= 0.9 * arcs) {
      return Optional.of(
          "The lengths are so long against one step that fire crosses "
              + (uncrossable == arcs ? "no edge" : "hardly any edge")
              + " in time, so the answer is trivial. Set a larger scale, or lengths=ignore.");
    }
    if (n > 2 && eachComponentBurnsInOneStep(graph)) {
      return Optional.of(
          "The lengths are so short that fire crosses a whole component in one step, so the answer is trivial. Set a smaller scale, or lengths=ignore.");
    }
    return Optional.empty();
  }

  /** Dijkstra's search from the first vertex of each component, no farther than one step. */
  private static boolean eachComponentBurnsInOneStep(Graph graph) {
    record Visit(int vertex, long distance) {}
    long[] distance = new long[graph.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    var queue = new PriorityQueue<>(Comparator.comparingLong(Visit::distance));
    for (int root = 0; root < distance.length; root++) {
      if (distance[root] == Long.MAX_VALUE) {
        distance[root] = 0;
        queue.add(new Visit(root, 0));
      }
      for (Visit visit; (visit = queue.poll()) != null; ) {
        if (visit.distance() > distance[visit.vertex()]) {
          continue;
        }
        if (visit.distance() > graph.ticksPerStep()) {
          return false;
        }
        for (int arc = graph.firstArc(visit.vertex()); arc < graph.endArc(visit.vertex()); arc++) {
          long through = visit.distance() + graph.length(arc);
          if (through < distance[graph.target(arc)]) {
            distance[graph.target(arc)] = through;
            queue.add(new Visit(graph.target(arc), through));
          }
        }
      }
    }
    return true;
  }
}
