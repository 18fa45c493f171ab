package burnlab.web.experiment;

import burnlab.lab.experiment.report.GraphResults;
import burnlab.lab.experiment.report.Report;
import burnlab.store.model.Listing;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An experiment's statistics, with the graphs that one page of its tables shows. */
public record ExperimentResults(
    Report report, Listing listing, List<GraphResults> shown, boolean more) {
  private static final int MAX_GRAPHS = 25;
  private static final int MAX_ROWS = 200;

  public static ExperimentResults of(Report report, Listing listing) {
    int size = Math.max(1, Math.min(MAX_GRAPHS, MAX_ROWS / report.contenders().size()));
    int count = report.graphs().size();
    int from = Math.min(count, (listing.page() - 1) * size);
    List<GraphResults> shown = report.graphs().subList(from, Math.min(count, from + size));
    return new ExperimentResults(report, listing, shown, from + size < count);
  }

  /** The graphs on this page that have a distribution to plot. */
  public List<GraphResults> plottable() {
    return shown.stream().filter(it -> !it.bestSizes().isEmpty()).toList();
  }

  /** The graph whose distribution is plotted; null while none on this page has a result. */
  public @Nullable GraphResults chosen() {
    List<GraphResults> plottable = plottable();
    return plottable.stream()
        .filter(it -> it.graph().id().equals(listing.get("graph")))
        .findFirst()
        .orElse(plottable.isEmpty() ? null : plottable.get(0));
  }

  public List<ExperimentPlot> plots() {
    return Arrays.stream(ExperimentPlot.values()).filter(plot -> plot.suits(this)).toList();
  }
}
