package burnlab.picture.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Bars numbered from 1. Where they outnumber the pixels, each group shows its tallest. */
public final class BarPlot {
  private static final double TOP = 32;
  private static final double BOTTOM = 244;
  private static final double RIGHT = Svg.WIDTH - 12;
  private static final int MAX_BARS = 400;
  private static final int MAX_SEPARATE_BARS = 100;

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private double[] values = {};

  public BarPlot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Sets the heights, which cannot be negative. */
  public BarPlot values(double... heights) {
    if (!Arrays.stream(heights).allMatch(height -> Double.isFinite(height) && height >= 0)) {
      throw new IllegalArgumentException("A bar's height must be a number of at least 0.");
    }
    values = heights.clone();
    return this;
  }

  public String svg() {
    DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
    double tallest = Math.max(0, all.getMax());
    Axis y =
        Axis.vertical(0, tallest, Arrays.stream(values).allMatch(Axis::isInteger), BOTTOM, TOP);
    Axis x = Axis.horizontal(0.5, values.length + 0.5, true, y.labelWidth() + 12, RIGHT);
    Svg svg = new Svg();
    y.drawGrid(svg, x.start(), RIGHT, yLabel);
    int group = (values.length + MAX_BARS - 1) / MAX_BARS;
    if (values.length <= MAX_SEPARATE_BARS) {
      drawSeparate(svg, x, y);
    } else {
      drawEnvelope(svg, x, y, group);
    }
    double height =
        x.drawBelow(svg, BOTTOM, group > 1 ? xLabel + " (tallest of every " + group + ")" : xLabel);
    String description =
        "%s against %s: %s bars, the tallest %s, together %s."
            .formatted(
                yLabel,
                xLabel,
                TextMetrics.of(values.length),
                TextMetrics.rounded(tallest),
                TextMetrics.rounded(all.getSum()));
    return svg.finish(title, description, height);
  }

  private void drawSeparate(Svg svg, Axis x, Axis y) {
    double width = Math.min(44, 0.78 * (x.at(1) - x.at(0)));
    for (int i = 0; i < values.length; i++) {
      String bar =
          Svg.box(x.at(i + 1) - width / 2, y.at(values[i]), width, BOTTOM - y.at(values[i]));
      svg.titled(
          xLabel + " " + (i + 1) + ": " + TextMetrics.rounded(values[i]),
          () -> svg.path(bar, SeriesStyle.of(0).colour().fill()));
    }
  }

  private void drawEnvelope(Svg svg, Axis x, Axis y, int group) {
    StringBuilder path = new StringBuilder("M" + Svg.point(x.start(), BOTTOM));
    for (int from = 0; from < values.length; from += group) {
      int to = Math.min(values.length, from + group);
      double tallest = Arrays.stream(values, from, to).max().orElse(0);
      path.append('V')
          .append(Svg.number(y.at(tallest)))
          .append('H')
          .append(Svg.number(x.at(to + 0.5)));
    }
    svg.path(path + "V" + Svg.number(BOTTOM) + "z", SeriesStyle.of(0).colour().fill());
  }
}
