package burnlab.burn.verify;

import burnlab.graph.Graph;
import java.util.stream.IntStream;

/** Decides whether a schedule burns a graph. */
public final class ScheduleVerifier {
  private ScheduleVerifier() {}

  /** The vertices that the schedule leaves unburned; none if it is valid. */
  public static int[] unburned(Graph graph, int[] schedule) {
    Fire fire = Fire.of(graph, schedule);
    return IntStream.range(0, graph.vertexCount()).filter(v -> fire.step(v) == 0).toArray();
  }
}
