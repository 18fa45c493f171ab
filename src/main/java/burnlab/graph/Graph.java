package burnlab.graph;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An immutable simple undirected graph on the vertices {@code 0..n-1}, in adjacency arrays.
 *
 * <p>Each edge is two arcs. The arcs of {@code v} are {@code firstArc(v)} up to {@code endArc(v)},
 * sorted by target. Lengths are whole numbers of <em>ticks</em>, so sums and comparisons are exact.
 * A length with more decimals than a tick is {@link #rounded} up there, and kept exactly beside.
 */
public final class Graph {
  /**
   * A distance that no fire crosses. No length exceeds it and {@link #reach} stays below it, so a
   * search that caps its distances here cannot overflow.
   */
  public static final long FAR = 1L << 61;

  private final int[] offsets;
  private final int[] targets;
  private final Lengths lengths;
  private final long @Nullable [] arcLengths;
  private final long uniformLength;
  private final boolean rounded;
  private final Labels labels;
  private final @Nullable Coordinates coordinates;

  Graph(
      int[] offsets,
      int[] targets,
      Lengths lengths,
      Labels labels,
      @Nullable Coordinates coordinates) {
    this.offsets = offsets;
    this.targets = targets;
    this.lengths = lengths;
    this.arcLengths = lengths.byArc();
    this.uniformLength = lengths.uniform();
    this.rounded = lengths.rounded();
    this.labels = labels;
    this.coordinates = coordinates;
  }

  public int vertexCount() {
    return offsets.length - 1;
  }

  public int edgeCount() {
    return targets.length / 2;
  }

  public int firstArc(int vertex) {
    return offsets[vertex];
  }

  /** One past the last arc of {@code vertex}. */
  public int endArc(int vertex) {
    return offsets[vertex + 1];
  }

  public int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }

  public int target(int arc) {
    return targets[arc];
  }

  /** The arc's length in ticks, from 0 to {@link #FAR}. */
  public long length(int arc) {
    return arcLengths == null ? uniformLength : arcLengths[arc];
  }

  /** Whether some {@link #length} is longer than the exact one, by less than a tick. */
  public boolean rounded() {
    return rounded;
  }

  /** {@link #length} less the exact length, in ticks: from 0 to below 1, unless it is FAR. */
  public BigDecimal excess(int arc) {
    return lengths.excess(arc);
  }

  /** This graph with its exact lengths rounded down to whole ticks. */
  public Graph roundedDown() {
    return rounded ? new Graph(offsets, targets, lengths.roundedDown(), labels, coordinates) : this;
  }

  /** Whether all edges are exactly equally long, so that breadth-first search finds distances. */
  public boolean uniform() {
    return arcLengths == null;
  }

  /** Whether some edge is not exactly one step long. */
  public boolean weighted() {
    return arcLengths != null || rounded || uniformLength != lengths.ticksPerStep();
  }

  /** How many ticks fire travels in one step. */
  public long ticksPerStep() {
    return lengths.ticksPerStep();
  }

  /** How many ticks a ball of this radius reaches; always below {@link #FAR}. */
  public long reach(int radius) {
    long step = lengths.ticksPerStep();
    return radius <= (FAR - 1) / step ? radius * step : FAR - 1;
  }

  /** The arc's exact length in the file's own unit. */
  public BigDecimal decimalLength(int arc) {
    return BigDecimal.valueOf(length(arc))
        .subtract(excess(arc))
        .scaleByPowerOfTen(-lengths.decimals())
        .stripTrailingZeros();
  }

  /** The distance fire travels in one step, in the file's own unit. */
  public BigDecimal scale() {
    return BigDecimal.valueOf(lengths.ticksPerStep(), lengths.decimals()).stripTrailingZeros();
  }

  public String label(int vertex) {
    return labels.get(vertex);
  }

  public Labels labels() {
    return labels;
  }

  /** Where to draw the vertices, if the file or generator said. */
  public @Nullable Coordinates coordinates() {
    return coordinates;
  }

  public Graph withCoordinates(Coordinates positions) {
    if (positions.size() != vertexCount()) {
      throw new IllegalArgumentException("Every vertex needs exactly one position.");
    }
    return new Graph(offsets, targets, lengths, labels, positions);
  }

  /** The same vertices and edges, each edge {@code steps} long. Shares this graph's memory. */
  public Graph withUniformLength(int steps) {
    if (steps < 0) {
      throw new IllegalArgumentException("A length cannot be negative: " + steps);
    }
    long length = targets.length == 0 ? 1 : steps;
    return new Graph(offsets, targets, new Lengths(null, length, 1, 0, null), labels, coordinates);
  }

  Lengths lengths() {
    return lengths;
  }
}
