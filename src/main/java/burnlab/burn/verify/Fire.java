package burnlab.burn.verify;

import burnlab.graph.Graph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** The course of a schedule: when each vertex burns, and which source reaches it first. */
public final class Fire {
  private final int[] steps;
  private final int[] sources;
  private final int[] schedule;
  private final int length;

  /**
   * Fire reaches {@code vertex} in {@code step}, with {@code spare} ticks of that step left and a
   * {@code fraction} of one more.
   */
  private record Arrival(int step, long spare, BigDecimal fraction, int source, int vertex)
      implements Comparable<Arrival> {
    @Override
    public int compareTo(Arrival other) {
      if (step != other.step) {
        return Integer.compare(step, other.step);
      }
      int order =
          spare != other.spare
              ? Long.compare(other.spare, spare)
              : other.fraction.compareTo(fraction);
      return order != 0 ? order : Integer.compare(source, other.source);
    }
  }

  private Fire(int vertices, int[] schedule) {
    this.steps = new int[vertices];
    this.sources = new int[vertices];
    this.schedule = schedule.clone();
    this.length = schedule.length;
    Arrays.fill(sources, -1);
  }

  public static Fire of(Graph graph, int[] schedule) {
    Fire fire = new Fire(graph.vertexCount(), schedule);
    if (graph.weighted()) {
      fire.followLengths(graph, schedule);
    } else {
      fire.crossOneEdgeEachStep(graph, schedule);
    }
    return fire;
  }

  private void crossOneEdgeEachStep(Graph graph, int[] schedule) {
    int[] burning = new int[steps.length];
    int spread = 0;
    int count = 0;
    for (int step = 1; step <= length; step++) {
      for (int earlier = count; spread < earlier; spread++) {
        int from = burning[spread];
        for (int arc = graph.firstArc(from), end = graph.endArc(from); arc < end; arc++) {
          if (ignite(graph.target(arc), step, sources[from])) {
            burning[count++] = graph.target(arc);
          }
        }
      }
      if (ignite(schedule[step - 1], step, step - 1)) {
        burning[count++] = schedule[step - 1];
      }
    }
  }

  private void followLengths(Graph graph, int[] schedule) {
    PriorityQueue<Arrival> arrivals = new PriorityQueue<>();
    for (int i = 0; i < length; i++) {
      arrivals.add(new Arrival(i + 1, 0, BigDecimal.ZERO, i, schedule[i]));
    }
    Arrival[] earliest = new Arrival[steps.length];
    long ticks = graph.ticksPerStep();
    for (Arrival at = arrivals.poll(); at != null; at = arrivals.poll()) {
      if (!ignite(at.vertex(), at.step(), at.source())) {
        continue;
      }
      for (int arc = graph.firstArc(at.vertex()); arc < graph.endArc(at.vertex()); arc++) {
        int to = graph.target(arc);
        if (steps[to] != 0 || graph.length(arc) == Graph.FAR) {
          continue;
        }
        long ahead = at.spare() - graph.length(arc);
        BigDecimal fraction = at.fraction().add(graph.excess(arc));
        if (fraction.compareTo(BigDecimal.ONE) >= 0) {
          fraction = fraction.subtract(BigDecimal.ONE);
          ahead++;
        }
        long step = at.step() - Math.floorDiv(ahead, ticks);
        if (step <= length) {
          Arrival next =
              new Arrival((int) step, Math.floorMod(ahead, ticks), fraction, at.source(), to);
          if (earliest[to] == null || next.compareTo(earliest[to]) < 0) {
            earliest[to] = next;
            arrivals.add(next);
          }
        }
      }
    }
  }

  /** False if the vertex already burns. */
  private boolean ignite(int vertex, int step, int source) {
    if (steps[vertex] != 0) {
      return false;
    }
    steps[vertex] = step;
    sources[vertex] = source;
    return true;
  }

  /** The step, from 1, at which the vertex burns; 0 if it never does. */
  public int step(int vertex) {
    return steps[vertex];
  }

  /** The index in the schedule of the fire that reaches the vertex first; -1 if none does. */
  public int source(int vertex) {
    return sources[vertex];
  }

  /** The step in which the last vertex catches fire; 0 if some vertex never does. */
  public int allBurnedAt() {
    IntSummaryStatistics all = Arrays.stream(steps).summaryStatistics();
    return all.getMin() == 0 ? 0 : all.getMax();
  }

  /** Whether each source is still unburned when its step begins. */
  public boolean strict() {
    return IntStream.range(0, length).allMatch(i -> steps[schedule[i]] == i + 1);
  }

  /** How many vertices burn by the end of each step. */
  public int[] burnedByStep() {
    int[] burned = new int[length];
    Arrays.stream(steps).filter(step -> step > 0).forEach(step -> burned[step - 1]++);
    Arrays.parallelPrefix(burned, Integer::sum);
    return burned;
  }
}
