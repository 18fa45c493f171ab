package burnlab.burn;

import burnlab.burn.verify.ScheduleVerifier;
import burnlab.graph.Graph;
import java.util.List;
import java.util.Map;

/** Runs an algorithm and verifies what it found. */
public final class Burner {
  private Burner() {}

  public static Result solve(
      Graph graph, Algorithm algorithm, Params params, long seed, Budget budget, Findings findings) {
    long start = System.nanoTime();
    try {
      algorithm.run(graph, params, seed, budget, findings);
    } catch (Budget.Exhausted stopped) {
      // The findings hold the best so far.
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    List<Center> centers = findings.centers();
    int[] schedule = null;
    if (centers != null) {
      schedule = new int[findings.length()];
      for (Center center : centers) {
        schedule[schedule.length - 1 - center.radius()] = center.vertex();
      }
      verify(graph, schedule);
    }
    return new Result(
        algorithm.id(), params, seed, Version.CURRENT, schedule, centers == null ? List.of() : centers,
        findings.certificate(), findings.guesses(), findings.notes(), budget.stopped(), seconds, budget.work(), null);
  }

  public static Result submitted(Graph graph, int[] schedule, Budget budget) {
    verify(graph, schedule);
    return new Result(
        "submitted", Params.parse(List.of(), Map.of()), 0, Version.CURRENT, schedule, List.of(),
        Certificate.trivial(), List.of(), List.of(), Stopped.FINISHED, 0, budget.work(), null);
  }

  private static void verify(Graph graph, int[] schedule) {
    if (ScheduleVerifier.unburned(graph, schedule).length > 0) {
      throw new IllegalStateException("The verifier rejected the schedule.");
    }
  }
}
