package burnlab.burn.reduction;

import burnlab.burn.Budget;
import burnlab.burn.Params;
import burnlab.burn.Reduction;
import burnlab.burn.Reduction.Outcome;
import burnlab.burn.Reduction.Step;
import burnlab.burn.verify.ScheduleVerifier;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Judges a reduction's result from elsewhere, whose sets are known to dominate. Its lower bounds
 * come with no proof, so they can only be refuted, or found again.
 */
public final class ReductionCheck {
  private ReductionCheck() {}

  /** The claims that no checker confirms, as sentences. */
  public static List<String> unchecked(Reduction found) {
    List<String> claims = new ArrayList<>();
    if (found.gammaLowerBound() > 1) {
      claims.add("The bound γ ≥ " + found.gammaLowerBound() + " has no proof.");
    }
    if (!found.steps().isEmpty()) {
      claims.add("The oracle's answer for each k has no proof.");
    }
    if (found.factor() != null) {
      claims.add("The factor " + found.factor() + " rests on those answers.");
    }
    return claims;
  }

  /**
   * Looks for fields that contradict each other or the graph, and returns what it confirmed. A
   * figure of 0 counts as left out.
   *
   * @throws IllegalArgumentException naming the first contradiction
   */
  public static List<String> check(
      DominationReduction kind, Params params, Graph graph, Reduction found) {
    checkSets(found);
    DominationNumber gamma = new DominationNumber(graph);
    gamma.offer(found.smallest());
    gamma.narrow(DominationNumber.QUICK_WORK, Budget.unlimited());
    int upper = gamma.smallest().length;
    require(
        found.gammaLowerBound() <= upper,
        "\"gammaLowerBound\" is "
            + found.gammaLowerBound()
            + ", but "
            + upper
            + " vertices dominate the graph.");
    int lastK = kind.lastK(graph.vertexCount());
    require(absentOr(found.lastK(), lastK), "\"lastK\" must be " + lastK + ".");
    require(found.steps().size() <= lastK, "There are more \"steps\" than values of k.");
    checkStop(graph, found, lastK);
    for (int k = 1; k <= found.steps().size(); k++) {
      checkStep(graph, k, kind.gadget(graph, k), found.steps().get(k - 1), upper);
    }
    checkFactor(kind, params, found, lastK, upper);
    Reduction.Converse converse = found.converse();
    return converse == null ? List.of() : List.of(checkConverse(kind, graph, converse));
  }

  /**
   * The same result with no more claimed of γ than a search here finds again, and with its factor
   * only if that bound bears it out.
   */
  public static Reduction withoutTrust(Graph graph, Reduction found, Budget budget) {
    DominationNumber gamma = new DominationNumber(graph);
    gamma.offer(found.smallest());
    try {
      for (long work : new long[] {DominationNumber.QUICK_WORK, DominationNumber.THOROUGH_WORK}) {
        if (gamma.lowerBound() < found.gammaLowerBound()) {
          gamma.narrow(work, budget);
        }
      }
    } catch (Budget.Exhausted outOfTime) {
      // The bound so far must do.
    }
    int bound = Math.max(1, Math.min(found.gammaLowerBound(), gamma.lowerBound()));
    Integer factor = found.factor();
    return new Reduction(
        found.dominatingSet(),
        found.k(),
        found.lastK(),
        found.steps(),
        found.pruned(),
        found.greedy(),
        found.smallest(),
        bound,
        factor != null && found.dominatingSet().length <= (long) factor * bound ? factor : null,
        found.converse());
  }

  private static void checkSets(Reduction found) {
    for (int[] set : found.sets()) {
      require(members(set).size() == set.length, "A dominating set names a vertex twice.");
      require(found.smallest().length <= set.length, "\"smallestSet\" is not the smallest set.");
    }
    require(
        members(found.dominatingSet()).containsAll(members(found.pruned())),
        "\"prunedSet\" is not part of \"dominatingSet\".");
  }

  private static void checkStop(Graph graph, Reduction found, int lastK) {
    Integer stop = found.k();
    List<Step> steps = found.steps();
    require(
        stop == null || (stop >= 1 && stop <= lastK && absentOr(steps.size(), stop)),
        "\"k\" is not the last of the \"steps\".");
    for (Step step : steps) {
      Outcome impossible = Objects.equals(stop, step.k()) ? Outcome.NO : Outcome.YES;
      require(step.outcome() != impossible, "\"k\" is not where the first yes is.");
    }
    require(
        stop != null || steps.isEmpty() || found.dominatingSet().length == graph.vertexCount(),
        "\"k\" is null, but \"dominatingSet\" is not all vertices.");
  }

  private static void checkStep(Graph graph, int k, Gadget gadget, Step step, int gammaUpperBound) {
    String which = "The step for k = " + k;
    int threshold = gadget.threshold();
    require(
        step.k() == k
            && DominationReduction.fits(graph, gadget)
            && absentOr(step.vertices(), gadget.vertexCount())
            && absentOr(step.edges(), gadget.edgeCount())
            && absentOr(step.threshold(), threshold),
        which + " does not describe that gadget.");
    int converseLength = gadget.coveringRadius() + gammaUpperBound;
    require(
        step.lowerBound() <= converseLength,
        which
            + " has the lower bound "
            + step.lowerBound()
            + ", but the gadget burns in "
            + converseLength
            + " steps.");
    Integer length = step.length();
    boolean burned = length != null && length <= threshold;
    require(
        (length == null || step.lowerBound() <= length)
            && step.outcome() != (burned ? Outcome.NO : Outcome.YES),
        which + " has a length that contradicts its lower bound or its outcome.");
  }

  private static void checkFactor(
      DominationReduction kind, Params params, Reduction found, int lastK, int gammaUpperBound) {
    Integer factor = found.factor();
    if (factor != null) {
      require(
          factor == kind.exactFactor(), "\"factor\" must be " + kind.exactFactor() + " or null.");
      require(
          kind.hasExactOracle(params)
              && (found.k() != null || found.steps().size() == lastK)
              && found.steps().stream()
                  .allMatch(it -> it.outcome() == Outcome.YES || it.lowerBound() > it.threshold()),
          "\"factor\" needs an exact oracle that decided every step.");
      require(
          found.dominatingSet().length <= (long) factor * gammaUpperBound,
          "\"dominatingSet\" is larger than \"factor\" allows.");
    }
  }

  private static String checkConverse(
      DominationReduction kind, Graph graph, Reduction.Converse converse) {
    String gadgetName = "the gadget for k = " + converse.k();
    String failure = "The converse schedule does not burn " + gadgetName + ".";
    // The schedule is longer than k, which keeps a false k from asking for an endless gadget.
    require(converse.k() >= 1 && converse.k() <= converse.schedule().size(), failure);
    Gadget gadget = kind.gadget(graph, converse.k());
    require(DominationReduction.fits(graph, gadget), "No run builds " + gadgetName + ".");
    Graph built = gadget.buildLabelled();
    int[] schedule = converse.schedule().stream().mapToInt(built.labels()::indexOf).toArray();
    require(
        IntStream.of(schedule).allMatch(vertex -> vertex >= 0)
            && ScheduleVerifier.unburned(built, schedule).length == 0,
        failure);
    return "The converse schedule burns " + gadgetName + ".";
  }

  private static Set<Integer> members(int[] set) {
    return IntStream.of(set).boxed().collect(Collectors.toSet());
  }

  private static boolean absentOr(long stated, long actual) {
    return stated == 0 || stated == actual;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
