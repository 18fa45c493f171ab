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
  /** Enough for any double, and few enough that exact sums stay cheap. */
  private static final int MAX_DECIMALS = 400;

  /** Written out in full, it still has few enough digits for the readers. */
  private static final BigDecimal MAX_LENGTH = new BigDecimal("1e399");

  private int[] ends = new int[32];
  private int edges;
  private long loops;
  private boolean capped;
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
    if (unscaled < 0 || decimals < 0 || decimals > MAX_DECIMALS) {
      return addEdge(u, v, BigDecimal.valueOf(unscaled, decimals));
    }
    if (append(u, v)) {
      column().set(edges - 1, unscaled, decimals);
    }
    return this;
  }

  /** Adds an edge whose length is kept exactly, and may have up to 400 decimal places. */
  public GraphBuilder addEdge(int u, int v, BigDecimal length) {
    if (length.signum() < 0) {
      throw new IllegalArgumentException("A length cannot be negative.");
    }
    if (length.scale() > MAX_DECIMALS && length.stripTrailingZeros().scale() > MAX_DECIMALS) {
      throw new IllegalArgumentException(
          "A length can have at most " + MAX_DECIMALS + " decimal places.");
    }
    if (append(u, v)) {
      boolean tooLong = length.compareTo(MAX_LENGTH) > 0;
      capped |= tooLong;
      column().set(edges - 1, tooLong ? MAX_LENGTH : length);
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

  /** What {@link #build} dropped or merged, as sentences for the user. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Builds the graph with one vertex for each label. */
  public Graph build(Labels labels) {
    int n = labels.size();
    if (n == 0) {
      throw new IllegalArgumentException("A graph needs at least one vertex.");
    }
    Adjacency adjacency = Adjacency.of(n, ends, edges, lengths);
    if (capped) {
      notes.add("Lengths above 1e399 were capped there, which changes no result.");
    }
    noteCount(loops, "loop", "dropped.");
    noteCount(
        edges - adjacency.targets().length / 2,
        "repeated or opposite edge",
        lengths == null ? "merged." : "merged; the shortest length counts.");
    Lengths inTicks =
        lengths == null
            ? Lengths.of(new DecimalColumn(1, 1), new int[Math.min(1, edges)], scale, n)
            : Lengths.of(lengths, adjacency.edgeOfArc(), scale, n);
    return new Graph(adjacency.offsets(), adjacency.targets(), inTicks, labels, null);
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
      lengths = new DecimalColumn(edges - 1, 1);
    }
    return lengths;
  }
}
