package burnlab.lab.experiment;

import static java.util.Objects.requireNonNull;

import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.Status;
import burnlab.store.query.ExperimentRuns;
import burnlab.store.query.ExperimentRuns.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's running totals. A finished run never changes, so each is read once, and a page
 * costs the same however many there are. A retry or a deletion starts the count afresh.
 */
final class Tally {
  /**
   * With more graphs than this, bounds from outside the experiment are looked up only now and then.
   */
  private static final int FEW_GRAPHS = 100;

  private static final Duration BOUNDS_STAY_FRESH = Duration.ofMinutes(1);

  private final ExperimentDesign design;
  private final Map<String, Integer> graphIndex = new HashMap<>();
  private final Map<Setting, Integer> settingIndex = new HashMap<>();
  private final Cell[] cells;
  private final Map<Long, Status> unfinished = new HashMap<>();
  private final Map<Status, Integer> ended = new EnumMap<>(Status.class);
  private final Map<String, Integer> lowerBounds = new HashMap<>();
  private ExperimentRuns.@Nullable Marks counted;
  private Instant boundsLookedUp = Instant.EPOCH;
  private long readUpTo;
  private int total;

  Tally(ExperimentDesign design) {
    this.design = design;
    design.graphIds().forEach(id -> graphIndex.put(id, graphIndex.size()));
    design.settings().forEach(setting -> settingIndex.put(setting, settingIndex.size()));
    cells = new Cell[graphIndex.size() * settingIndex.size()];
  }

  int weight() {
    return 10 + cells.length;
  }

  synchronized Progress progress(ExperimentRuns runs) {
    ExperimentRuns.Marks marks = runs.marks();
    if (counted == null
        || counted.last() != marks.last()
        || counted.deletions() != marks.deletions()) {
      reset(runs.count());
    }
    counted = null; // Should the database fail halfway, nothing is counted twice.
    runs.outcomesAt(List.copyOf(unfinished.keySet())).forEach(this::add);
    runs.eachOutcome(readUpTo, marks.reached(), this::add);
    readUpTo = Math.max(readUpTo, marks.reached());
    counted = marks;
    return new Progress(
        total,
        Collections.frequency(unfinished.values(), Status.RUNNING),
        ended.getOrDefault(Status.DONE, 0),
        ended.getOrDefault(Status.FAILED, 0),
        ended.getOrDefault(Status.CANCELLED, 0) + runs.countCancelledAfter(readUpTo));
  }

  synchronized Report report(ExperimentRuns runs) {
    Progress progress = progress(runs);
    Instant now = Instant.now();
    if (graphIndex.size() <= FEW_GRAPHS || now.isAfter(boundsLookedUp.plus(BOUNDS_STAY_FRESH))) {
      Map<String, Integer> known = runs.lowerBounds(design.graphIds());
      lowerBounds.clear();
      lowerBounds.putAll(known);
      boundsLookedUp = now;
    }
    List<Cell> copy = List.of(cells);
    List<Report.OnGraph> graphs = new ArrayList<>();
    int from = 0;
    for (String id : design.graphIds()) {
      Integer bound = lowerBounds.get(id);
      if (bound != null) {
        graphs.add(new Report.OnGraph(id, bound, copy.subList(from, from + settingIndex.size())));
      }
      from += settingIndex.size();
    }
    return new Report(progress, Report.columns(design.settings()), graphs);
  }

  private void reset(int runs) {
    total = runs;
    readUpTo = 0;
    boundsLookedUp = Instant.EPOCH;
    unfinished.clear();
    ended.clear();
    Arrays.fill(cells, Cell.EMPTY);
  }

  private void add(Outcome run) {
    if (!run.status().finished()) {
      unfinished.put(run.position(), run.status());
      return;
    }
    unfinished.remove(run.position());
    ended.merge(run.status(), 1, Integer::sum);
    lowerBounds.computeIfPresent(run.graphId(), (id, bound) -> Math.max(bound, run.lowerBound()));
    if (run.status() == Status.DONE) {
      int cell =
          requireNonNull(graphIndex.get(run.graphId())) * settingIndex.size()
              + requireNonNull(settingIndex.get(run.setting()));
      cells[cell] = cells[cell].plus(run);
    }
  }
}
