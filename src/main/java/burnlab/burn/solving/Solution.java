package burnlab.burn.solving;

import burnlab.burn.Center;
import burnlab.burn.search.ScheduleFiller;
import burnlab.burn.verify.ScheduleVerifier;
import burnlab.graph.Graph;
import java.util.List;
import java.util.stream.IntStream;

/** A whole schedule, and the balls in it that cover the graph. */
public record Solution(int[] schedule, List<Center> centers) {

  public static Solution of(Graph graph, List<Center> centers, boolean strict) {
    if (!strict) {
      return new Solution(ScheduleFiller.schedule(graph, centers), centers);
    }
    int[] schedule = ScheduleFiller.strictSchedule(graph, centers);
    int last = schedule.length - 1;
    boolean unmoved =
        centers.stream()
            .allMatch(it -> it.radius() <= last && schedule[last - it.radius()] == it.vertex());
    return new Solution(
        schedule,
        unmoved
            ? centers
            : IntStream.rangeClosed(0, last)
                .mapToObj(i -> new Center(schedule[i], last - i))
                .toList());
  }

  /** One step more makes up for any rounding, which is less than a tick on each edge. */
  public static Solution widened(Graph graph, List<Center> centers, boolean strict) {
    return of(
        graph,
        centers.stream().map(it -> new Center(it.vertex(), it.radius() + 1)).toList(),
        strict);
  }

  public boolean burns(Graph graph) {
    return ScheduleVerifier.unburned(graph, schedule).length == 0;
  }

  /** Throws unless the verifier accepts it. */
  public Solution verified(Graph graph) {
    if (!burns(graph)) {
      throw new IllegalStateException("The verifier rejected the schedule.");
    }
    return this;
  }
}
