package burnlab.burn.best.lp;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Budget;
import burnlab.graph.Rng;
import org.jspecify.annotations.Nullable;

/** Where the relaxation stands for one length, as a guide for the searches on any thread. */
public final class FractionalSolution {
  /** How near the length is to being shown feasible. */
  public enum Status {
    OPEN,
    /** The master has been feasible for a while, though it may lack rows. */
    LIKELY,
    /** More work on this length would change little. */
    FEASIBLE
  }

  private final int round;
  private final int length;
  private final Status status;
  private final float[] weights;
  private final @Nullable ColumnGeneration start;

  FractionalSolution(
      int round, int length, Status status, float[] weights, @Nullable ColumnGeneration start) {
    this.round = round;
    this.length = length;
    this.status = status;
    this.weights = weights;
    this.start = start;
  }

  public boolean isLaterThan(FractionalSolution other) {
    return round > other.round;
  }

  public Status status(int ofLength) {
    return ofLength == length ? status : Status.OPEN;
  }

  /** The dual weight of each vertex, not to be changed. They add up to about 1. */
  public float[] weights() {
    return weights;
  }

  /** The longest schedule that a dive can look for; 0 if none can start from here. */
  public int maxDiveLength() {
    return start == null ? 0 : start.pool().radii();
  }

  /** A dive that fixes the share {@code pace} of the free radii in each round. */
  public Dive dive(int scheduleLength, double pace, Rng rng, Budget budget) {
    return new Dive(requireNonNull(start), scheduleLength, pace, rng, budget);
  }
}
