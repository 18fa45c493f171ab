package burnlab.picture.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Summarises ratios, a series to a row: whiskers from the least to the greatest, a box between the
 * quartiles, and a marker at the mean. The axis includes 1.
 */
public final class BoxPlot {
  private static final double RIGHT = Svg.WIDTH - 12;
  private static final double MIN_ROW = 30;
  private static final double BOX_HEIGHT = 14;

  private record Row(String name, double[] sorted, double reference, String referenceLabel) {
    double quantile(double share) {
      return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    double mean() {
      return Arrays.stream(sorted).average().orElse(Double.NaN);
    }
  }

  private final String title;
  private final String xLabel;

  private final List<Row> rows = new ArrayList<>();

  public BoxPlot(String title, String xLabel) {
    this.title = title;
    this.xLabel = xLabel;
  }

  /** Adds a series; any NaN is left out. */
  public BoxPlot row(String name, double[] values) {
    return row(name, values, Double.NaN, "");
  }

  /**
   * Adds a series with a line of its own. The label is shown as given, so should state the value.
   */
  public BoxPlot row(String name, double[] values, double reference, String referenceLabel) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    rows.add(new Row(name, sorted, reference, referenceLabel));
    return this;
  }

  public String svg() {
    DoubleSummaryStatistics range = DoubleStream.of(1).summaryStatistics();
    for (Row row : rows) {
      DoubleStream.concat(Arrays.stream(row.sorted()), DoubleStream.of(row.reference()))
          .filter(Double::isFinite)
          .forEach(range);
    }
    RowNames names = new RowNames(rows.stream().map(Row::name).toList());
    Axis x = Axis.around(range, names.right(), RIGHT);
    Svg svg = new Svg();
    double top = 2;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean labelled = Double.isFinite(row.reference());
      double height =
          Math.max(MIN_ROW + (labelled ? TextMetrics.LINE : 0), names.height(row.name()));
      double y = top + (height + (labelled ? TextMetrics.LINE : 0)) / 2;
      SeriesStyle style = SeriesStyle.of(i);
      svg.line(x.start(), top, RIGHT, top, Svg.Colour.GRID.stroke(0.8));
      names.draw(svg, row.name(), top + height / 2);
      if (labelled) {
        double at = x.at(row.reference());
        String label = TextMetrics.shorten(row.referenceLabel(), at - x.start());
        svg.line(at, top + 4, at, top + height - 2, SeriesStyle.REFERENCE.stroke());
        svg.text(at - 5, top + 11, "end", Svg.Colour.MUTED, label);
      }
      if (row.sorted().length > 0) {
        svg.titled(describe(row), () -> drawBox(svg, row, style, x, y));
      }
      top += height;
    }
    String description =
        rows.stream().map(BoxPlot::describe).collect(Collectors.joining(" ", xLabel + ". ", ""));
    return svg.finish(title, description, x.drawBelow(svg, top, xLabel));
  }

  private static void drawBox(Svg svg, Row row, SeriesStyle style, Axis x, double y) {
    double least = x.at(row.quantile(0));
    double lower = x.at(row.quantile(0.25));
    double upper = x.at(row.quantile(0.75));
    double greatest = x.at(row.quantile(1));
    if (least < greatest) {
      String stroke = style.colour().stroke(1.3);
      svg.line(least, y, lower, y, stroke);
      svg.line(upper, y, greatest, y, stroke);
      svg.line(least, y - 4, least, y + 4, stroke);
      svg.line(greatest, y - 4, greatest, y + 4, stroke);
      svg.path(Svg.box(lower, y - BOX_HEIGHT / 2, upper - lower, BOX_HEIGHT), stroke);
    }
    style.mark(svg, x.at(row.mean()), y);
  }

  private static String describe(Row row) {
    if (row.sorted().length == 0) {
      return row.name() + " has no values.";
    }
    return row.name()
        + (": mean " + TextMetrics.rounded(row.mean()))
        + (", from " + TextMetrics.rounded(row.quantile(0)))
        + (" to " + TextMetrics.rounded(row.quantile(1)))
        + (Double.isFinite(row.reference())
            ? ". Reference line: " + row.referenceLabel() + "."
            : ".");
  }
}
