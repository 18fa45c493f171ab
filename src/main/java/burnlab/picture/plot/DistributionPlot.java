package burnlab.picture.plot;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A histogram of integers for each row, on one axis. Each row is scaled to its own peak. */
public final class DistributionPlot {
  private static final double ROW = 56;
  private static final double PEAK = 32;
  private static final double RIGHT = Svg.WIDTH - 12;

  private record Row(String name, SortedMap<Integer, Long> counts, Svg.Colour colour) {}

  private final String title;
  private final String xLabel;
  private final List<Row> rows = new ArrayList<>();
  private int series;

  public DistributionPlot(String title, String xLabel) {
    this.title = title;
    this.xLabel = xLabel;
  }

  /** Adds a series from how often each value came out. */
  public DistributionPlot row(String name, Map<Integer, ? extends Number> countByValue) {
    return add(name, countByValue, SeriesStyle.of(series++).colour());
  }

  /** Adds a grey row to compare the series against. */
  public DistributionPlot reference(String name, Map<Integer, ? extends Number> countByValue) {
    return add(name, countByValue, Svg.Colour.MUTED);
  }

  private DistributionPlot add(
      String name, Map<Integer, ? extends Number> countByValue, Svg.Colour colour) {
    SortedMap<Integer, Long> counts = new TreeMap<>();
    countByValue.forEach((value, count) -> counts.put(value, count.longValue()));
    counts.values().removeIf(count -> count <= 0);
    rows.add(new Row(name, counts, colour));
    return this;
  }

  public String svg() {
    IntSummaryStatistics values =
        rows.stream()
            .flatMap(row -> row.counts().keySet().stream())
            .mapToInt(v -> v)
            .summaryStatistics();
    double low = values.getCount() == 0 ? 1 : values.getMin();
    double high = values.getCount() == 0 ? 1 : values.getMax();
    double margin = Math.max(0.6, (high - low) / 30);
    RowNames names = new RowNames(rows.stream().map(Row::name).toList());
    Axis x = Axis.horizontal(low - margin, high + margin, true, names.right(), RIGHT);
    Svg svg = new Svg();
    double base = 2;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      double height = Math.max(ROW, names.height(row.name()));
      base += height;
      names.draw(svg, row.name(), base - height / 2 + 4);
      svg.line(x.start(), base, RIGHT, base, Svg.Colour.GRID.stroke(0.8));
      drawBars(svg, row, x, base);
    }
    String description =
        rows.stream()
            .map(DistributionPlot::describe)
            .collect(Collectors.joining(" ", xLabel + ". ", ""));
    return svg.finish(title, description, x.drawBelow(svg, base, xLabel));
  }

  private void drawBars(Svg svg, Row row, Axis x, double base) {
    long peak = row.counts().values().stream().max(Long::compare).orElse(1L);
    double slot = x.at(1) - x.at(0);
    double width = Math.max(1.5, Math.min(34, 0.8 * slot));
    boolean countsFit =
        TextMetrics.width(TextMetrics.of((double) peak)) + 1 <= slot || row.counts().size() == 1;
    row.counts()
        .forEach(
            (value, count) -> {
              double height = Math.max(1.2, PEAK * count / peak);
              String bar = Svg.box(x.at(value) - width / 2, base - height, width, height);
              svg.titled(
                  xLabel + " " + value + ": " + times(count),
                  () -> svg.path(bar, row.colour().fill()));
              if (countsFit) {
                svg.text(
                    x.at(value),
                    base - height - 8,
                    "middle",
                    Svg.Colour.MUTED,
                    TextMetrics.of(count.doubleValue()));
              }
            });
  }

  private static String describe(Row row) {
    return row.counts().entrySet().stream()
        .map(entry -> entry.getKey() + " came out " + times(entry.getValue()))
        .collect(Collectors.joining(", ", row.name() + ": ", "."));
  }

  private static String times(long count) {
    return count == 1 ? "once" : count + " times";
  }
}
