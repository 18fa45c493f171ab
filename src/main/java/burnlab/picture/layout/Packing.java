package burnlab.picture.layout;

import burnlab.graph.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Arranges laid-out pieces without overlap, largest first, to fill a landscape page. */
final class Packing {
  private static final double GAP = 1.3;
  private static final double ASPECT = 1.5;

  private record Box(Piece piece, double left, double top, double width, double height) {
    static Box around(Piece piece) {
      DoubleSummaryStatistics xs = Arrays.stream(piece.x).summaryStatistics();
      DoubleSummaryStatistics ys = Arrays.stream(piece.y).summaryStatistics();
      return new Box(
          piece,
          xs.getMin(),
          ys.getMax(),
          xs.getMax() - xs.getMin() + GAP,
          ys.getMax() - ys.getMin() + GAP);
    }
  }

  /** Free room that is filled in rows from its top left. */
  private static final class Shelves {
    final double left;
    final double right;
    double x;
    double y;
    double bottom;

    Shelves(double left, double right, double top) {
      this.left = left;
      this.right = right;
      x = left;
      y = top;
      bottom = top;
    }

    void put(Box box, float[] xs, float[] ys) {
      if (x > left && x + box.width() > right) {
        x = left;
        y = bottom;
      }
      Piece piece = box.piece();
      for (int v = 0; v < piece.size(); v++) {
        xs[piece.vertices[v]] = (float) (piece.x[v] - box.left() + x);
        ys[piece.vertices[v]] = (float) (piece.y[v] - box.top() - y);
      }
      x += box.width();
      bottom = Math.max(bottom, y + box.height());
    }
  }

  private Packing() {}

  static Coordinates of(List<Piece> pieces, int allVertices) {
    List<Box> boxes = new ArrayList<>(pieces.stream().map(Box::around).toList());
    boxes.sort(Comparator.comparingDouble(Box::height).thenComparingDouble(Box::width).reversed());
    double area = 0;
    double width = 0;
    for (Box box : boxes) {
      area += box.width() * box.height();
      width = Math.max(width, box.width());
    }
    width = Math.max(width, Math.sqrt(ASPECT * area));
    float[] xs = new float[allVertices];
    float[] ys = new float[allVertices];
    Box first = boxes.get(0);
    Shelves page = new Shelves(0, width, 0);
    page.put(first, xs, ys);
    // Small pieces fill the room beside the tallest one before they go below it.
    Shelves beside = new Shelves(first.width(), width, 0);
    Shelves below = new Shelves(0, width, first.height());
    for (Box box : boxes.subList(1, boxes.size())) {
      double top = beside.x + box.width() > width ? beside.bottom : beside.y;
      boolean fits =
          first.width() + box.width() <= width && top + box.height() <= first.height() + 1e-9;
      (fits ? beside : below).put(box, xs, ys);
    }
    return new Coordinates(xs, ys);
  }
}
