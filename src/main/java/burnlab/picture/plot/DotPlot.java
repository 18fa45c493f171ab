package burnlab.picture.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Ratios by row and series, against labelled reference lines. The axis includes 1. */
public final class DotPlot {
  private static final double RIGHT = Svg.WIDTH - 12;
  private static final double MARKER = 8.5;

  private record Dot(String series, double value) {}

  private record Reference(double value, String label) {}

  private final String title;
  private final String xLabel;
  private final Map<String, List<Dot>> rows = new LinkedHashMap<>();
  private final List<String> series = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();

  public DotPlot(String title, String xLabel) {
    this.title = title;
    this.xLabel = xLabel;
  }

  /** Adds a dot, unless the value is NaN. Rows and series appear in the order first named. */
  public DotPlot dot(String row, String seriesName, double value) {
    List<Dot> dots = rows.computeIfAbsent(row, name -> new ArrayList<>());
    if (!series.contains(seriesName)) {
      series.add(seriesName);
    }
    if (Double.isFinite(value)) {
      dots.add(new Dot(seriesName, value));
    }
    return this;
  }

  /** Adds a vertical line; the label is shown as given, so it should state the value. */
  public DotPlot reference(double value, String label) {
    references.add(new Reference(value, label));
    references.sort(Comparator.comparingDouble(Reference::value).reversed());
    return this;
  }

  public String svg() {
    DoubleSummaryStatistics range = DoubleStream.of(1).summaryStatistics();
    rows.values().forEach(dots -> dots.forEach(dot -> range.accept(dot.value())));
    references.forEach(reference -> range.accept(reference.value()));

    RowNames names = new RowNames(rows.keySet());
    Axis x = Axis.around(range, names.right(), RIGHT);
    Svg svg = new Svg();
    double top = references.size() * TextMetrics.LINE + 8;
    double bottom = top + rows.keySet().stream().mapToDouble(row -> height(row, names, x)).sum();
    drawReferences(svg, x, bottom);
    for (String row : rows.keySet()) {
      double height = height(row, names, x);
      svg.line(x.start(), top, RIGHT, top, Svg.Colour.GRID.stroke(0.8));
      names.draw(svg, row, top + height / 2);
      drawDots(svg, lanes(row, x), x, top + height / 2);
      top += height;
    }
    Legend legend = new Legend();
    for (int i = 0; i < series.size(); i++) {
      legend.add(series.get(i), SeriesStyle.of(i), false);
    }
    return svg.finish(title, description(), legend.draw(svg, x.drawBelow(svg, bottom, xLabel)));
  }

  /** A staircase, highest value on top: each label lies left of its line, above all lower lines. */
  private void drawReferences(Svg svg, Axis x, double bottom) {
    for (int i = 0; i < references.size(); i++) {
      double at = x.at(references.get(i).value());
      double y = 9 + i * TextMetrics.LINE;
      svg.line(at, y - 5, at, bottom, SeriesStyle.REFERENCE.stroke());
      svg.text(
          at - 5,
          y,
          "end",
          Svg.Colour.MUTED,
          TextMetrics.shorten(references.get(i).label(), at - 5));
    }
  }

  private double height(String row, RowNames names, Axis x) {
    return Math.max(names.height(row), (lanes(row, x).size() | 1) * MARKER + 10);
  }

  /** Spreads a row's dots over as few lines as keep them from covering each other. */
  private List<List<Dot>> lanes(String row, Axis x) {
    List<List<Dot>> lanes = new ArrayList<>();
    for (Dot dot : rows.getOrDefault(row, List.of())) {
      int lane = 0;
      while (lane < lanes.size() && touches(lanes.get(lane), dot, x)) {
        lane++;
      }
      if (lane == lanes.size()) {
        lanes.add(new ArrayList<>());
      }
      lanes.get(lane).add(dot);
    }
    return lanes;
  }

  private static boolean touches(List<Dot> lane, Dot dot, Axis x) {
    return lane.stream()
        .anyMatch(other -> Math.abs(x.at(other.value()) - x.at(dot.value())) < MARKER);
  }

  private void drawDots(Svg svg, List<List<Dot>> lanes, Axis x, double middle) {
    for (int lane = 0; lane < lanes.size(); lane++) {
      // The first lane is the row's middle; the others alternate below and above it.
      double y = middle + (lane % 2 == 1 ? lane + 1 : -lane) * MARKER / 2;
      for (Dot dot : lanes.get(lane)) {
        svg.titled(
            describe(dot),
            () -> SeriesStyle.of(series.indexOf(dot.series())).mark(svg, x.at(dot.value()), y));
      }
    }
  }

  private String description() {
    StringBuilder text = new StringBuilder(xLabel + ".");
    rows.forEach(
        (row, dots) ->
            text.append(
                dots.stream()
                    .map(DotPlot::describe)
                    .collect(Collectors.joining(", ", " " + row + ": ", "."))));
    references.forEach(reference -> text.append(" Reference line: " + reference.label() + "."));
    return text.toString();
  }

  private static String describe(Dot dot) {
    return dot.series() + " " + TextMetrics.rounded(dot.value());
  }
}
