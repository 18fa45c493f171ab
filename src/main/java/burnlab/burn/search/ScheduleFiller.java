package burnlab.burn.search;

import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.List;

/** Turns balls into a schedule. An unused radius goes to the first vertex not yet burning. */
public final class ScheduleFiller {
  private static final int UNUSED = -1;

  private final Budget budget = Budget.unlimited();
  private final RenumberedGraph renumbered;
  private final ArrivalTimes arrivals;
  private int unburned;
  private int unburnedBefore;

  private ScheduleFiller(Graph graph) {
    this.renumbered = new RenumberedGraph(graph, budget);
    this.arrivals = new ArrivalTimes(renumbered);
  }

  public static int[] schedule(Graph graph, List<Center> centers) {
    int[] schedule = withGaps(centers);
    int end = schedule.length;
    while (end > 0 && schedule[end - 1] != UNUSED) {
      end--;
    }
    if (end > 0) {
      new ScheduleFiller(graph).fill(schedule, end);
    }
    return schedule;
  }

  /**
   * Also moves each source that an earlier fire has passed, whose ball therefore adds nothing, and
   * ends with the step in which the last vertex burns.
   */
  public static int[] strictSchedule(Graph graph, List<Center> centers) {
    return new ScheduleFiller(graph).fillStrictly(withGaps(centers));
  }

  private static int[] withGaps(List<Center> centers) {
    int length = 1 + centers.stream().mapToInt(Center::radius).max().orElseThrow();
    int[] schedule = new int[length];
    Arrays.fill(schedule, UNUSED);
    for (Center center : centers) {
      schedule[length - 1 - center.radius()] = center.vertex();
    }
    return schedule;
  }

  private int[] fillStrictly(int[] schedule) {
    arrivals.reset(renumbered.reach(schedule.length - 1) + 1, budget);
    int step = 0;
    for (; step < schedule.length && unburned < renumbered.size(); step++) {
      long now = renumbered.reach(step);
      unburned = firstBurningAfter(now, unburned);
      if (schedule[step] == UNUSED || burnsAt(schedule[step]) < now) {
        schedule[step] = unburned < renumbered.size() ? unburned : lastToBurn();
      }
      arrivals.light(renumbered.renumbered(schedule[step]), now, budget);
      unburned = firstBurningAfter(now, unburned);
    }
    return Arrays.copyOf(schedule, step);
  }

  private int lastToBurn() {
    int last = 0;
    for (int vertex = 1; vertex < renumbered.size(); vertex++) {
      last = burnsAt(vertex) > burnsAt(last) ? vertex : last;
    }
    return last;
  }

  private long burnsAt(int vertex) {
    return arrivals.time(renumbered.renumbered(vertex));
  }

  private void fill(int[] schedule, int end) {
    arrivals.reset(renumbered.reach(end - 1) + 1, budget);
    for (int step = 0; step < end; step++) {
      if (schedule[step] == UNUSED) {
        schedule[step] = notYetBurning(step);
      }
      arrivals.light(renumbered.renumbered(schedule[step]), renumbered.reach(step), budget);
    }
  }

  /** Failing that, a vertex that the fire reaches only in this step; failing that, the first. */
  private int notYetBurning(int step) {
    unburned = firstBurningAfter(renumbered.reach(step), unburned);
    if (unburned < renumbered.size()) {
      return unburned;
    }
    unburnedBefore = firstBurningAfter(renumbered.reach(step - 1), unburnedBefore);
    return unburnedBefore < renumbered.size() ? unburnedBefore : 0;
  }

  private int firstBurningAfter(long time, int from) {
    int vertex = from;
    while (vertex < renumbered.size() && burnsAt(vertex) <= time) {
      vertex++;
    }
    return vertex;
  }
}
