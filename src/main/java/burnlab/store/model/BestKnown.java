package burnlab.store.model;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The highest checked bound and the best verified solution among a graph's runs, each with such a
 * run.
 */
public record BestKnown(Interval interval, @Nullable String lowerRun, @Nullable String upperRun) {
  public static final BestKnown NOTHING = new BestKnown(Interval.UNKNOWN, null, null);

  /** Without the bounds whose runs fail the test. */
  public BestKnown keeping(Predicate<String> run) {
    return keeping(lowerRun != null && run.test(lowerRun), upperRun != null && run.test(upperRun));
  }

  public BestKnown keeping(boolean lower, boolean upper) {
    return new BestKnown(
        new Interval(lower ? interval.lower() : null, upper ? interval.upper() : null),
        lower ? lowerRun : null,
        upper ? upperRun : null);
  }
}
