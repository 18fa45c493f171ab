package burnlab.lab.experiment.report;

import burnlab.burn.Stopped;
import burnlab.lab.experiment.design.Settings;
import burnlab.store.query.ExperimentRuns.Outcome;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The completed runs of one setting on one graph. A size is that of a solution, such as a
 * schedule's length.
 *
 * @param sizes how often each size came out; a run that found nothing has none
 * @param timedOut runs that the time limit stopped
 * @param undecided those of them that had found nothing by then
 * @param timed runs whose time is known, which a submitted one need not be
 */
public record Cell(
    int runs,
    SortedMap<Integer, Integer> sizes,
    @Nullable String bestRunId,
    int timedOut,
    int undecided,
    int timed,
    double seconds) {
  static final Cell EMPTY = new Cell(0, Collections.emptySortedMap(), null, 0, 0, 0, 0);

  Cell plus(Outcome run) {
    Integer size = run.size();
    SortedMap<Integer, Integer> more = new TreeMap<>(sizes);
    if (size != null) {
      more.merge(size, 1, Integer::sum);
    }
    boolean stopped = Stopped.TIME_LIMIT.id().equals(run.stopped());
    return new Cell(
        runs + 1,
        Collections.unmodifiableSortedMap(more),
        size != null && (sizes.isEmpty() || size < sizes.firstKey()) ? run.runId() : bestRunId,
        timedOut + (stopped ? 1 : 0),
        undecided + (stopped && size == null ? 1 : 0),
        timed + (Settings.timed(run.setting(), run.seconds()) ? 1 : 0),
        seconds + run.seconds());
  }

  /** How many runs have a size. */
  public int found() {
    return atMost(Long.MAX_VALUE);
  }

  public int atMost(long size) {
    int count = 0;
    for (Map.Entry<Integer, Integer> entry : sizes.entrySet()) {
      count += entry.getKey() <= size ? entry.getValue() : 0;
    }
    return count;
  }

  public @Nullable Integer best() {
    return sizes.isEmpty() ? null : sizes.firstKey();
  }

  public @Nullable Integer worst() {
    return sizes.isEmpty() ? null : sizes.lastKey();
  }

  /** NaN without a size. */
  public double mean() {
    double sum = 0;
    for (Map.Entry<Integer, Integer> entry : sizes.entrySet()) {
      sum += (double) entry.getKey() * entry.getValue();
    }
    return sum / found();
  }

  /** The sample standard deviation; NaN with fewer than two sizes. */
  public double deviation() {
    double mean = mean();
    double squares = 0;
    for (Map.Entry<Integer, Integer> entry : sizes.entrySet()) {
      squares += Math.pow(entry.getKey() - mean, 2) * entry.getValue();
    }
    return found() < 2 ? Double.NaN : Math.sqrt(squares / (found() - 1));
  }

  /** NaN without a time. */
  public double meanSeconds() {
    return seconds / timed;
  }
}
