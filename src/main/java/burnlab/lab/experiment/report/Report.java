package burnlab.lab.experiment.report;

import burnlab.burn.problem.Objective;
import burnlab.burn.result.Objectives;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;

/** An experiment's statistics at one moment. Deleted graphs are left out; NaN stands for none. */
public record Report(Progress progress, List<Contender> contenders, List<GraphResults> graphs) {

  /**
   * One contender over the graphs on which it found something.
   *
   * @param worstRatio of any single run
   * @param optimal the graphs on which its shortest schedule is proved optimal
   * @param leading the graphs on which no other contender did better
   * @param timedOut runs, on any graph
   */
  record Overall(
      Contender contender,
      int graphs,
      double meanRatio,
      double worstRatio,
      int optimal,
      int leading,
      int timedOut,
      double meanSeconds) {}

  /** Those whose problems have proved bounds. */
  public List<Contender> proving() {
    return contenders.stream().filter(it -> it.objective().provesBounds()).toList();
  }

  public List<Contender> notProving() {
    return contenders.stream().filter(it -> !it.objective().provesBounds()).toList();
  }

  /** Burning first, if it is among them. */
  List<Objective> objectives() {
    return contenders.stream()
        .map(Contender::objective)
        .distinct()
        .sorted(Comparator.comparing(it -> !it.equals(Objectives.BURNING)))
        .toList();
  }

  public List<Contender> submitted() {
    return contenders.stream().filter(Contender::submitted).toList();
  }

  /** Without the parameters, where no other contender has the same algorithm. */
  public String briefLabel(Contender contender) {
    boolean alone =
        contenders.stream().filter(it -> it.name().equals(contender.name())).count() == 1;
    return alone ? contender.name() : contender.label();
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

  Overall overall(Contender contender) {
    int count = 0;
    int optimal = 0;
    int leading = 0;
    int timedOut = 0;
    DoubleSummaryStatistics meanRatios = new DoubleSummaryStatistics();
    DoubleSummaryStatistics seconds = new DoubleSummaryStatistics();
    double worstRatio = 0;
    for (GraphResults graph : graphs) {
      Cell cell = graph.cell(contender);
      timedOut += cell.timedOut();
      Integer worst = cell.worst();
      if (worst == null) {
        continue;
      }
      count++;
      optimal += graph.optimal(contender) ? 1 : 0;
      leading += graph.leads(contender) ? 1 : 0;
      double ratio = graph.meanRatio(contender);
      if (!Double.isNaN(ratio)) {
        meanRatios.accept(ratio);
        worstRatio = Math.max(worstRatio, graph.ratio(contender, worst));
      }
      if (cell.timed() > 0) {
        seconds.accept(cell.meanSeconds());
      }
    }
    return new Overall(
        contender,
        count,
        meanRatios.getSum() / meanRatios.getCount(),
        meanRatios.getCount() == 0 ? Double.NaN : worstRatio,
        optimal,
        leading,
        timedOut,
        seconds.getSum() / seconds.getCount());
  }
}
