package burnlab.lab.experiment;

import burnlab.store.model.StoredGraph;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One graph's part of a {@link Report}.
 *
 * @param name without a file extension, and unlike any other in the experiment
 * @param burningNumber the best bounds of any run in the lab; the lower one has been checked
 * @param dominationNumber the bounds that the experiment's reductions found; no checker has seen
 *     the lower one
 * @param shortest the experiment's shortest schedule
 * @param smallest the smallest set that one of its reductions gave
 */
public record GraphResults(
    StoredGraph graph,
    String name,
    Range burningNumber,
    Range dominationNumber,
    @Nullable Integer shortest,
    @Nullable Integer smallest,
    List<Cell> cells) {

  /** Bounds on a positive number; null where none is known. */
  public record Range(@Nullable Integer lower, @Nullable Integer upper) {
    static final Range UNKNOWN = new Range(null, null);

    public boolean exact() {
      return lower != null && lower.equals(upper);
    }

    Range atLeast(int bound) {
      return bound > (lower == null ? 0 : lower) ? new Range(bound, upper) : this;
    }

    Range atMost(@Nullable Integer bound) {
      return bound != null && (upper == null || bound < upper) ? new Range(lower, bound) : this;
    }
  }

  public Cell cell(Column column) {
    return cells.get(column.index());
  }

  /** A size over the lower bound on b, or a reduction's over the smallest dominating set known. */
  double ratio(Column column, double size) {
    Integer reference = column.reduces() ? dominationNumber.upper() : burningNumber.lower();
    return reference == null ? Double.NaN : size / reference;
  }

  public double meanRatio(Column column) {
    return ratio(column, cell(column).mean());
  }

  /** Whether the column's shortest schedule is proved optimal. */
  boolean optimal(Column column) {
    Integer best = cell(column).best();
    return !column.reduces() && best != null && best.equals(burningNumber.lower());
  }

  /** Whether the column found something, and no other for the same problem did better. */
  boolean leads(Column column) {
    Integer best = cell(column).best();
    return best != null && Objects.equals(best, column.reduces() ? smallest : shortest);
  }
}
