package burnlab.picture.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Maps the values from {@code min} to {@code max} onto the pixels from start to end. */
record Axis(double min, double max, double step, double start, double end) {
  private static final int[] ROUND_FACTORS = {1, 2, 5, 10};

  /** A horizontal axis over exactly this range, with as many ticks as their labels allow. */
  static Axis horizontal(double min, double max, boolean integer, double left, double right) {
    double high = max > min ? max : min + 1;
    double step = roundStep((high - min) / 12, integer);
    double widest =
        Math.max(
            TextMetrics.width(TextMetrics.of(Math.ceil(high / step) * step)),
            TextMetrics.width(TextMetrics.of(Math.ceil(high / step) * step - step)));
    int ticks = (int) Math.max(2, Math.min(12, (right - left) / (widest + 14)));
    return new Axis(min, high, roundStep((high - min) / ticks, integer), left, right);
  }

  /** A horizontal axis for ratios, with room for a marker at either end. */
  static Axis around(DoubleSummaryStatistics range, double left, double right) {
    double margin = Math.max(0.05, (range.getMax() - range.getMin()) / 25);
    return horizontal(range.getMin() - margin, range.getMax() + margin, false, left, right);
  }

  /** A vertical axis over this range, widened to round values. */
  static Axis vertical(double min, double max, boolean integer, double bottom, double top) {
    double high = max > min ? max : min + 1;
    double step = roundStep((high - min) / 7, integer);
    return new Axis(
        Math.floor(min / step) * step, Math.ceil(high / step - 1e-9) * step, step, bottom, top);
  }

  private static double roundStep(double atLeast, boolean integer) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(Math.max(atLeast, 1e-6))));
    int factor = 0;
    while (factor < ROUND_FACTORS.length - 1 && ROUND_FACTORS[factor] * power < atLeast) {
      factor++;
    }
    return Math.max(integer ? 1 : 0, ROUND_FACTORS[factor] * power);
  }

  static boolean isInteger(double value) {
    return value == Math.rint(value);
  }

  double at(double value) {
    return start + (value - min) / (max - min) * (end - start);
  }

  List<Double> ticks() {
    List<Double> ticks = new ArrayList<>();
    long last = (long) Math.floor(max / step + 1e-9);
    for (long i = (long) Math.ceil(min / step - 1e-9); i <= last; i++) {
      ticks.add(i * step);
    }
    return ticks;
  }

  /** The room that the tick labels need beside a vertical axis. */
  double labelWidth() {
    return ticks().stream()
        .mapToDouble(tick -> TextMetrics.width(TextMetrics.of(tick)))
        .max()
        .orElse(0);
  }

  /** Draws this horizontal axis at height {@code y}, and returns where its label ends. */
  double drawBelow(Svg svg, double y, String label) {
    svg.line(start, y, end, y, Svg.Colour.MUTED.stroke(0.8));
    for (double tick : ticks()) {
      String text = TextMetrics.of(tick);
      svg.line(at(tick), y, at(tick), y + 4, Svg.Colour.MUTED.stroke(0.8));
      svg.text(
          Math.min(at(tick), Svg.WIDTH - TextMetrics.width(text) / 2),
          y + 14,
          "middle",
          Svg.Colour.MUTED,
          text);
    }
    svg.text(
        (start + end) / 2,
        y + 33,
        "middle",
        Svg.Colour.TEXT,
        TextMetrics.shorten(label, end - start));
    return y + 45;
  }

  /** Draws this vertical axis as grid lines. The label goes on top, where it reads level. */
  void drawGrid(Svg svg, double left, double right, String label) {
    for (double tick : ticks()) {
      svg.line(left, at(tick), right, at(tick), Svg.Colour.GRID.stroke(0.8));
      svg.text(left - 6, at(tick), "end", Svg.Colour.MUTED, TextMetrics.of(tick));
    }
    svg.text(2, end - 21, "start", Svg.Colour.TEXT, TextMetrics.shorten(label, Svg.WIDTH - 4));
  }
}
