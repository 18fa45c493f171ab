package burnlab.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Collects edges between vertex indices and builds one {@link Graph}: loops are dropped, and of
 * parallel edges the shortest counts. A builder is used once.
 */
public final class GraphBuilder {
  private int[] ends = new int[32];
  private int edges;
  private long loops;
  private @Nullable DecimalColumn lengths;
  private BigDecimal scale = BigDecimal.ONE;
  private final List<String> notes = new ArrayList<>();

  /** Adds an edge of length 1. */
  public GraphBuilder addEdge(int u, int v) {
    if (append(u, v) && lengths != null) {
      lengths.set(edges - 1, 1, 0);
    }
    return this;
  }

  /** Adds an edge of length {@code unscaled * 10^-decimals}. */
  public GraphBuilder addEdge(int u, int v, long unscaled, int decimals) {
    if (unscaled < 0) {
      throw new IllegalArgumentException("A length cannot be negative.");
    }
    if (append(u, v)) {
      column().set(edges - 1, unscaled, decimals);
    }
    return this;
  }

  public GraphBuilder addEdge(int u, int v, BigDecimal length) {
    if (length.signum() < 0) {
      throw new IllegalArgumentException("A length cannot be negative.");
    }
    if (append(u, v)) {
      column().set(edges - 1, length);
    }
    return this;
  }

  /** Sets the distance fire travels in one step; 1 unless set. */
  public GraphBuilder scale(BigDecimal distancePerStep) {
    scale = distancePerStep.stripTrailingZeros();
    if (scale.signum() <= 0 || scale.precision() > 10 || Math.abs(scale.scale()) > 30) {
      throw new IllegalArgumentException(
          "The scale must be a positive number from 1e-30 to 1e30 with at most 10 digits.");
    }
    return this;
  }

  /** Maps the ends of all edges so far, for readers that learn the vertex order last. */
  public GraphBuilder renumber(IntUnaryOperator oneToOne) {
    for (int i = 0; i < 2 * edges; i++) {
      ends[i] = oneToOne.applyAsInt(ends[i]);
    }
    return this;
  }

  /** What {@link #build} dropped, merged or rounded, as sentences for the user. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Builds the graph with one vertex for each label. */
  public Graph build(Labels labels) {
    int n = labels.size();
    if (n == 0) {
      throw new IllegalArgumentException("A graph needs at least one vertex.");
    }
    int places = decimalPlaces(n);
    long ticksPerStep = scale.movePointRight(places).longValueExact();
    DecimalColumn column = lengths;
    Adjacency adjacency =
        Adjacency.of(n, ends, edges, column == null ? null : edge -> column.ticks(edge, places));
    long uniform = ticksPerStep;
    if (column == null && edges > 0) {
      DecimalColumn one = new DecimalColumn(1);
      uniform = one.ticks(0, places);
      noteLengths(one, places);
    } else if (column != null) {
      noteLengths(column, places);
    }
    noteCount(loops, "loop", "dropped.");
    noteCount(
        edges - adjacency.targets().length / 2,
        "repeated or opposite edge",
        column == null ? "merged." : "merged; the shortest length counts.");
    Lengths exact = new Lengths(adjacency.lengths(), uniform, ticksPerStep, places).canonical();
    return new Graph(adjacency.offsets(), adjacency.targets(), exact, labels, null);
  }

  /** As many decimals as were written, or as leave room for every radius an algorithm uses. */
  private int decimalPlaces(int n) {
    BigDecimal longestStep = BigDecimal.valueOf(Graph.FAR / (4L * n + 64));
    int places = Math.max(scale.scale(), lengths == null ? 0 : lengths.mostDecimals());
    while (places > scale.scale() && scale.scaleByPowerOfTen(places).compareTo(longestStep) > 0) {
      places = Math.min(places - 1, scale.scale() + 19);
    }
    return places;
  }

  private void noteLengths(DecimalColumn column, int places) {
    if (column.rounded()) {
      notes.add(
          "Lengths were rounded up to "
              + places
              + " decimal places. Schedules hold for the file's lengths; lower bounds are proved"
              + " for the rounded ones.");
    }
    if (column.capped()) {
      notes.add("Lengths far beyond any fire's reach were capped, which changes no result.");
    }
  }

  private void noteCount(long count, String thing, String fate) {
    if (count > 0) {
      notes.add(count + " " + thing + (count == 1 ? " was " : "s were ") + fate);
    }
  }

  private boolean append(int u, int v) {
    if (u == v) {
      loops++;
      return false;
    }
    if (2 * edges == ends.length) {
      ends = Arrays.copyOf(ends, Math.multiplyExact(2, edges + (edges >> 1)));
    }
    ends[2 * edges] = u;
    ends[2 * edges + 1] = v;
    edges++;
    return true;
  }

  private DecimalColumn column() {
    if (lengths == null) {
      lengths = new DecimalColumn(edges - 1);
    }
    return lengths;
  }
}
