package burnlab.web.run;

import burnlab.store.model.BestKnown;
import burnlab.store.model.Interval;
import burnlab.store.model.RunStart;
import burnlab.store.model.StoredRun;
import burnlab.web.view.Form;
import org.jspecify.annotations.Nullable;

/**
 * How a run stands to the graph's other runs: what it continues, and how to go on from it.
 *
 * @param better the lab's best bounds, each only if it beats this run's
 */
public record ContinueView(RunStart.Origin origin, BestKnown better, boolean gap, Form form) {

  public static ContinueView of(StoredRun run, RunStart.Origin origin, BestKnown known, Form form) {
    StoredRun.Summary own = run.summary();
    if (own == null || own.lowerBound() == null) {
      return new ContinueView(origin, BestKnown.NOTHING, false, form);
    }
    Interval best = known.interval();
    BestKnown better =
        known.keeping(
            best.lower() != null && best.lower() > own.lowerBound(),
            best.upper() != null && (own.length() == null || best.upper() < own.length()));
    return new ContinueView(origin, better, !own.lowerBound().equals(own.length()), form);
  }

  public boolean betterKnown() {
    return !better.equals(BestKnown.NOTHING);
  }

  /** The run that gave both the schedule and the bound; null if none did. */
  public @Nullable String continues() {
    String run = origin.scheduleFrom();
    return run != null && run.equals(origin.boundFrom()) ? run : null;
  }
}
