package burnlab.picture.layout;

import burnlab.graph.Coordinates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Arranges laid-out components without overlap, tallest first, to fill a landscape page. */
final class ShelfPacking {
  /** Between components, in edges: just more than an edge, so that none seem joined. */
  private static final double GAP = 1.3;

  private static final double ASPECT = 1.5;

  private final float[] xs;
  private final float[] ys;
  private final List<Box> boxes = new ArrayList<>();

  private record Box(int[] vertices, double width, double height) {}

  /** Free room that is filled in rows from its top left. */
  private final class Shelves {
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

    void put(Box box) {
      if (x > left && x + box.width() > right) {
        x = left;
        y = bottom;
      }
      for (int v : box.vertices()) {
        xs[v] += (float) x;
        ys[v] -= (float) y;
      }
      x += box.width();
      bottom = Math.max(bottom, y + box.height());
    }
  }

  ShelfPacking(int allVertices) {
    xs = new float[allVertices];
    ys = new float[allVertices];
  }

  void add(Component component) {
    DoubleSummaryStatistics across = Arrays.stream(component.x).summaryStatistics();
    DoubleSummaryStatistics up = Arrays.stream(component.y).summaryStatistics();
    for (int v = 0; v < component.size(); v++) {
      xs[component.vertices[v]] = (float) (component.x[v] - across.getMin());
      ys[component.vertices[v]] = (float) (component.y[v] - up.getMax());
    }
    boxes.add(
        new Box(
            component.vertices,
            across.getMax() - across.getMin() + GAP,
            up.getMax() - up.getMin() + GAP));
  }

  Coordinates pack() {
    boxes.sort(Comparator.comparingDouble(Box::height).thenComparingDouble(Box::width).reversed());
    double area = 0;
    double width = 0;
    for (Box box : boxes) {
      area += box.width() * box.height();
      width = Math.max(width, box.width());
    }
    width = Math.max(width, Math.sqrt(ASPECT * area));
    Box first = boxes.get(0);
    Shelves page = new Shelves(0, width, 0);
    page.put(first);
    // Small components fill the room beside the tallest one before they go below it.
    Shelves beside = new Shelves(first.width(), width, 0);
    Shelves below = new Shelves(0, width, first.height());
    for (Box box : boxes.subList(1, boxes.size())) {
      double top = beside.x + box.width() > width ? beside.bottom : beside.y;
      boolean fits =
          first.width() + box.width() <= width && top + box.height() <= first.height() + 1e-9;
      (fits ? beside : below).put(box);
    }
    return new Coordinates(xs, ys);
  }
}
