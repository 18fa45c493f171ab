package burnlab.web.result.domination;

import burnlab.burn.Reduction;
import burnlab.burn.Reduction.Outcome;
import burnlab.burn.Reduction.Step;
import burnlab.burn.Result;
import burnlab.graph.Graph;
import burnlab.picture.plot.LinePlot;
import burnlab.store.model.Interval;
import burnlab.web.result.ResultView;
import burnlab.web.view.Text;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A reduction's result, as its page shows it. */
public record ReductionView(Graph graph, Result result, Reduction reduction) implements ResultView {
  /** One of the sets shown side by side. */
  public record NamedSet(String name, String meaning, int size, List<String> firstLabels) {}

  @Override
  public String claim(String graphName) {
    return "A dominating set of " + graphName + " of size " + reduction.dominatingSet().length;
  }

  public boolean subdivides() {
    return result.algorithm().equals("reduce-subdivision");
  }

  public String threshold() {
    return subdivides() ? "4k" : "2k";
  }

  public String oracle() {
    return result.params().text("oracle");
  }

  public long undecided() {
    return reduction.steps().stream().filter(it -> it.outcome() == Outcome.UNDECIDED).count();
  }

  /** Whether it fell back before every k had its answer. */
  public boolean gaveUp() {
    return reduction.k() == null
        && (undecided() > 0 || reduction.steps().size() < reduction.lastK());
  }

  /** Its upper end is a verified set; its lower end is unchecked. */
  public String gamma() {
    return new Interval(reduction.gammaLowerBound(), reduction.smallest().length).text();
  }

  /** The most that the set's size can be over γ, by the unchecked bound. */
  public String ratio() {
    return "≤ "
        + Text.ratio((double) reduction.dominatingSet().length / reduction.gammaLowerBound());
  }

  /** The last steps, since they lead to the answer. */
  public List<Step> shownSteps() {
    List<Step> steps = reduction.steps();
    return steps.subList(Math.max(0, steps.size() - MAX_SHOWN), steps.size());
  }

  public List<NamedSet> sets() {
    return List.of(
        named("Dominating set", "as the reduction gave it", reduction.dominatingSet()),
        named("Pruned", "the same without its redundant vertices", reduction.pruned()),
        named("Greedy", "for comparison, with no oracle", reduction.greedy()),
        named("Smallest", "the smallest found", reduction.smallest()));
  }

  public String plot() {
    double[] ks = column(Step::k);
    LinePlot plot =
        new LinePlot("The oracle against the threshold", "k", "Steps")
            .reference("Threshold " + threshold(), ks, column(Step::threshold))
            .line(
                "Oracle’s length", ks, column(it -> it.length() == null ? Double.NaN : it.length()))
            .line("Unchecked lower bound", ks, column(ReductionView::boundWorthPlotting));
    for (Step step : shownSteps()) {
      if (step.outcome() != Outcome.NO) {
        String meaning = step.outcome() == Outcome.YES ? "Stopped here" : "Undecided";
        plot.mark(meaning, step.k(), step.length() == null ? step.threshold() : step.length());
      }
    }
    return plot.svg();
  }

  /** An oracle that says yes stops at once, with whatever bound it had. */
  private static double boundWorthPlotting(Step step) {
    return step.outcome() == Outcome.YES ? Double.NaN : step.lowerBound();
  }

  private double[] column(ToDoubleFunction<Step> value) {
    return reduction.steps().stream().mapToDouble(value).toArray();
  }

  private NamedSet named(String name, String meaning, int[] set) {
    List<String> labels = IntStream.of(set).limit(MAX_SHOWN).mapToObj(graph::label).toList();
    return new NamedSet(name, meaning, set.length, labels);
  }
}
