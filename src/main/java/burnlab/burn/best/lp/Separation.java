package burnlab.burn.best.lp;

import burnlab.burn.Budget;
import burnlab.burn.search.BallSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/**
 * How often the fractional schedule covers each vertex of the graph, which shows the rows that the
 * restricted master lacks. Costs a search from each center in use.
 */
final class Separation {
  /**
   * Of vertices covered equally, the one farthest from the centers makes the better row: it is at
   * the end of a dead end, and dominates those on the way. This is the weight of that preference.
   */
  private static final double DEPTH = 1e-7;

  private final double[] coverage;

  Separation(
      List<Column> columns, BitSet burned, Quotient quotient, BallSearch search, Budget budget) {

    coverage = new double[quotient.count()];
    Map<Integer, List<Column>> byCenter = new TreeMap<>();
    for (Column column : columns) {
      if (column.value > 0) {
        byCenter.computeIfAbsent(column.center, unused -> new ArrayList<>()).add(column);
      }
    }
    byCenter.forEach(
        (center, nested) -> {
          int outer = nested.get(nested.size() - 1).radius;
          int size = search.search(quotient.representative(center), outer, budget);
          double value = nested.stream().mapToDouble(column -> column.value).sum();
          for (int ring = 0, i = 0, next = 0; i < size; ring++) {
            double share = value * (1 - DEPTH * ring / (outer + 1));
            for (int end = search.within(ring); i < end; i++) {
              coverage[quotient.classOf(search.vertex(i))] += share;
            }
            value -= nested.get(next).radius == ring ? nested.get(next++).value : 0;
          }
          budget.spend(2L * size);
        });
    Arrays.setAll(
        coverage, c -> burned.get(c) ? Double.POSITIVE_INFINITY : coverage[c] / quotient.size(c));
    budget.spend(4L * coverage.length);
  }

  double leastCoverage() {
    return Arrays.stream(coverage).min().orElseThrow();
  }

  /** The least covered class of each cell, if below the threshold and no row yet; least first. */
  int[] violated(double threshold, Cells cells, IntPredicate isRow) {
    int[] least = new int[cells.count()];
    Arrays.fill(least, -1);
    for (int c = 0; c < coverage.length; c++) {
      int rival = least[cells.of(c)];
      if (coverage[c] < (rival < 0 ? threshold - 2 * DEPTH : coverage[rival]) && !isRow.test(c)) {
        least[cells.of(c)] = c;
      }
    }
    return Arrays.stream(least)
        .filter(c -> c >= 0)
        .boxed()
        .sorted(Comparator.comparingDouble(c -> coverage[c]))
        .mapToInt(c -> c)
        .toArray();
  }
}
