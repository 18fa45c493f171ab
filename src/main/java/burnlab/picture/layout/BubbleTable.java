package burnlab.picture.layout;

import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.picture.layout.Placement.Caption;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Sorts the vertices into a table, each cell a disc whose area is its number of vertices. It stands
 * in for a layout that would be a shapeless ball.
 */
public final class BubbleTable {
  /** More rows or columns would be too small to read on a phone. */
  private static final int MAX_CLASSES = 12;

  // In units of a column's width.
  private static final double ROW_HEIGHT = 1;
  private static final double LARGEST_RADIUS = 0.34;
  private static final double TEXT_SIZE = 0.25;

  private BubbleTable() {}

  /** One side of the table: its title, its classes' names, and the class of each vertex. */
  private record Side(String title, List<String> names, IntUnaryOperator classOf) {
    /** Equal ranges of the values from {@code least} on, and a last class for any below that. */
    static Side ranges(String title, int n, int least, IntUnaryOperator value, String other) {
      int most = IntStream.range(0, n).map(value).max().orElse(least);
      int width = 1 + Math.max(0, most - least) / MAX_CLASSES;
      List<String> names = new ArrayList<>();
      for (int from = least; from <= most; from += width) {
        names.add(range(from, Math.min(most, from + width - 1)));
      }
      int last = names.size();
      if (IntStream.range(0, n).map(value).anyMatch(each -> each < least)) {
        names.add(other);
      }
      return new Side(
          title,
          names,
          v -> value.applyAsInt(v) < least ? last : (value.applyAsInt(v) - least) / width);
    }
  }

  /** Both functions count from 1, and give 0 for a vertex that never burns. */
  public static Placement bySourceAndStep(int n, IntUnaryOperator source, IntUnaryOperator step) {
    return place(
        n,
        Side.ranges("Source", n, 1, source, "none"),
        Side.ranges("Burns at step", n, 1, step, "never"),
        "Each disc holds the vertices that one source’s fire reaches first, in one step.");
  }

  public static Placement byDegreeAndDistance(Graph graph) {
    int n = graph.vertexCount();
    int hub = IntStream.range(0, n).reduce(0, (a, b) -> graph.degree(b) > graph.degree(a) ? b : a);
    int[] hops = hopsFrom(graph, hub);
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(graph.degree(hub));
    int bitsPerClass = 1 + bits / MAX_CLASSES;
    List<String> names = new ArrayList<>();
    for (long from = 1; from <= Math.max(1, graph.degree(hub)); from <<= bitsPerClass) {
      names.add(0, from == 1 ? "≤ " + ((1 << bitsPerClass) - 1) : brief(from) + "+");
    }
    IntUnaryOperator log = v -> 31 - Integer.numberOfLeadingZeros(Math.max(1, graph.degree(v)));
    return place(
        n,
        new Side("Degree", names, v -> names.size() - 1 - log.applyAsInt(v) / bitsPerClass),
        Side.ranges("Edges from the vertex of highest degree", n, 0, v -> hops[v], "∞"),
        "Each disc holds the vertices of one range of degrees, at one distance from "
            + graph.label(hub)
            + ".");
  }

  private static Placement place(int n, Side rows, Side columns, String note) {
    int width = columns.names().size();
    int[] counts = new int[rows.names().size() * width];
    IntUnaryOperator cellOf =
        v -> rows.classOf().applyAsInt(v) * width + columns.classOf().applyAsInt(v);
    IntStream.range(0, n).forEach(v -> counts[cellOf.applyAsInt(v)]++);
    double scale = LARGEST_RADIUS / Spiral.radius(Arrays.stream(counts).max().orElseThrow());
    int[] placed = new int[counts.length];
    float[] xs = new float[n];
    float[] ys = new float[n];
    for (int v = 0; v < n; v++) {
      int cell = cellOf.applyAsInt(v);
      int row = cell / width;
      xs[v] = (float) (cell % width + scale * Spiral.x(placed[cell]));
      ys[v] = (float) (-row * ROW_HEIGHT + scale * Spiral.y(placed[cell]++));
    }
    List<Caption> captions = new ArrayList<>();
    captions.add(new Caption((width - 1) / 2.0, 1.15, TEXT_SIZE, columns.title()));
    captions.add(new Caption(-1.2, 0.7, TEXT_SIZE, rows.title()));
    for (int column = 0; column < width; column++) {
      captions.add(new Caption(column, 0.7, TEXT_SIZE, columns.names().get(column)));
    }
    for (int row = 0; row < rows.names().size(); row++) {
      captions.add(new Caption(-1.2, -row * ROW_HEIGHT, TEXT_SIZE, rows.names().get(row)));
      for (int column = 0; column < width; column++) {
        int count = counts[row * width + column];
        double below = -row * ROW_HEIGHT - scale * Spiral.radius(count) - 0.85 * TEXT_SIZE;
        if (count > 0) {
          captions.add(new Caption(column, below, 0.85 * TEXT_SIZE, brief(count)));
        }
      }
    }
    return new Placement(new Coordinates(xs, ys), captions, note);
  }

  /** −1 for a vertex in another component. */
  private static int[] hopsFrom(Graph graph, int source) {
    int[] hops = new int[graph.vertexCount()];
    int[] queue = new int[hops.length];
    Arrays.fill(hops, -1);
    hops[source] = 0;
    queue[0] = source;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int arc = graph.firstArc(queue[head]); arc < graph.endArc(queue[head]); arc++) {
        if (hops[graph.target(arc)] < 0) {
          hops[graph.target(arc)] = hops[queue[head]] + 1;
          queue[tail++] = graph.target(arc);
        }
      }
    }
    return hops;
  }

  private static String range(int from, int to) {
    return from == to ? brief(from) : to < 100 ? from + "–" + to : brief(from) + "+";
  }

  /** At most four characters, such as 1234 or 12k. */
  private static String brief(long number) {
    if (number < 10_000) {
      return Long.toString(number);
    }
    BigDecimal rounded = new BigDecimal(number, new MathContext(number < 100_000 ? 2 : 3));
    boolean millions = rounded.longValue() >= 1_000_000;
    return rounded.movePointLeft(millions ? 6 : 3).stripTrailingZeros().toPlainString()
        + (millions ? "M" : "k");
  }
}
