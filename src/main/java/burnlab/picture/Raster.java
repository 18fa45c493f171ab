package burnlab.picture;

import burnlab.graph.Graph;
import burnlab.picture.layout.Placement;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A large graph as pixels that say when they burn, so that the browser can colour them for any
 * step. A pixel is 0 if empty, 1 if it never burns, else 1 plus its step; an edge's is negated.
 */
final class Raster {
  /** About twice the player's width: sharp on dense screens, and quick to recolour. */
  static final int SIDE = 1400;

  static final int MARGIN = 8;

  /** Pixels drawn for edges, beyond which a sample of the edges already fills the picture. */
  private static final double MAX_EDGE_PIXELS = 20.0 * SIDE * SIDE;

  // A dot's radius in pixels. A table's single vertices must still be seen.
  private static final double MIN_DOT = 1;
  private static final double TABLE_DOT = 6;
  private static final double MAX_DOT = 5;

  final int width;
  final int height;
  final int[] pixels;

  private final Projection at;
  private final boolean table;

  Raster(Graph graph, Placement placement, IntUnaryOperator burnStep) {
    at = Projection.of(placement, SIDE);
    table = placement.isTable();
    width = (int) at.width() + 2 * MARGIN + 1;
    height = (int) at.height() + 2 * MARGIN + 1;
    pixels = new int[width * height];
    double spacing = Math.sqrt((double) pixels.length / graph.vertexCount());
    double radius = table ? TABLE_DOT : Math.max(MIN_DOT, Math.min(MAX_DOT, 0.4 * spacing));
    for (int v = 0; v < graph.vertexCount(); v++) {
      drawDot(at.x(v) + MARGIN, at.y(v) + MARGIN, radius, 1 + burnStep.applyAsInt(v));
    }
    if (!table) {
      drawEdges(graph, burnStep);
    }
  }

  /** The pixels row by row, as pairs of a value and how often it repeats. */
  int[] runLengths() {
    IntStream.Builder runs = IntStream.builder();
    for (int from = 0, to = 0; from < pixels.length; from = to) {
      while (to < pixels.length && pixels[to] == pixels[from]) {
        to++;
      }
      runs.add(pixels[from]).add(to - from);
    }
    return runs.build().toArray();
  }

  /**
   * The least value wins, so the fire's front is whole and no unburned vertex is hidden. In a table
   * the last does, so that a disc shows its mixture.
   */
  private void drawDot(double x, double y, double radius, int value) {
    for (int row = (int) (y - radius); row <= y + radius; row++) {
      for (int column = (int) (x - radius); column <= x + radius; column++) {
        double dx = column + 0.5 - x;
        double dy = row + 0.5 - y;
        int old = pixels[row * width + column];
        if (dx * dx + dy * dy <= radius * radius && (table || old == 0 || value < old)) {
          pixels[row * width + column] = value;
        }
      }
    }
  }

  /** Each vertex draws its half of each of its edges, on pixels that are still empty. */
  private void drawEdges(Graph graph, IntUnaryOperator burnStep) {
    double total = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        total += pixelsBetween(v, graph.target(arc)) / 2;
      }
    }
    int stride = 1 + (int) (total / MAX_EDGE_PIXELS);
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        int u = graph.target(arc);
        double length = (u + v) % stride == 0 ? pixelsBetween(v, u) : 0;
        for (int i = 1; i <= length / 2 + 0.5; i++) {
          int column = (int) (at.x(v) + (at.x(u) - at.x(v)) * i / length + MARGIN);
          int row = (int) (at.y(v) + (at.y(u) - at.y(v)) * i / length + MARGIN);
          if (pixels[row * width + column] == 0) {
            pixels[row * width + column] = -1 - burnStep.applyAsInt(v);
          }
        }
      }
    }
  }

  private double pixelsBetween(int v, int u) {
    return Math.max(Math.abs(at.x(u) - at.x(v)), Math.abs(at.y(u) - at.y(v)));
  }
}
