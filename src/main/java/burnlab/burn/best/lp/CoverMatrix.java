package burnlab.burn.best.lp;

import burnlab.burn.Budget;
import burnlab.burn.search.Ball;
import java.util.Arrays;
import java.util.List;

/**
 * Which rows each column covers. The balls around one center are nested, so its columns share one
 * list of rows, nearest first, and a product with the matrix passes over that list once.
 */
final class CoverMatrix {
  private final int[] rowIndices;

  /** For each center, where its rows start, and where its columns start in {@link #byCenter}. */
  private final int[] rowStarts;

  private final int[] columnStarts;
  private final int[] byCenter;
  private final int[] rowEnds;

  /** A class of centers shares out its balls among its vertices. */
  private final double[] scales;

  /** {@code columns} are in order of radius. Costs a pass over the rows' balls. */
  CoverMatrix(List<Row> rows, List<Column> columns, Quotient quotient, Budget budget) {
    int[] centers = columns.stream().mapToInt(column -> column.center).distinct().toArray();
    int[] indexOf = new int[quotient.count()];
    int[] radiiNeeded = new int[quotient.count()];
    scales = new double[centers.length];
    for (int c = 0; c < centers.length; c++) {
      indexOf[centers[c]] = c;
      scales[c] = 1.0 / quotient.size(centers[c]);
    }
    columnStarts = new int[centers.length + 1];
    for (Column column : columns) {
      radiiNeeded[column.center] = column.radius + 1;
      columnStarts[indexOf[column.center] + 1]++;
    }
    Arrays.parallelPrefix(columnStarts, Integer::sum);
    byCenter = new int[columns.size()];
    rowEnds = new int[columns.size()];
    int[] filled = Arrays.copyOf(columnStarts, centers.length);
    int[][] lists = new int[centers.length][8];
    int[] sizes = new int[centers.length];
    for (int j = 0, inner = -1; j < columns.size(); ) {
      int radius = columns.get(j).radius;
      long scanned = 0;
      for (int row = 0; row < rows.size(); row++) {
        Ball ball = rows.get(row).ball;
        int end = ball.within(radius);
        scanned += 4 + end - ball.within(inner);
        for (int i = ball.within(inner); i < end; i++) {
          if (radiiNeeded[ball.vertex(i)] > radius) {
            int c = indexOf[ball.vertex(i)];
            if (sizes[c] == lists[c].length) {
              lists[c] = Arrays.copyOf(lists[c], 2 * sizes[c]);
            }
            lists[c][sizes[c]++] = row;
            scanned += 8;
          }
        }
      }
      budget.spend(scanned);
      for (; j < columns.size() && columns.get(j).radius == radius; j++) {
        int c = indexOf[columns.get(j).center];
        rowEnds[filled[c]] = sizes[c];
        byCenter[filled[c]++] = j;
      }
      inner = radius;
    }
    rowStarts = new int[centers.length];
    rowIndices = new int[Arrays.stream(sizes).sum()];
    for (int c = 0, start = 0; c < centers.length; start += sizes[c++]) {
      rowStarts[c] = start;
      System.arraycopy(lists[c], 0, rowIndices, start, sizes[c]);
      for (int k = columnStarts[c]; k < columnStarts[c + 1]; k++) {
        rowEnds[k] += start;
      }
    }
  }

  int entries() {
    return rowIndices.length;
  }

  /** Sets each column's load to the weight of the rows that it covers. */
  void weigh(double[] weights, double[] loads) {
    for (int c = 0; c < scales.length; c++) {
      double even = 0;
      double odd = 0;
      int at = rowStarts[c];
      for (int k = columnStarts[c]; k < columnStarts[c + 1]; k++) {
        int end = rowEnds[k];
        // Two sums, since one would wait for each addition in turn.
        for (; at + 1 < end; at += 2) {
          even += weights[rowIndices[at]];
          odd += weights[rowIndices[at + 1]];
        }
        if (at < end) {
          even += weights[rowIndices[at++]];
        }
        loads[byCenter[k]] = (even + odd) * scales[c];
      }
    }
  }

  /** Sets each row's {@code coverage} to the sum of the values of the columns that cover it. */
  void cover(double[] values, double[] coverage) {
    Arrays.fill(coverage, 0);
    for (int c = 0; c < scales.length; c++) {
      double value = 0;
      for (int k = columnStarts[c + 1] - 1; k >= columnStarts[c]; k--) {
        value += values[byCenter[k]] * scales[c];
        if (value != 0) {
          int start = k == columnStarts[c] ? rowStarts[c] : rowEnds[k - 1];
          for (int at = start, end = rowEnds[k]; at < end; at++) {
            coverage[rowIndices[at]] += value;
          }
        }
      }
    }
  }
}
