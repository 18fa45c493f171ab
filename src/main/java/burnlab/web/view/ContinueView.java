package burnlab.web.view;

import burnlab.store.model.RunStart;
import burnlab.store.model.StoredRun;
import burnlab.store.query.RunStore.Bound;
import burnlab.store.query.RunStore.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * How a run stands to the graph's other runs: what it continues, and how to go on from it.
 *
 * @param better the lab's best bounds, each only if it beats this run's
 */
public record ContinueView(RunStart.Origin origin, Bounds better, boolean gap, Form form) {

  public static ContinueView of(StoredRun run, RunStart.Origin origin, Bounds known, Form form) {
    StoredRun.Summary own = run.summary();
    if (own == null || own.lowerBound() == null) {
      return new ContinueView(origin, new Bounds(null, null), false, form);
    }
    Bound lower = known.lower();
    Bound upper = known.upper();
    Bounds better =
        new Bounds(
            lower != null && lower.value() > own.lowerBound() ? lower : null,
            upper != null && (own.length() == null || upper.value() < own.length()) ? upper : null);
    return new ContinueView(origin, better, !own.lowerBound().equals(own.length()), form);
  }

  public boolean betterKnown() {
    return better.lower() != null || better.upper() != null;
  }

  /** The run that gave both the schedule and the bound; null if none did. */
  public @Nullable String continues() {
    String run = origin.scheduleFrom();
    return run != null && run.equals(origin.boundFrom()) ? run : null;
  }
}
