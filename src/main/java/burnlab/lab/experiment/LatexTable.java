package burnlab.lab.experiment;

import burnlab.lab.text.Latex;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An experiment's statistics as a table for a paper. */
public final class LatexTable {
  /** More rows than a page holds need a table that breaks. */
  private static final int ROWS_ON_A_PAGE = 40;

  private LatexTable() {}

  public static String of(
      StoredExperiment experiment, Report report, Map<String, StoredGraph> graphs, String link) {
    boolean breaks = report.graphs().size() * (report.columns().size() + 1L) > ROWS_ON_A_PAGE;
    String columns = report.givesG() ? "{lrrrrrrrr}" : "{lrrrrrrr}";
    String head =
        "\\toprule\nAlgorithm & Runs & Best & Mean & SD & Worst & Ratio"
            + (report.givesG() ? " & Succeeded" : "")
            + " & Time (s) \\\\\n";
    String caption = "\\caption{" + caption(experiment, report) + "}";
    StringBuilder tex = new StringBuilder("% " + link + "\n");
    if (breaks) {
      tex.append("% Needs \\usepackage{booktabs,longtable}.\n\\begin{longtable}" + columns + "\n")
          .append(caption + " \\\\\n" + head + "\\endfirsthead\n" + head + "\\endhead\n");
    } else {
      tex.append("% Needs \\usepackage{booktabs}.\n\\begin{table}\n\\centering\n")
          .append(caption + "\n\\begin{tabular}" + columns + "\n" + head);
    }
    for (Report.OnGraph on : report.graphs()) {
      StoredGraph graph = graphs.get(on.graphId());
      if (graph != null) {
        tex.append(heading(graph, on, report.givesG() ? 9 : 8));
        report.columns().forEach(column -> tex.append(row(report, on, column)));
      }
    }
    return tex
        + "\\bottomrule\n"
        + (breaks ? "\\end{longtable}\n" : "\\end{tabular}\n\\end{table}\n");
  }

  private static String caption(StoredExperiment experiment, Report report) {
    Progress progress = report.progress();
    return Latex.escape(experiment.name())
        + ". Schedule lengths"
        + (report.burning().size() < report.columns().size()
            ? " (for a reduction, sizes of dominating sets)"
            : "")
        + ", bold where proved optimal. The ratio is the mean over the best proved lower bound; time is the mean of a run."
        + (progress.completed() < progress.total()
            ? " Only " + progress.completed() + " of " + progress.total() + " runs were completed."
            : "");
  }

  private static String heading(StoredGraph graph, Report.OnGraph on, int width) {
    return "\\midrule\n\\multicolumn{%d}{l}{\\textit{%s} ($n = %d$, $m = %d$%s)} \\\\\n"
        .formatted(
            width,
            Latex.escape(graph.name()),
            graph.vertices(),
            graph.edges(),
            on.lowerBound() == 0 ? "" : ", $b \\geq " + on.lowerBound() + "$");
  }

  private static String row(Report report, Report.OnGraph on, Report.Column column) {
    Cell cell = on.cell(column);
    String best = Objects.toString(cell.best(), "--");
    List<String> cells =
        new ArrayList<>(
            List.of(
                Latex.escape(column.label()),
                Integer.toString(cell.runs()),
                on.optimal(column) ? "\\textbf{" + best + "}" : best,
                fixed(cell.mean(), 2),
                fixed(cell.deviation(), 2),
                Objects.toString(cell.worst(), "--"),
                fixed(on.ratio(column), 3)));
    if (report.givesG()) {
      Report.Share share = column.successes(cell);
      cells.add(share == null ? "--" : share.part() + "/" + share.whole());
    }
    cells.add(fixed(cell.meanSeconds(), 4));
    return String.join(" & ", cells) + " \\\\\n";
  }

  private static String fixed(double value, int decimals) {
    return Double.isNaN(value)
        ? "--"
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }
}
