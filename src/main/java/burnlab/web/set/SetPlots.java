package burnlab.web.set;

import burnlab.lab.set.SetReport;
import burnlab.lab.set.SetReport.Group;
import burnlab.picture.plot.BarPlot;
import burnlab.picture.plot.LinePlot;
import burnlab.store.model.StoredSet.MemberState;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.ToDoubleFunction;

/** A set's two plots. */
final class SetPlots {
  /** More outlines than this would hide the curves. */
  private static final int MAX_UNPROVED_MARKED = 200;

  private SetPlots() {}

  /** The axis that was asked for if the set has it, else its first. */
  static String axis(List<String> axes, String wanted) {
    return axes.contains(wanted) ? wanted : axes.get(0);
  }

  static String burningNumbers(SetReport report, String axis) {
    List<Group> groups = report.groups(axis);
    double[] xs = groups.stream().mapToDouble(group -> group.x().doubleValue()).toArray();
    double[] roots = groups.stream().mapToDouble(Group::conjecturedBound).toArray();
    LinePlot plot = new LinePlot("Burning number against " + axis, axis, "Burning number");
    boolean oneOrderEach =
        groups.stream()
            .allMatch(
                group ->
                    group.entries().stream()
                        .allMatch(
                            it -> SetReport.conjecturedBound(it) == group.conjecturedBound()));
    String root = oneOrderEach ? "⌈√n⌉" : "largest ⌈√n⌉";
    if (xs.length == 1) {
      plot.reference(root, new double[] {xs[0] - 1, xs[0] + 1}, new double[] {roots[0], roots[0]});
    } else {
      plot.reference(root, xs, roots);
    }
    if (groups.stream().map(Group::burningNumbers).anyMatch(b -> b.getMin() < b.getMax())) {
      plot.line("largest b", xs, ys(groups, IntSummaryStatistics::getMax))
          .line("mean b", xs, ys(groups, IntSummaryStatistics::getAverage))
          .line("smallest b", xs, ys(groups, IntSummaryStatistics::getMin));
    } else {
      plot.line("b", xs, ys(groups, IntSummaryStatistics::getMax));
    }
    int marked = 0;
    for (Group group : groups) {
      for (MemberState entry : group.entries()) {
        Integer lower = entry.bounds().lower();
        Integer upper = entry.bounds().upper();
        if (entry.bounds().value() == null && upper != null && marked++ < MAX_UNPROVED_MARKED) {
          plot.mark("upper bound", group.x().doubleValue(), upper)
              .mark("lower bound", group.x().doubleValue(), lower == null ? Double.NaN : lower);
        }
      }
    }
    return plot.svg();
  }

  private static double[] ys(List<Group> groups, ToDoubleFunction<IntSummaryStatistics> figure) {
    return groups.stream()
        .map(Group::burningNumbers)
        .mapToDouble(b -> b.getCount() == 0 ? Double.NaN : figure.applyAsDouble(b))
        .toArray();
  }

  static String histogram(SetReport report) {
    NavigableMap<Integer, Integer> counts = report.histogram();
    double[] heights = new double[counts.isEmpty() ? 1 : counts.lastKey()];
    counts.forEach((b, count) -> heights[b - 1] = count);
    return new BarPlot("Graphs by burning number", "Burning number", "Graphs")
        .values(heights)
        .svg();
  }
}
