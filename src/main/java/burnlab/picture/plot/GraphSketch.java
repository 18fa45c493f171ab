package burnlab.picture.plot;

import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A small still picture of a graph, with a schedule's sources picked out. */
public final class GraphSketch {
  private static final double HEIGHT = 360;
  private static final double MARGIN = 20;

  private GraphSketch() {}

  public static String svg(String title, Graph graph, Coordinates positions, int[] sources) {
    int n = graph.vertexCount();
    DoubleSummaryStatistics xs =
        IntStream.range(0, n).mapToDouble(positions::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        IntStream.range(0, n).mapToDouble(positions::y).summaryStatistics();
    double span =
        Math.max(
            (xs.getMax() - xs.getMin()) / (Svg.WIDTH - 2 * MARGIN),
            (ys.getMax() - ys.getMin()) / (HEIGHT - 2 * MARGIN));
    double scale = span > 0 ? 1 / span : 0;
    IntToDoubleFunction x =
        v -> Svg.WIDTH / 2.0 + (positions.x(v) - (xs.getMin() + xs.getMax()) / 2) * scale;
    IntToDoubleFunction y =
        v -> HEIGHT / 2 - (positions.y(v) - (ys.getMin() + ys.getMax()) / 2) * scale;
    double radius = Math.max(1.5, Math.min(8, 40 / Math.sqrt(n)));
    StringBuilder edges = new StringBuilder();
    StringBuilder vertices = new StringBuilder();
    for (int v = 0; v < n; v++) {
      vertices.append(disc(x.applyAsDouble(v), y.applyAsDouble(v), radius));
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int u = graph.target(arc);
        if (v < u) {
          edges.append('M').append(Svg.point(x.applyAsDouble(v), y.applyAsDouble(v)));
          edges.append('L').append(Svg.point(x.applyAsDouble(u), y.applyAsDouble(u)));
        }
      }
    }
    Svg svg = new Svg();
    svg.path(edges, Svg.Colour.MUTED.stroke(radius / 4));
    svg.path(vertices, Svg.Colour.TEXT.fill());
    for (int step = 0; step < sources.length; step++) {
      int v = sources[step];
      String disc = disc(x.applyAsDouble(v), y.applyAsDouble(v), radius + 5);
      svg.titled(
          "Step " + (step + 1) + ": " + graph.label(v),
          () -> svg.path(disc, SeriesStyle.of(0).colour().fill()));
    }
    return svg.finish(title, n + " vertices and " + graph.edgeCount() + " edges.", HEIGHT);
  }

  private static String disc(double x, double y, double radius) {
    String arc = "a" + Svg.point(radius, radius) + " 0 1 0 ";
    return "M"
        + Svg.point(x - radius, y)
        + arc
        + Svg.point(2 * radius, 0)
        + arc
        + Svg.point(-2 * radius, 0)
        + "z";
  }
}
