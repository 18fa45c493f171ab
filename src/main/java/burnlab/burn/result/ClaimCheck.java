package burnlab.burn.result;

import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Certificate;
import burnlab.burn.Guess;
import burnlab.burn.Result;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.problem.Objective;
import burnlab.burn.problem.ResultFields;
import burnlab.burn.problem.Strictness;
import burnlab.burn.verify.Fire;
import burnlab.burn.verify.ScheduleVerifier;
import burnlab.graph.Components;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks each claim in a result's JSON against the graph, and the fields against each other. */
public final class ClaimCheck {
  /** They tell how the result came about, which only running it again can show. */
  private static final List<String> HISTORY =
      List.of(
          "algorithm",
          "params",
          "seed",
          "version",
          "stopped",
          "seconds",
          "work",
          "guarantee",
          "guesses",
          WarmStart.FIELD);

  private final Graph graph;
  private final JsonNode json;
  private final List<String> confirmed = new ArrayList<>();
  private final List<String> unchecked = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private @Nullable BoundCheck bound;

  /** {@code proof} is the result's proof file, if one came with it. */
  public ClaimCheck(Graph graph, JsonNode json, @Nullable Certificate proof, Budget budget) {
    this.graph = graph;
    this.json = json;
    try {
      Result result = ResultJson.read(graph, json);
      problems.addAll(otherReading(graph, json));
      fields(result);
      int[] schedule = result.schedule();
      if (schedule != null) {
        schedule(schedule, result.centers());
      }
      bound(result, proof, budget);
      Objectives.of(result.problem())
          .check(
              graph,
              result,
              Catalogue.find(result.algorithm()).orElse(null),
              new Objective.Claims(confirmed, unchecked, problems));
      history();
    } catch (IllegalArgumentException malformed) {
      problems.add(String.valueOf(malformed.getMessage()));
    }
  }

  public ResultCheck report() {
    Stream<String> undecided =
        Stream.ofNullable(bound)
            .filter(it -> !it.accepted() && !it.rejected())
            .map(
                it ->
                    claim(it.certificate())
                        + " could not be checked in time. "
                        + it.verdict().reason());
    return new ResultCheck(
        List.copyOf(confirmed),
        List.copyOf(unchecked),
        Stream.concat(problems.stream(), undecided).toList());
  }

  /** The verdict on the bound, which may be undecided; null if any claim is false or malformed. */
  public @Nullable BoundCheck boundUnlessRefuted() {
    return problems.isEmpty() ? bound : null;
  }

  /**
   * A result about another reading of the file is about another graph, even if its claims hold here
   * too.
   */
  public static List<String> otherReading(Graph graph, JsonNode json) {
    List<String> problems = new ArrayList<>();
    JsonNode scale = json.path("scale");
    if (json.hasNonNull("scale") && !(scale.isNumber() && sameNumber(scale, graph.scale()))) {
      problems.add(
          "The result is for the scale "
              + scale
              + ", but the graph was read with "
              + graph.scale().toPlainString()
              + ".");
    }
    if (json.path("lengths").asText().equals("unit")
        && graph.edgeCount() > 0
        && !(graph.uniform() && graph.decimalLength(0).compareTo(BigDecimal.ONE) == 0)) {
      problems.add("The result is for unit lengths, but the graph was read with others.");
    }
    Integer stated = ResultFields.wholeOrNull(json, "components");
    if (stated != null && stated != Components.of(graph).count()) {
      problems.add(
          "The result is for "
              + stated
              + " components, but the graph has "
              + Components.of(graph).count()
              + ".");
    }
    return problems;
  }

  /** A caller's mapper may have read the number as a double. */
  private static boolean sameNumber(JsonNode stated, BigDecimal exact) {
    return stated.isDouble()
        ? stated.doubleValue() == exact.doubleValue()
        : stated.decimalValue().compareTo(exact) == 0;
  }

  private void fields(Result result) {
    Integer length = ResultFields.wholeOrNull(json, "length");
    if (json.has("length") && !Objects.equals(length, result.length())) {
      int entries = json.path("schedule").size();
      problems.add("\"length\" is " + length + ", but the schedule has " + entries + " entries.");
    }
    // A result that states no bound cannot be faulted for not calling itself optimal.
    if (json.hasNonNull("lowerBound") || json.path("optimal").asBoolean()) {
      String how = result.optimal() ? "are equal" : "differ";
      expect("optimal", result.optimal(), "the length and the lower bound " + how);
    }
    if (json.hasNonNull("certificate") && !json.hasNonNull("lowerBound")) {
      problems.add("There is a \"certificate\", but no \"lowerBound\" for it to prove.");
    }
    if (result.schedule() == null && !result.centers().isEmpty()) {
      problems.add("There are \"centers\", but there is no schedule.");
    }
    if (result.seconds() < 0 || result.work() < 0) {
      problems.add("\"seconds\" and \"work\" cannot be negative.");
    }
    if (json.hasNonNull(WarmStart.FIELD)
        && !WarmStart.read(graph, json.get(WarmStart.FIELD)).precedes(result)) {
      problems.add("The result is worse than its \"start\".");
    }
    // On rounded lengths, a guess may have found a schedule that the exact ones then refused.
    int shortest = graph.rounded() ? 1 : result.lowerBound();
    for (Guess guess : result.guesses()) {
      if (guess.length() == null ? guess.accepted() : guess.length() < shortest) {
        problems.add(
            "The guess g = "
                + guess.g()
                + " claims success without a length that the lower bound allows.");
      }
    }
  }

  private void schedule(int[] schedule, List<Center> centers) {
    Fire fire = Fire.of(graph, schedule);
    if (fire.allBurnedAt() == 0) {
      int[] unburned = ScheduleVerifier.unburned(graph, schedule);
      problems.add("The schedule leaves unburned: " + ResultFields.some(graph, unburned) + ".");
      return;
    }
    confirmed.add("The schedule burns the graph in " + schedule.length + " steps.");
    confirmed.add(Strictness.of(fire).sentence());
    expect("strict", fire.strict(), "the schedule is" + (fire.strict() ? "" : " not"));
    Integer step = ResultFields.wholeOrNull(json, "allBurnedAt");
    if (step != null && step != fire.allBurnedAt()) {
      problems.add("\"allBurnedAt\" is " + step + ", but it is step " + fire.allBurnedAt() + ".");
    }
    BitSet radii = new BitSet();
    for (Center center : centers) {
      int radius = center.radius();
      if (radius < 0
          || radius >= schedule.length
          || radii.get(radius)
          || schedule[schedule.length - 1 - radius] != center.vertex()) {
        problems.add("The center of radius " + radius + " is not the schedule's.");
        return;
      }
      radii.set(radius);
    }
  }

  private void bound(Result result, @Nullable Certificate proof, Budget budget) {
    Certificate stated = result.certificate();
    boolean claimed = json.hasNonNull("lowerBound");
    Certificate certificate = proof == null ? stated : proof;
    if (claimed && certificate.lowerBound() != stated.lowerBound()) {
      notProved(stated, "The proof is of the bound " + certificate.lowerBound() + ".");
    } else if (claimed && json.hasNonNull("certificate") && !sameWitnesses(stated, certificate)) {
      notProved(stated, "The proof's witnesses or weights are not those of \"certificate\".");
    } else if (result.length() != null && certificate.lowerBound() > result.length()) {
      notProved(certificate, "The schedule has only " + result.length() + " steps.");
    } else {
      bound =
          proof == null
              ? BoundCheck.of(graph, stated, budget)
              : BoundCheck.ofFile(graph, proof, budget);
      if (bound.rejected()) {
        notProved(certificate, bound.verdict().reason());
      } else if (bound.accepted()
          && Objectives.of(result.problem()).provesBounds()
          && (claimed || proof != null)) {
        confirmed.add(
            claim(certificate)
                + " is proved by its "
                + (proof == null ? "certificate." : "proof."));
      }
    }
  }

  private void notProved(Certificate certificate, String reason) {
    problems.add(claim(certificate) + " is not proved. " + reason);
  }

  public static boolean sameWitnesses(Certificate one, Certificate other) {
    return Arrays.equals(one.vertices(), other.vertices())
        && Arrays.equals(one.weights(), other.weights());
  }

  private static String claim(Certificate certificate) {
    return "The lower bound " + certificate.lowerBound();
  }

  private void history() {
    List<String> given =
        HISTORY.stream()
            .filter(
                field ->
                    json.hasNonNull(field)
                        && !(json.get(field).isContainerNode() && json.get(field).isEmpty()))
            .toList();
    if (!given.isEmpty()) {
      unchecked.add("How the result was found: " + String.join(", ", given) + ".");
    }
  }

  private void expect(String field, boolean value, String truth) {
    if (json.hasNonNull(field) && !json.get(field).equals(BooleanNode.valueOf(value))) {
      problems.add("\"" + field + "\" is " + json.get(field) + ", but " + truth + ".");
    }
  }
}
