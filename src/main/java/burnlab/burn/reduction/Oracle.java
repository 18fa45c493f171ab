package burnlab.burn.reduction;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Reduction.Outcome;
import burnlab.burn.Reduction.Step;
import burnlab.burn.Stopped;
import burnlab.burn.best.Best;
import burnlab.graph.Graph;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A burning algorithm, asked whether a gadget burns within its threshold. */
record Oracle(Algorithm algorithm) {
  // Building the gadget is paid for, so that many easy steps still notice the time limit.
  private static final int WORK_TO_BUILD_EDGE = 4;
  private static final int WORK_TO_ASK = 100;

  /** The step for the table, and after a yes the dominating set that the schedule maps to. */
  record Answer(Step step, int @Nullable [] dominatingSet) {}

  boolean exact() {
    return algorithm instanceof Best;
  }

  boolean randomized() {
    return algorithm.randomized(params(1));
  }

  /** Answers with what is known when {@code slice} ends. */
  Answer ask(int k, Gadget gadget, long seed, Budget slice) {
    Findings findings = new Findings();
    Graph graph = gadget.build();
    int threshold = gadget.threshold();
    boolean finished;
    try {
      slice.spend(WORK_TO_BUILD_EDGE * gadget.edgeCount() + WORK_TO_ASK);
      algorithm.run(graph, params(threshold), seed, slice, findings);
      finished = slice.stopped() == Stopped.FINISHED;
    } catch (Budget.Exhausted cutShort) {
      finished = false;
    }
    int[] schedule =
        findings.length() > threshold ? null : Burner.verifiedSchedule(graph, findings);
    boolean refused = findings.lowerBound() > threshold || (finished && !exact());
    Step step =
        new Step(
            k,
            gadget.vertexCount(),
            gadget.edgeCount(),
            threshold,
            findings.length() == 0 ? null : findings.length(),
            findings.lowerBound(),
            schedule != null ? Outcome.YES : refused ? Outcome.NO : Outcome.UNDECIDED);
    return new Answer(step, schedule == null ? null : originals(gadget, schedule));
  }

  private static int[] originals(Gadget gadget, int[] schedule) {
    return IntStream.of(schedule)
        .flatMap(v -> IntStream.of(gadget.originals(v)))
        .distinct()
        .sorted()
        .toArray();
  }

  /** The exact solver need only decide the threshold; the others search for g as they always do. */
  private Params params(int threshold) {
    return Params.parse(
        algorithm.parameters(), exact() ? Map.of("g", Integer.toString(threshold)) : Map.of());
  }
}
