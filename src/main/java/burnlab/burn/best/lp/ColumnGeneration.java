package burnlab.burn.best.lp;

import burnlab.burn.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the relaxation for some free radii and unburned vertices. Each round iterates on the
 * restricted master, separates all rows and prices all columns. Its <em>value</em> is how often
 * every vertex can be covered, so the relaxation is feasible if that is at least 1.
 *
 * <p>The calls of a round are {@link #price}, {@link #iterate} until it returns false, and {@link
 * #separate}. Only between rounds may the problem change, by {@link #setLength} or {@link #fix}.
 */
final class ColumnGeneration {

  /** A round iterates for at least this share of the work of its pricing and separation. */
  private static final double ITERATION_SHARE = 0.4;

  private static final int MIN_ITERATIONS = 30;

  /** Rounds grow by this factor while the master lags behind the pricing, and else shrink by it. */
  private static final double ROUND_FACTOR = 1.3;

  /**
   * Fine margins need long runs between restarts, so a round also adds this share of all before.
   */
  private static final double ROUND_GROWTH = 0.01;

  /** The rounds that an unused column stays. */
  private static final int MAX_IDLE_ROUNDS = 2;

  /**
   * A round adds up to this many columns for each radius, and in all one more for each two rows;
   * three times that where the master costs little beside the pricing.
   */
  private static final int NEW_COLUMNS = 4;

  private final Quotient quotient;
  private final Cells cells;

  private final RowPool pool;
  private final BitSet burned = new BitSet();
  private BitSet free = new BitSet();
  private List<Column> columns = List.of();
  private @Nullable RestrictedMaster master;
  private double primalWeight;
  private double roundLength;
  private long iterations;
  private long iterationsLeft;

  // What the last round's master and separation gave.
  private double[] floors = new double[0];
  private int[] violated = new int[0];
  private double value;
  private double pooled;
  private double leastOfRows;
  private double least;
  private long overhead;
  private boolean masterIsCheap;

  ColumnGeneration(Quotient quotient, Cells cells, RowPool pool) {
    this.quotient = quotient;
    this.cells = cells;
    this.pool = pool;
  }

  /** Goes on from here, between rounds, without changing this one. */
  ColumnGeneration copy() {
    ColumnGeneration copy = new ColumnGeneration(quotient, cells, pool.copy());
    copy.columns = columns.stream().map(Column::copy).toList();
    copy.free = (BitSet) free.clone();
    copy.primalWeight = primalWeight;
    copy.floors = floors;
    copy.masterIsCheap = masterIsCheap;
    copy.violated = violated;
    copy.burned.or(burned);
    return copy;
  }

  /** The columns in order of radius. */
  List<Column> columns() {
    return columns;
  }

  RowPool pool() {
    return pool;
  }

  /** How often the last primal covered the least covered vertex, or row if no more rows fit. */
  double primalBound() {
    return pool.full() ? leastOfRows : least;
  }

  /** The value of the last master, which rows may yet lower and columns raise. */
  double value() {
    return value;
  }

  int unburned() {
    return quotient.count() - burned.cardinality();
  }

  /** Frees the radii below {@code length}, for the next round. */
  void setLength(int length) {
    free.clear();
    free.set(0, length);
    iterations = 0;
    value = 0;
    least = 0;
    leastOfRows = 0;
  }

  int freeRadii() {
    return free.cardinality();
  }

  /** A free radius that the column stands for; -1 if all are taken. */
  int freeRadius(Column column) {
    int radius = free.nextSetBit(column.radius);
    boolean larger =
        columns.stream().anyMatch(it -> it.radius > column.radius && it.radius <= radius);
    return larger ? -1 : radius;
  }

  /** The dual weight of each class. */
  double[] weights(Budget budget) {
    budget.spend(100L * columns.size() + quotient.count() / 4);
    double[] weights = new double[quotient.count()];
    pool.rows().forEach(row -> weights[row.vertexClass] = row.weight);
    return weights;
  }

  /** The weight in the column's ball that fixed balls burn already. */
  double burnedWeight(Column column, double[] weights, Budget budget) {
    return IntStream.range(0, pool.search().search(column.center, column.radius, budget))
        .map(pool.search()::vertex)
        .filter(burned::get)
        .mapToDouble(vertex -> weights[vertex])
        .sum();
  }

  /** Places a ball for good, before the next round. Only for a graph that is not folded. */
  void fix(int center, int radius, Budget budget) {
    free.clear(radius);
    for (int i = pool.search().search(center, radius, budget) - 1; i >= 0; i--) {
      burned.set(pool.search().vertex(i));
    }
    pool.remove(row -> burned.get(row.vertexClass));
    pool.setRadii(Math.max(1, free.length()), budget);
    iterations = 0;
  }

  /** Makes one iteration; false if the round has none left. */
  boolean iterate(Budget budget) {
    if (master == null || iterationsLeft == 0) {
      return false;
    }
    master.iterate();
    budget.spend(master.cost());
    iterationsLeft--;
    iterations++;
    return true;
  }

  /** Ends the round: takes over the master's solution, and finds the rows that it violates. */
  void separate(Budget budget) {
    if (master == null) {
      return;
    }
    long start = budget.work();
    master.finish();
    primalWeight = master.primalWeight();
    summarise(master.loads());
    double[] coverage = master.coverage();
    leastOfRows = Arrays.stream(coverage).min().orElseThrow();
    Separation separation = new Separation(columns, burned, quotient, pool.search(), budget);
    least = separation.leastCoverage();
    violated = separation.violated(value, cells, pool::contains);
    pool.dropSlack(coverage, value);
    columns.forEach(column -> column.idle = column.value > 0 ? 0 : column.idle + 1);
    columns = columns.stream().filter(column -> column.idle <= MAX_IDLE_ROUNDS).toList();
    master = null;
    overhead = budget.work() - start;
  }

  /** Starts a round with new rows and columns, and returns the pricing that chose the columns. */
  Pricing price(Budget budget) {
    long start = budget.work();
    int known = columns.isEmpty() ? 0 : pool.rows().size();
    Arrays.stream(violated).filter(c -> !burned.get(c)).forEach(c -> pool.add(c, budget));
    if (pool.rows().isEmpty()) {
      pool.add(burned.nextClearBit(0), budget);
    }
    if (least <= value / 2) {
      addOwnColumns(known);
    }
    pool.smooth();
    pool.sortByVertex();
    Pricing pricing = new Pricing(pool.rows(), pool.radii(), quotient, cells);
    columns = addHeavyColumns(pricing, budget);
    CoverMatrix matrix = new CoverMatrix(pool.rows(), columns, quotient, budget);
    master = new RestrictedMaster(List.copyOf(pool.rows()), columns, matrix, free, primalWeight);
    overhead += budget.work() - start;
    boolean lags = iterations > 0 && 2 * (pooled - value) > pricing.share(free) - value;
    roundLength =
        Math.max(MIN_ITERATIONS, lags ? roundLength * ROUND_FACTOR : roundLength / ROUND_FACTOR);
    iterationsLeft =
        (long)
            Math.max(
                roundLength + ROUND_GROWTH * iterations,
                ITERATION_SHARE * overhead / master.cost());
    masterIsCheap = iterationsLeft > 2 * (roundLength + ROUND_GROWTH * iterations);
    return pricing;
  }

  /** The dual bound on the value that the pricing gives. */
  double dualBound(Pricing pricing) {
    return pricing.share(free);
  }

  /** Sets the master's value, what its heaviest columns would give, and each radius's mean load. */
  private void summarise(double[] loads) {
    floors = new double[free.length()];
    double[] balls = new double[floors.length];
    double[] heaviest = new double[floors.length];
    for (int j = 0; j < loads.length; j++) {
      Column column = columns.get(j);
      column.load = loads[j];
      floors[column.radius] += column.value * loads[j];
      balls[column.radius] += column.value;
      heaviest[column.radius] = Math.max(heaviest[column.radius], loads[j]);
    }
    value = Arrays.stream(floors).sum();
    pooled = IntStream.range(0, balls.length).mapToDouble(r -> balls[r] * heaviest[r]).sum();
    Arrays.setAll(floors, r -> balls[r] > 0 ? floors[r] / balls[r] : r > 0 ? floors[r - 1] : 0);
  }

  /**
   * A row that no column covers would draw all the weight, so new ones bring a ball of their own.
   */
  private void addOwnColumns(int firstRow) {
    List<Column> more = new ArrayList<>(columns);
    int[] radii = free.stream().toArray();
    for (int row = firstRow; row < pool.rows().size(); row++) {
      more.add(new Column(pool.rows().get(row).vertexClass, radii[row % radii.length]));
    }
    more.sort(Comparator.comparingInt(column -> column.radius));
    columns = more;
  }

  /** Radii at which no ball grows share the columns of the radius before them. */
  private List<Column> addHeavyColumns(Pricing pricing, Budget budget) {
    BitSet grows = pool.growingRadii();
    long perRadius =
        NEW_COLUMNS + (masterIsCheap ? 3L : 1L) * pool.rows().size() / 2 / free.cardinality();
    List<Column> priced = new ArrayList<>();
    for (int radius = 0, old = 0, next; radius >= 0; radius = next) {
      next = grows.nextSetBit(radius + 1);
      int end = Math.max(radius, next < 0 ? free.length() : next);
      int balls = free.get(radius, end).cardinality();
      double floor = floors.length == 0 ? 0 : floors[Math.min(radius, floors.length - 1)];
      pricing.grow(radius, radius < free.length() ? floor : 1, budget);
      Map<Integer, Column> level = new LinkedHashMap<>();
      int first = radius;
      for (; old < columns.size() && columns.get(old).radius < end; old++) {
        Column column = columns.get(old);
        Column kept = level.computeIfAbsent(column.center, center -> new Column(center, first));
        kept.value += column.value;
        kept.idle = column.idle;
      }
      if (balls > 0) {
        pricing
            .candidates(floor, balls * perRadius)
            .forEach(center -> level.computeIfAbsent(center, it -> new Column(it, first)).idle = 0);
        priced.addAll(level.values());
      }
    }
    budget.spend(200L * priced.size());
    return priced;
  }
}
