package burnlab.picture.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * Curves over a shared x axis; the y axis includes 0. Each curve's xs rise, a y of NaN is a missing
 * point, and a curve with an empty name stays out of the legend.
 */
public final class LinePlot {
  private static final double TOP = 32;
  private static final double BOTTOM = 244;
  private static final double RIGHT = Svg.WIDTH - 12;

  private record Mark(String meaning, double x, double y) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<Curve> series = new ArrayList<>();
  private final List<Mark> marks = new ArrayList<>();
  private int styles;

  public LinePlot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Adds points joined by straight lines. */
  public LinePlot line(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, false, SeriesStyle.of(styles++));
  }

  /** Adds values that each hold until the next x. */
  public LinePlot steps(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, true, SeriesStyle.of(styles++));
  }

  /** Adds a quiet dashed line to compare against, such as a threshold. */
  public LinePlot reference(String name, double[] xs, double[] ys) {
    return add(name, xs, ys, false, SeriesStyle.REFERENCE);
  }

  /** Outlines a point. Points with the same meaning share a shape and a legend entry. */
  public LinePlot mark(String meaning, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      marks.add(new Mark(meaning, x, y));
    }
    return this;
  }

  private LinePlot add(String name, double[] xs, double[] ys, boolean stepped, SeriesStyle style) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException("There must be one y for each x.");
    }
    series.add(new Curve(name, xs.clone(), ys.clone(), stepped, style));
    return this;
  }

  public String svg() {
    DoubleSummaryStatistics ys =
        DoubleStream.concat(values(false), DoubleStream.of(0)).summaryStatistics();
    Axis y =
        Axis.vertical(
            ys.getMin(), ys.getMax(), values(false).allMatch(Axis::isInteger), BOTTOM, TOP);
    Axis x =
        Axis.horizontal(
            values(true).min().orElse(0),
            values(true).max().orElse(1),
            values(true).allMatch(Axis::isInteger),
            y.labelWidth() + 12,
            RIGHT);
    Svg svg = new Svg();
    y.drawGrid(svg, x.start(), RIGHT, yLabel);
    double below = x.drawBelow(svg, BOTTOM, xLabel);
    Legend legend = new Legend();
    for (int i = 0; i < series.size(); i++) {
      series.get(i).draw(svg, x, y, (i + 0.5) / series.size());
      legend.add(series.get(i).name(), series.get(i).style(), true);
    }
    List<String> meanings = marks.stream().map(Mark::meaning).distinct().toList();
    for (int kind = 0; kind < meanings.size(); kind++) {
      legend.add(meanings.get(kind), SeriesStyle.outline(kind), false);
    }
    for (Mark mark : marks) {
      SeriesStyle.outline(meanings.indexOf(mark.meaning()))
          .mark(svg, x.at(mark.x()), y.at(mark.y()));
    }
    return svg.finish(title, description(), legend.draw(svg, below));
  }

  private DoubleStream values(boolean horizontal) {
    // A missing point still has its place on the x axis.
    return DoubleStream.concat(
            series.stream()
                .flatMapToDouble(each -> DoubleStream.of(horizontal ? each.xs() : each.ys())),
            marks.stream().mapToDouble(mark -> horizontal ? mark.x() : mark.y()))
        .filter(Double::isFinite);
  }

  private String description() {
    return series.stream()
        .map(LinePlot::describe)
        .collect(Collectors.joining(" ", yLabel + " against " + xLabel + ". ", ""));
  }

  private static String describe(Curve curve) {
    String name = curve.name().isEmpty() ? "The curve" : curve.name();
    int first = curve.present().min().orElse(-1);
    int last = curve.present().max().orElse(-1);
    if (first < 0) {
      return name + " has no values.";
    }
    return "%s goes from %s at %s to %s at %s."
        .formatted(
            name,
            TextMetrics.rounded(curve.ys()[first]),
            TextMetrics.rounded(curve.xs()[first]),
            TextMetrics.rounded(curve.ys()[last]),
            TextMetrics.rounded(curve.xs()[last]));
  }
}
