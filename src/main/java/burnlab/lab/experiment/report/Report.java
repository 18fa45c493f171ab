package burnlab.lab.experiment.report;

import burnlab.burn.problem.Objective;
import burnlab.burn.result.Objectives;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;

/** An experiment's statistics at one moment. Deleted graphs are left out; NaN stands for none. */
public record Report(Progress progress, List<Contender> columns, List<GraphResults> graphs) {

  /**
   * One column over the graphs on which it found something.
   *
   * @param worstRatio of any single run
   * @param optimal the graphs on which its shortest schedule is proved optimal
   * @param leading the graphs on which no other column did better
   * @param timedOut runs, on any graph
   */
  record Overall(
      Contender column,
      int graphs,
      double meanRatio,
      double worstRatio,
      int optimal,
      int leading,
      int timedOut,
      double meanSeconds) {}

  /** Those whose problems have proved bounds. */
  public List<Contender> proving() {
    return columns.stream().filter(it -> it.objective().provesBounds()).toList();
  }

  public List<Contender> notProving() {
    return columns.stream().filter(it -> !it.objective().provesBounds()).toList();
  }

  /** Burning first, if it is among them. */
  List<Objective> objectives() {
    return columns.stream()
        .map(Contender::objective)
        .distinct()
        .sorted(Comparator.comparing(it -> !it.equals(Objectives.BURNING)))
        .toList();
  }

  public List<Contender> submitted() {
    return columns.stream().filter(Contender::submitted).toList();
  }

  /** Without the parameters, where no other column has the same algorithm. */
  public String briefLabel(Contender column) {
    boolean alone = columns.stream().filter(it -> it.name().equals(column.name())).count() == 1;
    return alone ? column.name() : column.label();
  }

  /** Whether some algorithm has several runs on one graph. */
  public boolean hasRepeats() {
    return anyCell(cell -> cell.runs() > 1);
  }

  boolean anyCell(Predicate<Cell> test) {
    for (GraphResults graph : graphs) {
      for (Cell cell : graph.cells()) {
        if (test.test(cell)) {
          return true;
        }
      }
    }
    return false;
  }

  Overall overall(Contender column) {
    int count = 0;
    int optimal = 0;
    int leading = 0;
    int timedOut = 0;
    DoubleSummaryStatistics meanRatios = new DoubleSummaryStatistics();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    double worstRatio = 0;
    for (GraphResults graph : graphs) {
      Cell cell = graph.cell(column);
      timedOut += cell.timedOut();
      Integer worst = cell.worst();
      if (worst == null) {
        continue;
      }
      count++;
      optimal += graph.optimal(column) ? 1 : 0;
      leading += graph.leads(column) ? 1 : 0;
      double ratio = graph.meanRatio(column);
      if (!Double.isNaN(ratio)) {
        meanRatios.accept(ratio);
        worstRatio = Math.max(worstRatio, graph.ratio(column, worst));
      }
      if (cell.timed() > 0) {
        seconds.accept(cell.meanSeconds());
      }
    }
    return new Overall(
        column,
        count,
        meanRatios.getSum() / meanRatios.getCount(),
        meanRatios.getCount() == 0 ? Double.NaN : worstRatio,
        optimal,
        leading,
        timedOut,
        seconds.getSum() / seconds.getCount());
  }
}
