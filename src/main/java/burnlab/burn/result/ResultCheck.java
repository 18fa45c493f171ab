package burnlab.burn.result;

import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Reduction;
import burnlab.burn.Result;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.burn.reduction.DominationReduction;
import burnlab.burn.reduction.ReductionCheck;
import burnlab.burn.verify.DominationVerifier;
import burnlab.burn.verify.ScheduleVerifier;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the checkers say of a result from anywhere, trusting none of its fields.
 *
 * @param confirmed each claim that holds, as a sentence
 * @param unchecked each claim that comes with no proof, and is neither confirmed nor refuted
 * @param problems each claim that is false, malformed or could not be checked in time
 */
public record ResultCheck(List<String> confirmed, List<String> unchecked, List<String> problems) {
  // Checking a hard proof can take as long as finding it; "burnlab verify" has no such limit.
  private static final Duration QUICK_CHECK = Duration.ofMillis(400);
  private static final int LABELS_NAMED = 10;

  public boolean passed() {
    return problems.isEmpty();
  }

  public static ResultCheck of(Graph graph, JsonNode json, Budget budget) {
    ResultCheck check = new ResultCheck(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    try {
      Result result = ResultJson.read(graph, json);
      check.schedule(graph, result, json);
      check.bound(graph, result, budget);
      if (result.reduction() != null) {
        check.reduction(graph, result, result.reduction());
      }
    } catch (IllegalArgumentException malformed) {
      check.problems.add(String.valueOf(malformed.getMessage()));
    }
    return new ResultCheck(
        List.copyOf(check.confirmed), List.copyOf(check.unchecked), List.copyOf(check.problems));
  }

  /** Throws if the checker soon finds a fault in the lower bound that a solver just gave. */
  public static void requireSoundBound(Graph graph, Result result) {
    Verdict verdict = CertificateChecker.check(graph, result.certificate(), Budget.of(QUICK_CHECK));
    if (verdict.status() == Verdict.Status.REJECTED) {
      throw new IllegalStateException("The checker rejected the lower bound: " + verdict.reason());
    }
  }

  private void schedule(Graph graph, Result result, JsonNode json) {
    Integer claimed = ResultFields.wholeOrNull(json, "length");
    if (claimed != null && !claimed.equals(result.length())) {
      int entries = json.path("schedule").size();
      problems.add("\"length\" is " + claimed + ", but the schedule has " + entries + " entries.");
    }
    if (json.path("optimal").asBoolean() && !result.optimal()) {
      problems.add("\"optimal\" is true, but the length and the lower bound differ.");
    }
    int[] schedule = result.schedule();
    if (schedule == null) {
      return;
    }
    int[] unburned = ScheduleVerifier.unburned(graph, schedule);
    if (unburned.length > 0) {
      problems.add("The schedule leaves unburned: " + some(graph, unburned) + ".");
      return;
    }
    confirmed.add("The schedule burns the graph in " + schedule.length + " steps.");
    for (Center center : result.centers()) {
      int radius = center.radius();
      if (radius < 0
          || radius >= schedule.length
          || schedule[schedule.length - 1 - radius] != center.vertex()) {
        problems.add("The center of radius " + radius + " is not the schedule's.");
        return;
      }
    }
  }

  private void bound(Graph graph, Result result, Budget budget) {
    Verdict verdict = CertificateChecker.check(graph, result.certificate(), budget);
    String claim = "The lower bound " + result.lowerBound();
    switch (verdict.status()) {
      case ACCEPTED -> {
        if (result.reduction() == null) {
          confirmed.add(claim + " is proved by its certificate.");
        }
      }
      case REJECTED -> problems.add(claim + " is not proved. " + verdict.reason());
      case UNDECIDED -> problems.add(claim + " could not be checked in time.");
    }
  }

  private void reduction(Graph graph, Result result, Reduction reduction) {
    for (int[] set : reduction.sets()) {
      int[] missed = DominationVerifier.undominated(graph, set);
      if (missed.length > 0) {
        problems.add("A dominating set misses: " + some(graph, missed) + ".");
        return;
      }
    }
    confirmed.add(
        "The set of " + reduction.dominatingSet().length + " vertices dominates the graph.");
    unchecked.addAll(ReductionCheck.unchecked(reduction));
    if (Catalogue.find(result.algorithm()).orElse(null) instanceof DominationReduction kind) {
      confirmed.addAll(ReductionCheck.check(kind, result.params(), graph, reduction));
    } else if (reduction.converse() != null) {
      unchecked.add("The converse schedule is for an unknown reduction.");
    }
  }

  private static String some(Graph graph, int[] vertices) {
    String named =
        IntStream.of(vertices)
            .limit(LABELS_NAMED)
            .mapToObj(graph::label)
            .collect(Collectors.joining(", "));
    return vertices.length <= LABELS_NAMED
        ? named
        : named + " and " + (vertices.length - LABELS_NAMED) + " more";
  }
}
