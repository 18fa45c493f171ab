package burnlab.burn.reduction;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Params;
import burnlab.burn.Problem;
import burnlab.burn.Reduction;
import burnlab.burn.Result;
import burnlab.burn.best.Best;
import burnlab.burn.problem.BurningObjective;
import burnlab.burn.problem.Objective;
import burnlab.burn.problem.ResultFields;
import burnlab.burn.verify.DominationVerifier;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The domination number. Its sets are verified, but no checker has seen its lower bounds. */
public record DominationObjective() implements Objective {
  private static final Wording WORDING =
      new Wording(
          "γ",
          "sizes of dominating sets",
          "the mean size over that of the smallest dominating set known",
          "for a reduction",
          "γ is the domination number; * marks a minimum that the solver found but no checker has confirmed.",
          "uncheckedGammaLowerBound",
          "gammaUpperBound");

  @Override
  public String key() {
    return "domination";
  }

  @Override
  public Problem problem() {
    return Problem.DOMINATION;
  }

  @Override
  public Wording wording() {
    return WORDING;
  }

  @Override
  public String solutionField() {
    return "dominatingSet";
  }

  @Override
  public boolean provesBounds() {
    return false;
  }

  @Override
  public int uncheckedLowerBound(JsonNode result) {
    return result.path("gammaLowerBound").asInt();
  }

  @Override
  public int upperBound(JsonNode result) {
    return result.path("smallestSet").size();
  }

  @Override
  public boolean resumes(Algorithm algorithm) {
    return false;
  }

  @Override
  public long bytesNeeded(Algorithm algorithm, Params params, long vertices, long edges) {
    // The last k is n, but a subdivided graph stops growing at a fixed size.
    long gadget =
        algorithm instanceof ReduceSubdivision
            ? Math.min(DominationReduction.LARGEST_GADGET, 2 * vertices * edges)
            : 0;
    long gadgetItself = 40 * gadget; // A vertex and an edge for each.
    return Best.bytesNeeded(vertices, edges) + gadgetItself + Best.bytesNeeded(gadget, gadget);
  }

  @Override
  public int threads(Algorithm algorithm, Params params) {
    Best best = new Best();
    return params.text("oracle").equals(best.id())
        ? new BurningObjective().threads(best, params)
        : 1;
  }

  @Override
  public void write(Graph graph, Result result, ObjectNode json) {
    ReductionJson.write(graph, reduction(result), json);
  }

  @Override
  public void upgrade(ObjectNode json) {
    ReductionJson.markUnchecked(json);
  }

  @Override
  public void check(Graph graph, Result result, @Nullable Algorithm algorithm, Claims claims) {
    Reduction reduction = reduction(result);
    for (int[] set : reduction.sets()) {
      int[] missed = DominationVerifier.undominated(graph, set);
      if (missed.length > 0) {
        claims.problems().add("A dominating set misses: " + ResultFields.some(graph, missed) + ".");
        return;
      }
    }
    claims
        .confirmed()
        .add("The set of " + reduction.dominatingSet().length + " vertices dominates the graph.");
    claims.unchecked().addAll(ReductionCheck.unchecked(reduction));
    if (algorithm instanceof DominationReduction kind) {
      claims.confirmed().addAll(ReductionCheck.check(kind, result.params(), graph, reduction));
    } else if (reduction.converse() != null) {
      claims.unchecked().add("The converse schedule is for an unknown reduction.");
    }
  }

  @Override
  public Result withoutTrust(Graph graph, Result result, Budget budget) {
    return result.withReduction(ReductionCheck.withoutTrust(graph, reduction(result), budget));
  }

  @Override
  public String describe(Graph graph, Result result, boolean proofChecked) {
    Reduction found = reduction(result);
    int[] set = found.dominatingSet();
    StringBuilder text = new StringBuilder("a dominating set of size " + set.length);
    text.append(found.k() == null ? ", the fallback" : ", at k = " + found.k());
    text.append("; γ ≤ " + found.smallest().length + "\n");
    text.append("  set: " + ResultFields.text(graph, set, set.length) + "\n");
    text.append("  unchecked: γ ≥ " + found.gammaLowerBound() + ", and the oracle's answers\n");
    for (Reduction.Step step : found.steps()) {
      text.append(
          "  k = " + step.k() + ": length " + (step.length() == null ? "none" : step.length()));
      text.append(", threshold " + step.threshold() + ", ");
      text.append(step.outcome().name().toLowerCase(Locale.ROOT) + "\n");
    }
    return text.toString();
  }

  private static Reduction reduction(Result result) {
    return requireNonNull(result.reduction());
  }
}
