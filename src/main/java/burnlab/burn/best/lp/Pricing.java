package burnlab.burn.best.lp;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.search.Ball;
import burnlab.burn.search.RenumberedGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Weighs every ball of the graph under the dual weights, rounded to whole numbers. That gives an
 * exact lower bound, and the columns that the restricted master lacks. Costs a pass over the balls
 * of the rows that have weight.
 */
final class Pricing {
  /** The rounded weights add up to about this, so rounding costs a few millionths of the margin. */
  static final long TOTAL = 1 << 30;

  private final Quotient quotient;
  private final Cells cells;
  private final List<Row> rows;
  private final long[] weights;
  private final long total;
  private final long[] loads;
  private final long[] bestLoads;
  private final int[] bestCenters;
  private final long[] heaviest;
  private long most;
  private int heaviestCenter;
  private int radii;

  /** Can weigh the radii below {@code maxRadii}. */
  Pricing(List<Row> allRows, int maxRadii, Quotient quotient, Cells cells) {
    this.quotient = quotient;
    this.cells = cells;
    rows = allRows.stream().filter(row -> rounded(row) > 0).toList();
    weights =
        rows.stream().mapToLong(row -> rounded(row) * quotient.size(row.vertexClass)).toArray();
    total = Arrays.stream(weights).sum();
    loads = new long[quotient.count()];
    bestLoads = new long[cells.count()];
    bestCenters = new int[cells.count()];
    heaviest = new long[maxRadii];
  }

  /** Grows all balls to this radius, and keeps the heaviest of each cell if it beats the floor. */
  void grow(int radius, double floor, Budget budget) {
    long least = Math.min(most, (long) (floor * TOTAL));
    boolean folded = quotient.folded();
    long work = 0;
    for (int row = 0; row < weights.length; row++) {
      Ball ball = rows.get(row).ball;
      long weight = weights[row];
      int end = ball.within(radius);
      work += 4 + 2L * (end - ball.within(radii - 1));
      for (int i = ball.within(radii - 1); i < end; i++) {
        int center = ball.vertex(i);
        loads[center] += weight;
        long load = folded ? loads[center] / quotient.size(center) : loads[center];
        if (load > least && load > bestLoads[cells.of(center)]) {
          bestLoads[cells.of(center)] = load;
          bestCenters[cells.of(center)] = center;
          heaviestCenter = load > most ? center : heaviestCenter;
          most = Math.max(most, load);
        }
      }
    }
    budget.spend(work + cells.count());
    // Radii that were skipped have the same balls as the one before them.
    Arrays.fill(heaviest, radii, radius, radii == 0 ? 0 : heaviest[radii - 1]);
    heaviest[radius] = most;
    radii = radius + 1;
  }

  /** The heaviest center of all, and up to {@code count} from different cells above the floor. */
  IntStream candidates(double floor, long count) {
    long least = (long) (floor * TOTAL);
    IntStream above =
        IntStream.range(0, bestLoads.length)
            .filter(cell -> bestLoads[cell] > least)
            .mapToLong(cell -> -bestLoads[cell] << 32 | bestCenters[cell])
            .sorted()
            .limit(count)
            .mapToInt(entry -> (int) entry);
    return IntStream.concat(IntStream.of(heaviestCenter), above);
  }

  /** The share of the total weight that the heaviest balls of these radii can hold. */
  double share(BitSet free) {
    return (double) free.stream().mapToLong(this::heaviest).sum() / total;
  }

  /**
   * Reports the best bound that these weights prove, once all radii that matter have been grown.
   */
  void prove(RenumberedGraph graph, Findings findings) {
    int length = 0;
    for (long sum = heaviest(0); sum < total && ++length < heaviest.length; ) {
      sum += heaviest(length);
    }
    if (length < findings.lowerBound()) {
      return;
    }
    long[] ofClass = new long[quotient.count()];
    rows.forEach(row -> ofClass[row.vertexClass] = rounded(row));
    int[] vertices =
        IntStream.range(0, graph.size()).filter(v -> ofClass[quotient.classOf(v)] > 0).toArray();
    long[] small =
        SmallWeights.of(
            Arrays.stream(vertices).mapToLong(v -> ofClass[quotient.classOf(v)]).toArray(),
            IntStream.range(0, length).mapToLong(this::heaviest).toArray());
    int[] kept = IntStream.range(0, small.length).filter(i -> small[i] > 0).toArray();
    findings.prove(
        Certificate.weighted(
            length + 1,
            Arrays.stream(kept).map(i -> graph.original(vertices[i])).toArray(),
            Arrays.stream(kept).mapToLong(i -> small[i]).toArray()));
  }

  private long heaviest(int radius) {
    return radius < radii ? heaviest[radius] : most;
  }

  /** The weight of each vertex in the row's class. */
  private long rounded(Row row) {
    return (long) (row.smoothed * TOTAL / quotient.size(row.vertexClass));
  }
}
