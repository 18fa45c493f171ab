package burnlab.burn.reduction;

import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Reduction;
import burnlab.burn.Reduction.Outcome;
import burnlab.burn.Reduction.Step;
import burnlab.burn.Stopped;
import burnlab.burn.verify.ScheduleVerifier;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a reduction's loop over k so that no hard step can use up the budget. Each step gets a slice
 * of work; those left undecided are asked again, with three times as much, until none is left.
 */
final class ReductionLoop {
  // A step's first slice: enough for most small gadgets, and for a first schedule of a large one.
  private static final long FIRST_SLICE = 20_000_000;
  private static final long FIRST_SLICE_PER_EDGE = 400;
  // Each retry starts afresh, so tripling keeps the repeated work to half of the last slice.
  private static final int GROWTH = 3;
  // Keeps a slice within 64 bits.
  private static final long MAX_GROWTH = 1L << 28;

  private final DominationReduction reduction;
  private final Graph graph;
  private final Oracle oracle;
  private final long seed;
  private final Findings findings;
  private final int lastK;
  private final DominationNumber gamma;
  private final List<Step> steps = new ArrayList<>();
  private int @Nullable [] dominatingSet;

  ReductionLoop(
      DominationReduction reduction, Graph graph, Oracle oracle, long seed, Findings findings) {
    this.reduction = reduction;
    this.graph = graph;
    this.oracle = oracle;
    this.seed = seed;
    this.findings = findings;
    this.lastK = reduction.lastK(graph.vertexCount());
    this.gamma = new DominationNumber(graph);
  }

  void run(Budget budget) {
    try {
      gamma.narrow(DominationNumber.QUICK_WORK, budget);
      raiseK(budget);
      for (long growth = GROWTH; anyUndecided(); growth = Math.min(GROWTH * growth, MAX_GROWTH)) {
        // The largest k is the likeliest to turn into a yes.
        for (int k = steps.size(); k >= 1; k--) {
          if (steps.get(k - 1).outcome() == Outcome.UNDECIDED) {
            ask(k, reduction.gadget(graph, k), growth, budget);
          }
        }
        gamma.narrow(growth * DominationNumber.QUICK_WORK, budget);
      }
      findings.announce("finding the domination number");
      gamma.narrow(DominationNumber.THOROUGH_WORK, budget);
    } catch (Budget.Exhausted stopped) {
      // The steps so far stand, and the budget knows that it ended.
    }
    findings.conclude(conclusion());
  }

  private void raiseK(Budget budget) {
    for (int k = 1; k <= lastK && dominatingSet == null; k++) {
      Gadget gadget = reduction.gadget(graph, k);
      if (!DominationReduction.fits(graph, gadget)) {
        findings.note(
            "The gadget for k = "
                + k
                + " would have "
                + gadget.vertexCount()
                + " vertices and "
                + gadget.edgeCount()
                + " edges, too many to build, so no larger k was tried.");
        return;
      }
      ask(k, gadget, 1, budget);
    }
  }

  private void ask(int k, Gadget gadget, long growth, Budget budget) {
    findings.announce("asking the oracle about k = " + k);
    long work = growth * (FIRST_SLICE + FIRST_SLICE_PER_EDGE * gadget.edgeCount());
    Oracle.Answer answer = oracle.ask(k, gadget, seed, budget.slice(work));
    if (k > steps.size()) {
      steps.add(answer.step());
    } else if (answer.step().outcome() != Outcome.UNDECIDED || !ended(budget)) {
      steps.set(k - 1, answer.step());
    }
    if (answer.dominatingSet() != null) {
      dominatingSet = answer.dominatingSet();
      steps.subList(k, steps.size()).clear();
      gamma.offer(DominatingSets.pruned(graph, answer.dominatingSet()));
    }
    budget.spend(0);
  }

  private static boolean ended(Budget budget) {
    return budget.stopped() != Stopped.FINISHED;
  }

  private boolean anyUndecided() {
    return steps.stream().anyMatch(step -> step.outcome() == Outcome.UNDECIDED);
  }

  private Reduction conclusion() {
    int[] set =
        dominatingSet != null ? dominatingSet : IntStream.range(0, graph.vertexCount()).toArray();
    int[] pruned = DominatingSets.pruned(graph, set);
    gamma.offer(pruned);
    boolean allDecided = !anyUndecided() && (dominatingSet != null || steps.size() == lastK);
    return new Reduction(
        set,
        dominatingSet == null ? null : steps.size(),
        lastK,
        List.copyOf(steps),
        pruned,
        gamma.greedy(),
        gamma.smallest(),
        gamma.lowerBound(),
        oracle.exact() && allDecided ? reduction.exactFactor() : null,
        converse(dominatingSet == null ? 1 : steps.size(), gamma.smallest()));
  }

  /** The theorem's other direction: the set's t vertices are lit first, and the rest is filler. */
  private Reduction.@Nullable Converse converse(int k, int[] set) {
    Gadget gadget = reduction.gadget(graph, k);
    if (!DominationReduction.fits(graph, gadget)) {
      return null;
    }
    int[] schedule = Arrays.copyOf(set, set.length + gadget.coveringRadius());
    if (ScheduleVerifier.unburned(gadget.build(), schedule).length > 0) {
      throw new IllegalStateException("The verifier rejected the schedule on the gadget.");
    }
    return new Reduction.Converse(k, IntStream.of(schedule).mapToObj(gadget::label).toList());
  }
}
