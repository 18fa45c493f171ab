package burnlab.burn.best.lp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The relaxation on the rows and columns generated so far, as a game: the primal spreads each
 * radius over its columns, the dual spreads a weight of 1 over the rows, and the value is the
 * weight covered. It is solved by restarted Halpern PDHG (Lu and Yang, 2024) with the diagonal
 * steps of Pock and Chambolle (2011). An iteration costs two passes over the matrix.
 */
final class RestrictedMaster {
  /** Any step below 1 is safe with the diagonal scaling. */
  private static final double STEP = 0.99;

  /** A restart comes when the residual has fallen to this share. */
  private static final double RESTART_DECAY = 0.2;

  /** One side's variables, which lie in simplices: consecutive blocks, each with a given sum. */
  private static final class Side {
    private final int[] blockEnds;
    private final double[] sums;
    private final double[] multipliers;
    private final double[] steps;
    private final double[] gradient;
    private final double[] current;
    private final double[] anchor;

    /** The last PDHG step from {@link #current}; it is feasible. */
    private final double[] next;

    Side(double[] start, int[] blockEnds, double[] sums) {
      this.blockEnds = blockEnds;
      this.sums = sums;
      multipliers = new double[sums.length];
      steps = new double[start.length];
      gradient = new double[start.length];
      current = start.clone();
      anchor = start.clone();
      next = start;
    }

    /** Steps along the gradient and projects, by Newton's method on each block's multiplier. */
    void step(double size) {
      for (int block = 0, from = 0; block < sums.length; from = blockEnds[block++]) {
        double multiplier = multipliers[block];
        for (int tries = 0; tries < 64; tries++) {
          double sum = 0;
          double slope = 0;
          for (int j = from; j < blockEnds[block]; j++) {
            double value = current[j] + steps[j] * (size * gradient[j] - multiplier);
            boolean positive = value > 0;
            next[j] = positive ? value : 0;
            sum += next[j];
            slope += positive ? steps[j] : 0;
          }
          if (Math.abs(sum - sums[block]) <= 1e-10 * sums[block]) {
            break;
          }
          multiplier =
              slope > 0
                  ? multiplier + (sum - sums[block]) / slope
                  : size * gradient[from] + (current[from] - sums[block]) / steps[from];
        }
        multipliers[block] = multiplier;
      }
    }

    /** Moves to the reflection of the step, pulled towards the anchor. */
    void advance(double pull) {
      for (int j = 0; j < next.length; j++) {
        current[j] = (1 - pull) * (2 * next[j] - current[j]) + pull * anchor[j];
      }
    }

    double squaredDistanceFrom(double[] point) {
      double sum = 0;
      for (int j = 0; j < next.length; j++) {
        sum += (next[j] - point[j]) * (next[j] - point[j]) / steps[j];
      }
      return sum;
    }

    void restart() {
      System.arraycopy(next, 0, anchor, 0, next.length);
      System.arraycopy(next, 0, current, 0, next.length);
    }
  }

  private final List<Row> rows;
  private final List<Column> columns;
  private final CoverMatrix matrix;
  private final Side primal;
  private final Side dual;
  private final double[] reflected;
  private final double[] coverage;
  private double primalWeight;
  private double firstResidual;
  private int sinceRestart;

  /**
   * Starts from the values and weights that the columns and rows hold.
   *
   * @param columns in order of radius; each radius stands for the free ones up to the next
   * @param primalWeight the balance of the two step sizes, or 0 for a first guess
   */
  RestrictedMaster(
      List<Row> rows, List<Column> columns, CoverMatrix matrix, BitSet free, double primalWeight) {
    this.rows = rows;
    this.columns = columns;
    this.matrix = matrix;
    int count = columns.size();
    IntUnaryOperator radius = j -> j < count ? columns.get(j).radius : free.length();
    int[] ends =
        IntStream.rangeClosed(1, count)
            .filter(j -> radius.applyAsInt(j) != radius.applyAsInt(j - 1))
            .toArray();
    double[] balls =
        Arrays.stream(ends)
            .mapToDouble(
                j -> free.get(radius.applyAsInt(j - 1), radius.applyAsInt(j)).cardinality())
            .toArray();
    primal = new Side(columns.stream().mapToDouble(it -> it.value).toArray(), ends, balls);
    dual =
        new Side(
            rows.stream().mapToDouble(it -> it.weight).toArray(),
            new int[] {rows.size()},
            new double[] {1});
    reflected = new double[count];
    coverage = new double[rows.size()];
    Arrays.fill(coverage, 1);
    Arrays.fill(reflected, 1);
    matrix.weigh(coverage, primal.steps);
    matrix.cover(reflected, dual.steps);
    for (Side side : List.of(primal, dual)) {
      Arrays.setAll(side.steps, j -> STEP / (side.steps[j] > 0 ? side.steps[j] : 1));
      side.step(0);
      side.restart();
    }
    this.primalWeight =
        primalWeight > 0
            ? primalWeight
            : Math.sqrt(
                dual.squaredDistanceFrom(new double[rows.size()])
                    / primal.squaredDistanceFrom(new double[count]));
  }

  /** The work of one iteration. */
  long cost() {
    return 64 + matrix.entries() + 16L * (columns.size() + rows.size());
  }

  double primalWeight() {
    return primalWeight;
  }

  void iterate() {
    matrix.weigh(dual.current, primal.gradient);
    primal.step(1 / primalWeight);
    for (int j = 0; j < reflected.length; j++) {
      reflected[j] = 2 * primal.next[j] - primal.current[j];
    }
    matrix.cover(reflected, dual.gradient);
    dual.step(-primalWeight);
    if (sinceRestart % 8 == 0) {
      double residual =
          primalWeight * primal.squaredDistanceFrom(primal.current)
              + dual.squaredDistanceFrom(dual.current) / primalWeight;
      if (sinceRestart == 0) {
        firstResidual = residual;
      } else if (residual < RESTART_DECAY * RESTART_DECAY * firstResidual) {
        restart();
        return;
      }
    }
    sinceRestart++;
    primal.advance(1.0 / (sinceRestart + 1));
    dual.advance(1.0 / (sinceRestart + 1));
  }

  /** Restarts from the last step, and writes it to the rows and columns. */
  void finish() {
    if (sinceRestart > 0) {
      restart();
    }
    for (int j = 0; j < columns.size(); j++) {
      columns.get(j).value = primal.next[j];
    }
    for (int row = 0; row < rows.size(); row++) {
      rows.get(row).weight = dual.next[row];
    }
  }

  /** The weight that each column covers under the last dual step. */
  double[] loads() {
    matrix.weigh(dual.next, reflected);
    return reflected.clone();
  }

  /** How often each row is covered under the last primal step. */
  double[] coverage() {
    matrix.cover(primal.next, coverage);
    return coverage;
  }

  /** The primal weight moves halfway, on a log scale, to the ratio of the distances travelled. */
  private void restart() {
    double primalTravel = primal.squaredDistanceFrom(primal.anchor);
    double dualTravel = dual.squaredDistanceFrom(dual.anchor);
    if (primalTravel > 1e-18 && dualTravel > 1e-22) {
      primalWeight = Math.sqrt(primalWeight * Math.sqrt(dualTravel / primalTravel));
    }
    primal.restart();
    dual.restart();
    sinceRestart = 0;
  }
}
