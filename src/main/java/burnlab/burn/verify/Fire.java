package burnlab.burn.verify;

import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The course of a schedule: when each vertex burns, and which source reaches it first. */
public final class Fire {
  private final int[] steps;
  private final int[] sources;
  private final int length;

  /** Fire reaches {@code vertex} in {@code step}, with {@code spare} ticks of that step left. */
  private record Arrival(int step, long spare, int source, int vertex) {}

  private Fire(int vertices, int length) {
    this.steps = new int[vertices];
    this.sources = new int[vertices];
    this.length = length;
    Arrays.fill(sources, -1);
  }

  public static Fire of(Graph graph, int[] schedule) {
    Fire fire = new Fire(graph.vertexCount(), schedule.length);
    PriorityQueue<Arrival> arrivals =
        new PriorityQueue<>(
            Comparator.comparingInt(Arrival::step)
                .thenComparingLong(arrival -> -arrival.spare())
                .thenComparingInt(Arrival::source));
    for (int i = 0; i < schedule.length; i++) {
      arrivals.add(new Arrival(i + 1, 0, i, schedule[i]));
    }
    long ticks = graph.ticksPerStep();
    for (Arrival at = arrivals.poll(); at != null; at = arrivals.poll()) {
      if (fire.steps[at.vertex()] != 0) {
        continue;
      }
      fire.steps[at.vertex()] = at.step();
      fire.sources[at.vertex()] = at.source();
      for (int arc = graph.firstArc(at.vertex()); arc < graph.endArc(at.vertex()); arc++) {
        long ahead = at.spare() - graph.length(arc);
        long step = at.step() - Math.floorDiv(ahead, ticks);
        if (step <= schedule.length
            && graph.length(arc) < Graph.FAR
            && fire.steps[graph.target(arc)] == 0) {
          arrivals.add(
              new Arrival((int) step, Math.floorMod(ahead, ticks), at.source(), graph.target(arc)));
        }
      }
    }
    return fire;
  }

  /** The step, from 1, at which the vertex burns; 0 if it never does. */
  public int step(int vertex) {
    return steps[vertex];
  }

  /** The index in the schedule of the fire that reaches the vertex first; -1 if none does. */
  public int source(int vertex) {
    return sources[vertex];
  }

  /** How many vertices burn by the end of each step. */
  public int[] burnedByStep() {
    int[] burned = new int[length];
    Arrays.stream(steps).filter(step -> step > 0).forEach(step -> burned[step - 1]++);
    Arrays.parallelPrefix(burned, Integer::sum);
    return burned;
  }
}
