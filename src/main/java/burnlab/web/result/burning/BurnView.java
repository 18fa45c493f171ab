package burnlab.web.result.burning;

import burnlab.burn.Center;
import burnlab.burn.Result;
import burnlab.graph.Graph;
import burnlab.store.model.ProofStatus;
import burnlab.web.result.ResultView;
import burnlab.web.view.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A burning algorithm's result, as its page shows it.
 *
 * @param strictness a sentence on the schedule
 * @param shares for each source, the vertices its fire reaches first
 */
public record BurnView(
    Graph graph,
    Result result,
    ProofStatus proof,
    String strictness,
    int[] shares,
    String curvePlot,
    String sharePlot)
    implements ResultView {

  /** A longer schedule scrolls in its table, so its shares are plotted too. */
  public static final int STEPS_IN_VIEW = 12;

  private static final int MAX_LISTED_WITNESSES = 24;

  /** A step of the schedule; {@code placed} is its ball's place in the algorithm's own order. */
  public record Step(int step, String vertex, int radius, @Nullable Integer placed, int share) {}

  @Override
  public String claim(String graphName) {
    String subject = "The burning number of " + graphName;
    if (!proofChecked()) {
      return subject
          + (result.length() == null ? " is not known" : " is at most " + result.length());
    }
    if (result.optimal()) {
      return subject + " is " + result.length();
    }
    String upper = result.length() == null ? "" : " and at most " + result.length();
    return subject + " is at least " + result.lowerBound() + upper;
  }

  public boolean proofChecked() {
    return proof == ProofStatus.CHECKED;
  }

  public List<Step> steps() {
    Map<Integer, Integer> placedByRadius = new HashMap<>();
    for (Center center : result.centers()) {
      placedByRadius.put(center.radius(), placedByRadius.size() + 1);
    }
    int[] schedule = result.schedule();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; schedule != null && i < Math.min(schedule.length, MAX_SHOWN); i++) {
      int radius = schedule.length - 1 - i;
      steps.add(
          new Step(i + 1, graph.label(schedule[i]), radius, placedByRadius.get(radius), shares[i]));
    }
    return steps;
  }

  public int witnessCount() {
    return result.certificate().vertices().length;
  }

  /** Whether the certificate is short enough to read. A longer one is summed up, and drawn. */
  public boolean witnessesListed() {
    return witnessCount() <= MAX_LISTED_WITNESSES;
  }

  /** The least and the greatest weight. */
  public String weightRange() {
    LongSummaryStatistics weights =
        Arrays.stream(Objects.requireNonNull(result.certificate().weights())).summaryStatistics();
    return Text.number(weights.getMin()) + " to " + Text.number(weights.getMax());
  }

  /** The certificate's vertices, each with its weight where weights differ. */
  public List<String> witnesses() {
    int[] vertices = result.certificate().vertices();
    long[] weights = equalWeights() ? null : result.certificate().weights();
    List<String> shown = new ArrayList<>();
    for (int i = 0; i < vertices.length; i++) {
      shown.add(graph.label(vertices[i]) + (weights == null ? "" : " (" + weights[i] + ")"));
    }
    return shown;
  }

  /** Whether the certificate has weights that only count its vertices. */
  public boolean equalWeights() {
    long[] weights = result.certificate().weights();
    return weights != null && Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
  }

  /** Null for a certificate without weights. */
  public @Nullable Long totalWeight() {
    long[] weights = result.certificate().weights();
    return weights == null ? null : Arrays.stream(weights).sum();
  }
}
