package burnlab.web.experiment;

import burnlab.burn.Guarantee;
import burnlab.lab.experiment.report.Contender;
import burnlab.lab.experiment.report.GraphResults;
import burnlab.lab.experiment.report.Report;
import burnlab.picture.plot.BoxPlot;
import burnlab.picture.plot.DistributionPlot;
import burnlab.picture.plot.DotPlot;
import burnlab.web.view.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An experiment's plots, and the designs that each of them suits. */
public enum ExperimentPlot {
  HISTOGRAM("Burning numbers and lengths"),
  RATIO("Ratio to the proved bound"),
  DOMINATION("Dominating sets against γ"),
  DISTRIBUTION("Distribution over seeds");

  /** A row of dots for each graph fills a screen at this many. */
  private static final int MAX_DOTTED_GRAPHS = 20;

  /** More dots in a row cannot be told apart. */
  private static final int MAX_DOTTED_SERIES = 8;

  private final String title;

  ExperimentPlot(String title) {
    this.title = title;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  boolean suits(ExperimentResults results) {
    Report report = results.report();
    return switch (this) {
      case HISTOGRAM -> !report.proving().isEmpty() && report.graphs().size() > MAX_DOTTED_GRAPHS;
      case RATIO ->
          report.proving().stream().anyMatch(contender -> tellsOfRatios(report, contender));
      case DOMINATION -> !report.notProving().isEmpty();
      case DISTRIBUTION -> report.hasRepeats() && results.chosen() != null;
    };
  }

  /** Dots that all lie at 1 say no more than the table. */
  private static boolean tellsOfRatios(Report report, Contender contender) {
    double least = contender.guarantee() == null ? 1 : 0;
    return report.graphs().stream().anyMatch(graph -> graph.meanRatio(contender) > least);
  }

  public String hint(Report report) {
    return switch (this) {
      case HISTOGRAM ->
          "How many graphs have each burning number, and each algorithm’s shortest length.";
      case RATIO ->
          boxHint(report, report.proving())
              + "Dashed lines are published guarantees. Where b is not proved, the true ratio may be lower than shown.";
      case DOMINATION ->
          boxHint(report, report.notProving())
              + "γ is taken as the size of the smallest dominating set known, so the true ratio is at least this.";
      case DISTRIBUTION -> "How many runs on this graph gave each result.";
    };
  }

  private static String boxHint(Report report, List<Contender> contenders) {
    return dotted(report, contenders) || report.graphs().size() == 1
        ? ""
        : "Over all graphs: the box spans the quartiles, the whiskers the extremes, and the marker is the mean. ";
  }

  public String svg(ExperimentResults results) {
    Report report = results.report();
    return switch (this) {
      case HISTOGRAM -> histogram(report);
      case RATIO -> ratios(report, report.proving(), "Mean length ÷ proved lower bound");
      case DOMINATION -> ratios(report, report.notProving(), "Mean size of the set ÷ γ");
      case DISTRIBUTION -> distribution(report, results.chosen());
    };
  }

  private static boolean dotted(Report report, List<Contender> contenders) {
    int graphs = report.graphs().size();
    return graphs > 1 && graphs <= MAX_DOTTED_GRAPHS && contenders.size() <= MAX_DOTTED_SERIES;
  }

  private String ratios(Report report, List<Contender> contenders, String axis) {
    return dotted(report, contenders)
        ? dots(report, contenders, axis)
        : boxes(report, contenders, axis);
  }

  private String dots(Report report, List<Contender> contenders, String axis) {
    DotPlot plot = new DotPlot(title, axis);
    for (Contender contender : contenders) {
      report
          .graphs()
          .forEach(on -> plot.dot(on.name(), contender.label(), on.meanRatio(contender)));
      Guarantee guarantee = contender.guarantee();
      if (guarantee != null) {
        String label = Text.ratio(guarantee.ratio()) + ": " + report.briefLabel(contender);
        plot.reference(guarantee.ratio(), label + caveat(guarantee));
      }
    }
    return plot.svg();
  }

  private String boxes(Report report, List<Contender> contenders, String axis) {
    BoxPlot plot = new BoxPlot(title, axis);
    for (Contender contender : contenders) {
      double[] ratios =
          report.graphs().stream().mapToDouble(on -> on.meanRatio(contender)).toArray();
      Guarantee guarantee = contender.guarantee();
      if (guarantee == null) {
        plot.row(contender.label(), ratios);
      } else {
        String label = Text.ratio(guarantee.ratio());
        plot.row(
            contender.label(),
            ratios,
            guarantee.ratio(),
            (guarantee.covers() ? "guarantee " : "") + label + caveat(guarantee));
      }
    }
    return plot.svg();
  }

  private static String caveat(Guarantee guarantee) {
    return guarantee.covers() ? "" : ", not for these runs";
  }

  private String histogram(Report report) {
    DistributionPlot plot = new DistributionPlot(title, "Steps");
    plot.reference("b, where proved", counts(report, on -> on.burningNumber().value()));
    for (Contender contender : report.proving()) {
      plot.row(contender.label(), counts(report, on -> on.cell(contender).best()));
    }
    return plot.svg();
  }

  private static Map<Integer, Integer> counts(
      Report report, Function<GraphResults, @Nullable Integer> valueOf) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (GraphResults graph : report.graphs()) {
      Integer value = valueOf.apply(graph);
      if (value != null) {
        counts.merge(value, 1, Integer::sum);
      }
    }
    return counts;
  }

  private String distribution(Report report, @Nullable GraphResults on) {
    String size = report.proving().isEmpty() ? "Size of the dominating set" : "Length";
    DistributionPlot plot =
        new DistributionPlot(title, on == null ? size : size + " on " + on.name());
    for (Contender contender :
        report.proving().isEmpty() ? report.contenders() : report.proving()) {
      plot.row(contender.label(), on == null ? Map.of() : on.cell(contender).sizes());
    }
    return plot.svg();
  }
}
