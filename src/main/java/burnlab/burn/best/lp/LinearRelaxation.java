package burnlab.burn.best.lp;

import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.best.lp.FractionalSolution.Status;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.RenumberedGraph;
import org.jspecify.annotations.Nullable;

/** Raises the lower bound, one length after another, to that of the linear relaxation. */
public final class LinearRelaxation {
  /** The relative gap between primal and dual at which a feasible length needs no more work. */
  private static final double GUIDE_GAP = 0.003;

  /** The gap at which a length counts as feasible though neither side has shown it. */
  private static final double TOLERANCE = 2e-6;

  /** The rounds for which the master must be feasible before the relaxation is likely to be. */
  private static final int STEADY_ROUNDS = 4;

  /** Dives may start once the master's value is this near to 1. */
  private static final double DIVE_VALUE = 0.92;

  /** A master of less value still lacks too many columns to say anything. */
  private static final double RELIABLE_VALUE = 0.4;

  private final RenumberedGraph graph;
  private final Quotient quotient;
  private final Cells cells;
  private final ColumnGeneration generation;
  private @Nullable FractionalSolution solution;
  private int length;
  private int rounds;
  private double dual;
  private int feasibleRounds;

  /** Works on lengths up to {@code maxLength}. */
  public LinearRelaxation(RenumberedGraph graph, int maxLength, Budget budget) {
    this.graph = graph;
    quotient = Quotient.of(graph, new BallSearch(graph), maxLength - 1, budget);
    cells = new Cells(graph, quotient, budget);
    generation =
        new ColumnGeneration(quotient, cells, new RowPool(graph, quotient, room(graph.size())));
  }

  /** How many ints the rows' balls may take. */
  private static long room(long vertices) {
    return (32L << 20) + Math.min(56 * vertices, (34L << 20) + 2 * vertices);
  }

  /** The state after the last round; null before the first. */
  public @Nullable FractionalSolution solution() {
    return solution;
  }

  /** Does a little work towards refuting {@code target}, and reports any bound that it proves. */
  public void step(int target, int maxLength, Findings findings, Budget budget) {
    if (target <= length && generation.iterate(budget)) {
      return;
    }
    generation.separate(budget);
    boolean near =
        generation.value() >= DIVE_VALUE || (solution != null && solution.maxDiveLength() > 0);
    int next = Math.max(target, Math.min(maxLength, nextLength()));
    if (next != length) {
      length = next;
      generation.setLength(length);
      RowPool pool = generation.pool();
      if (length > pool.radii()) {
        // A little larger than needed, so that one pricing can refute several lengths.
        int spare = length / 12 + 2;
        pool.setRadii(maxLength <= length + 2 * spare ? maxLength : length + spare, budget);
      }
      if (pool.rows().isEmpty()) {
        pool.seed(cells, budget);
      }
    }
    Pricing pricing = generation.price(budget);
    pricing.prove(graph, findings);
    dual = generation.dualBound(pricing);
    double primal = generation.primalBound();
    feasibleRounds = generation.value() > 1 ? feasibleRounds + 1 : 0;
    Status status =
        feasibleRounds >= STEADY_ROUNDS && dual - generation.value() < 2 * (generation.value() - 1)
            ? Status.LIKELY
            : Status.OPEN;
    if (dual >= 1 && dual - primal < (primal >= 1 ? GUIDE_GAP * dual : TOLERANCE)) {
      status = Status.FEASIBLE;
    }
    // A dive shares the rows' balls, so it waits until they will not be replaced by larger ones.
    boolean last = status != Status.OPEN || generation.pool().radii() >= maxLength;
    ColumnGeneration start = near && last && !quotient.folded() ? generation.copy() : null;
    solution = new FractionalSolution(rounds++, length, status, weights(budget), start);
  }

  /**
   * Rows and columns for a length far below the bound are of little use for it, so the length runs
   * ahead of what is proved, and comes back where it proves too long.
   */
  private int nextLength() {
    double value = generation.value();
    if (value > 1 || (solution != null && solution.status(length) == Status.FEASIBLE)) {
      return length - 1;
    }
    // The true value lies between the master's and the dual's, and grows about as the length cubed.
    double estimate = Math.sqrt(value * Math.min(1, dual));
    return value < RELIABLE_VALUE || value > DIVE_VALUE
        ? length
        : (int) (length / StrictMath.cbrt(estimate));
  }

  private float[] weights(Budget budget) {
    float[] ofClass = new float[quotient.count()];
    for (Row row : generation.pool().rows()) {
      ofClass[row.vertexClass] =
          row.weight > 0 ? (float) row.smoothed / quotient.size(row.vertexClass) : 0;
    }
    float[] weights = new float[graph.size()];
    for (int vertex = 0; vertex < weights.length; vertex++) {
      weights[vertex] = ofClass[quotient.classOf(vertex)];
    }
    budget.spend(weights.length);
    return weights;
  }
}
