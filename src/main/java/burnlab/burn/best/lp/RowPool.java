package burnlab.burn.best.lp;

import burnlab.burn.Budget;
import burnlab.burn.search.Ball;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.RenumberedGraph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of the restricted master. Their balls are stored, within a cap linear in the graph. */
final class RowPool {
  /** Up to this many vertices in all balls, every vertex starts as a row. */
  private static final long ALL_ROWS = 4_000_000;

  /** The rounds that a slack row stays, for each time that it has been generated. */
  private static final int MAX_IDLE_ROUNDS = 2;

  /** The share of the moving average of the weights that each round keeps. */
  private static final double SMOOTHING = 0.5;

  /** A dive burns its rows away fast, so its new ones need only a part of the room. */
  private static final int COPY_DIVISOR = 6;

  private final Quotient quotient;
  private final RenumberedGraph graph;
  private @Nullable BallSearch search;
  private final long room;
  private final List<Row> rows = new ArrayList<>();
  private final BitSet members = new BitSet();
  private final byte[] generated;
  private long footprint;
  private int radii;
  private boolean isCopy;

  /** The balls may take {@code room} ints. */
  RowPool(RenumberedGraph graph, Quotient quotient, long room) {
    this.quotient = quotient;
    this.graph = graph;
    this.room = room;
    generated = new byte[quotient.count()];
  }

  /** A pool of its own that shares the balls stored so far, with a little room for more. */
  RowPool copy() {
    RowPool copy = new RowPool(graph, quotient, isCopy ? room : room / COPY_DIVISOR);
    copy.isCopy = true;
    copy.radii = radii;
    for (Row row : rows) {
      Row same = copy.add(row.vertexClass, row.ball);
      same.weight = row.weight;
      same.smoothed = row.smoothed;
      same.shared = true;
    }
    copy.footprint = 0;
    return copy;
  }

  /** Made when first asked for, since most copies are never worked on. */
  BallSearch search() {
    if (search == null) {
      search = new BallSearch(graph);
    }
    return search;
  }

  List<Row> rows() {
    return rows;
  }

  /** The balls reach all radii below this one. */
  int radii() {
    return radii;
  }

  boolean full() {
    return footprint >= room;
  }

  boolean contains(int vertexClass) {
    return members.get(vertexClass);
  }

  /** Starts with even weights on all vertices if their balls are small, else on one a cell. */
  void seed(Cells cells, Budget budget) {
    for (int cell = 0; cell < cells.count() && footprint < room / 2; cell++) {
      add(cells.seed(cell), budget);
    }
    boolean all = footprint / rows.size() * quotient.count() < ALL_ROWS;
    for (int c = 0; all && c < quotient.count(); c++) {
      add(c, budget);
    }
    double vertices = rows.stream().mapToLong(row -> quotient.size(row.vertexClass)).sum();
    rows.forEach(row -> row.weight = quotient.size(row.vertexClass) / vertices);
  }

  /** Adds the row if it is new and there is room. */
  void add(int vertexClass, Budget budget) {
    if (!contains(vertexClass) && !full()) {
      add(vertexClass, quotient.ball(vertexClass, radii - 1, search(), budget));
    }
  }

  private Row add(int vertexClass, Ball ball) {
    Row row = new Row(vertexClass, ball);
    rows.add(row);
    members.set(vertexClass);
    generated[vertexClass] = (byte) Math.min(Byte.MAX_VALUE, generated[vertexClass] + 1);
    footprint += ball.footprint();
    return row;
  }

  /** If the balls must grow, the lightest rows go where they no longer fit. */
  void setRadii(int wanted, Budget budget) {
    boolean grow = wanted > radii;
    radii = wanted;
    if (grow) {
      rows.sort(Comparator.comparingDouble(row -> -row.weight));
      footprint = 0;
      int kept = 0;
      for (; kept < rows.size() && !full(); kept++) {
        Row row = rows.get(kept);
        row.ball = quotient.ball(row.vertexClass, radii - 1, search(), budget);
        footprint += row.ball.footprint();
      }
      Set<Row> dropped = Set.copyOf(rows.subList(kept, rows.size()));
      remove(dropped::contains);
    }
  }

  /** Drops the rows that have long had no weight and are covered more than {@code value} times. */
  void dropSlack(double[] coverage, double value) {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      row.idle = row.weight > 0 || coverage[i] < value ? 0 : row.idle + 1;
    }
    int maxIdleRounds = full() ? 0 : MAX_IDLE_ROUNDS;
    remove(row -> row.idle > maxIdleRounds * generated[row.vertexClass]);
  }

  void remove(Predicate<Row> condition) {
    rows.stream().filter(condition).forEach(row -> members.clear(row.vertexClass));
    rows.removeIf(row -> !contains(row.vertexClass));
    footprint =
        rows.stream().filter(row -> !row.shared).mapToLong(row -> row.ball.footprint()).sum();
  }

  /** Rows that lie close together then touch the same memory in turn. */
  void sortByVertex() {
    rows.sort(Comparator.comparingInt(row -> row.vertexClass));
  }

  /** Moves each row's average towards its weight, and scales the averages to add up to 1. */
  void smooth() {
    rows.forEach(
        row -> row.smoothed = SMOOTHING * row.smoothed + (1 - SMOOTHING) * row.weight + 1e-15);
    double sum = rows.stream().mapToDouble(row -> row.smoothed).sum();
    rows.forEach(row -> row.smoothed /= sum);
  }

  /** The radii at which some ball grows. Any other has the same columns as the one before it. */
  BitSet growingRadii() {
    BitSet grows = new BitSet();
    for (Row row : rows) {
      int last = Math.min(radii - 1, row.ball.outerRadius());
      for (int r = grows.nextClearBit(0); r <= last; r = grows.nextClearBit(r + 1)) {
        grows.set(r, row.ball.within(r) > row.ball.within(r - 1));
      }
    }
    return grows;
  }
}
