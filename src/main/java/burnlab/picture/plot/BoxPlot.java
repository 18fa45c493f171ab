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

  private record Row(String name, double[] sorted, double reference) {
    double quantile(double share) {
      return sorted[(int) Math.round(share * (sorted.length - 1))];
    }

    double mean() {
      return Arrays.stream(sorted).average().orElse(Double.NaN);
    }
  }

  private final String title;
  private final String xLabel;
  private final String referenceName;
  private final List<Row> rows = new ArrayList<>();

  public BoxPlot(String title, String xLabel, String referenceName) {
    this.title = title;
    this.xLabel = xLabel;
    this.referenceName = referenceName;
  }

  /** Adds a series, with a value of its own to compare it against. Any NaN is left out. */
  public BoxPlot row(String name, double[] values, double reference) {
    rows.add(
        new Row(
            name, Arrays.stream(values).filter(Double::isFinite).sorted().toArray(), reference));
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
      double height = Math.max(MIN_ROW, names.height(row.name()));
      double y = top + height / 2;
      SeriesStyle style = SeriesStyle.of(i);
      svg.line(x.start(), top, RIGHT, top, Svg.Colour.GRID.stroke(0.8));
      names.draw(svg, row.name(), y);
      if (Double.isFinite(row.reference())) {
        drawReference(svg, row.reference(), x.at(row.reference()), y);
      }
      if (row.sorted().length > 0) {
        svg.titled(describe(row), () -> drawBox(svg, row, style, x, y));
      }
      top += height;
    }
    String description =
        rows.stream().map(this::describe).collect(Collectors.joining(" ", xLabel + ". ", ""));
    return svg.finish(title, description, x.drawBelow(svg, top, xLabel));
  }

  private void drawReference(Svg svg, double value, double at, double y) {
    String label = referenceName + " " + TextMetrics.rounded(value);
    svg.line(at, y - 12, at, y + 12, SeriesStyle.REFERENCE.stroke());
    svg.text(at - 5, y, "end", Svg.Colour.MUTED, label);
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

  private String describe(Row row) {
    if (row.sorted().length == 0) {
      return row.name() + " has no values.";
    }
    return row.name()
        + (": mean " + TextMetrics.rounded(row.mean()))
        + (", from " + TextMetrics.rounded(row.quantile(0)))
        + (" to " + TextMetrics.rounded(row.quantile(1)))
        + (Double.isFinite(row.reference())
            ? ", " + referenceName + " " + TextMetrics.rounded(row.reference()) + "."
            : ".");
  }
}
