package burnlab.burn.problem;

import burnlab.burn.Algorithm;
import burnlab.burn.Params;
import burnlab.burn.Problem;
import burnlab.burn.Result;
import burnlab.burn.best.Best;
import burnlab.burn.paper.GuessingAlgorithm;
import burnlab.burn.verify.Fire;
import burnlab.graph.Graph;

/** The burning number. */
public record BurningObjective() implements Objective {
  private static final Wording WORDING =
      new Wording(
          "b",
          "schedule lengths",
          "the mean length over the best proved lower bound",
          "for burning",
          "One value for the burning number b is proved; a range gives the best bounds known.",
          "lowerBound",
          "upperBound");

  /** What {@link Best#bytesNeeded} supposes, and {@code best} takes unless told otherwise. */
  private static final int USUAL_THREADS = 2;

  @Override
  public String key() {
    return "burning";
  }

  @Override
  public Problem problem() {
    return Problem.BURNING;
  }

  @Override
  public Wording wording() {
    return WORDING;
  }

  @Override
  public String solutionField() {
    return "schedule";
  }

  @Override
  public boolean provesBounds() {
    return true;
  }

  @Override
  public boolean resumes(Algorithm algorithm) {
    return algorithm instanceof Best;
  }

  @Override
  public long bytesNeeded(Algorithm algorithm, Params params, long vertices, long edges) {
    return algorithm instanceof GuessingAlgorithm
        ? 116 * vertices + 24 * edges // A renumbered copy of the graph, and a few arrays.
        : Best.bytesNeeded(vertices, edges)
            * Math.max(USUAL_THREADS, threads(algorithm, params))
            / USUAL_THREADS;
  }

  @Override
  public int threads(Algorithm algorithm, Params params) {
    return params.has("threads")
        ? params.whole("threads")
        : algorithm instanceof Best ? USUAL_THREADS : 1;
  }

  @Override
  public String describe(Graph graph, Result result, boolean proofChecked) {
    int[] schedule = result.schedule();
    String caveat =
        proofChecked ? "" : "  The lower bound was not checked; \"burnlab verify\" does that.\n";
    if (schedule == null) {
      return "no schedule found; b ≥ " + result.lowerBound() + "\n" + caveat;
    }
    return (result.optimal() && proofChecked
            ? "b = " + schedule.length + ", proved optimal"
            : result.lowerBound() + " ≤ b ≤ " + schedule.length)
        + ("\n  schedule: " + ResultFields.text(graph, schedule, schedule.length))
        + ("\n  " + Strictness.of(Fire.of(graph, schedule)).sentence() + "\n")
        + caveat;
  }
}
