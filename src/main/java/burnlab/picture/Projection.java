package burnlab.picture;

import burnlab.graph.Coordinates;
import burnlab.picture.layout.Placement;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** A placement in a picture's own units: from 0 to {@code extent} on the longer side, y down. */
record Projection(
    Coordinates positions, double left, double top, double scale, double width, double height) {

  static Projection of(Placement placement, double extent) {
    Coordinates at = placement.positions();
    DoubleSummaryStatistics xs =
        IntStream.range(0, at.size()).mapToDouble(at::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        IntStream.range(0, at.size()).mapToDouble(at::y).summaryStatistics();
    for (Placement.Caption caption : placement.captions()) {
      xs.accept(caption.x() - caption.size());
      xs.accept(caption.x() + caption.size());
      ys.accept(caption.y());
    }
    double width = xs.getMax() - xs.getMin();
    double height = ys.getMax() - ys.getMin();
    double scale = Math.max(width, height) > 0 ? extent / Math.max(width, height) : 0;
    return new Projection(at, xs.getMin(), ys.getMax(), scale, width * scale, height * scale);
  }

  double x(int vertex) {
    return across(positions.x(vertex));
  }

  double y(int vertex) {
    return down(positions.y(vertex));
  }

  double across(double x) {
    return (x - left) * scale;
  }

  double down(double y) {
    return (top - y) * scale;
  }
}
