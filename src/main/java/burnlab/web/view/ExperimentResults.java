package burnlab.web.view;

import burnlab.lab.experiment.Report;
import burnlab.picture.plot.DistributionPlot;
import burnlab.picture.plot.DotPlot;
import burnlab.store.Store;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredGraph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The statistics on one page of an experiment's graphs, and their plots. */
public record ExperimentResults(Report report, Listing listing, List<Block> blocks, boolean more) {
  private static final int MOST_GRAPHS = 25;
  private static final int MOST_ROWS = 200;

  /** A graph with its figures. */
  public record Block(StoredGraph graph, Report.OnGraph figures) {
    public boolean hasSizes() {
      return figures.cells().stream().anyMatch(cell -> cell.best() != null);
    }
  }

  public static ExperimentResults of(Store store, Report report, Listing listing) {
    int size = Math.min(MOST_GRAPHS, MOST_ROWS / report.columns().size());
    int count = report.graphs().size();
    int from = Math.min(count, (listing.page() - 1) * size);
    List<Report.OnGraph> shown = report.graphs().subList(from, Math.min(count, from + size));
    Map<String, StoredGraph> graphs =
        store.graphs().byId(shown.stream().map(Report.OnGraph::graphId).toList());
    List<Block> blocks = new ArrayList<>();
    for (Report.OnGraph figures : shown) {
      StoredGraph graph = graphs.get(figures.graphId());
      if (graph != null) {
        blocks.add(new Block(graph, figures));
      }
    }
    return new ExperimentResults(report, listing, blocks, from + size < count);
  }

  public boolean paged() {
    return more || listing.page() > 1;
  }

  /** The graph whose distribution is plotted; null while none on this page has a result. */
  public @Nullable Block chosen() {
    List<Block> plottable = blocks.stream().filter(Block::hasSizes).toList();
    return plottable.stream()
        .filter(block -> block.graph().id().equals(listing.get("graph")))
        .findFirst()
        .orElse(plottable.isEmpty() ? null : plottable.get(0));
  }

  public String ratioPlot() {
    DotPlot plot =
        new DotPlot("Ratio to the best proved lower bound", "Mean length ÷ proved lower bound")
            .reference(3, "3: Algorithm 1")
            .reference(2.75, "2.75: Algorithm 3")
            .reference(2.314, "2.314: Algorithms 4, 5")
            .reference(2.25, "2.25: Algorithm 2");
    Set<String> names = new HashSet<>();
    for (Block block : blocks) {
      // Rows go by name, and two graphs may share one.
      String name = block.graph().name();
      String row = names.add(name) ? name : name + " (" + block.graph().id() + ")";
      for (Report.Column column : report.burning()) {
        double ratio = block.figures().ratio(column);
        if (report.graphs().size() == 1) {
          plot.dot(column.label(), row, ratio);
        } else {
          plot.dot(row, column.label(), ratio);
        }
      }
    }
    return plot.svg();
  }

  public String distributionPlot() {
    Block block = chosen();
    String size = report.burning().isEmpty() ? "Size of the dominating set" : "Length";
    DistributionPlot plot =
        new DistributionPlot(
            "Distribution over seeds", block == null ? size : size + " on " + block.graph().name());
    for (Report.Column column : report.burning().isEmpty() ? report.columns() : report.burning()) {
      plot.row(column.label(), block == null ? Map.of() : block.figures().cell(column).sizes());
    }
    return plot.svg();
  }

  /** With the same number of decimals down a column; a dash for NaN. */
  public static String fixed(double value) {
    return Double.isNaN(value) ? "–" : String.format(Locale.US, "%,.2f", value);
  }

  public static String seconds(double value) {
    return Double.isNaN(value) ? "–" : Text.seconds(value);
  }
}
