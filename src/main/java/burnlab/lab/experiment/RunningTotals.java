package burnlab.lab.experiment;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Burner;
import burnlab.lab.experiment.GraphResults.Range;
import burnlab.lab.text.GraphNames;
import burnlab.store.Store;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.Status;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.store.query.Audience;
import burnlab.store.query.ExperimentRuns;
import burnlab.store.query.ExperimentRuns.Outcome;
import burnlab.store.query.RunStore;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's statistics, kept current. A finished run never changes, so each is read once, and
 * a page costs the same however many there are. Adding or deleting runs starts the count afresh.
 */
final class RunningTotals {
  /** Looking up this many graphs' bounds takes a few milliseconds, so every page does it. */
  private static final int FEW_GRAPHS = 100;

  /** With more graphs, a look-up serves this many times as long as it took. */
  private static final int LOOKUP_LIFETIME = 50;

  private final String experimentId;
  private final ExperimentDesign design;
  private final Map<String, GraphTotals> graphs = new HashMap<>();
  private final Map<Setting, Column> columns = new HashMap<>();
  private final Map<Long, Status> unfinished = new HashMap<>();
  private final Map<Status, Integer> ended = new EnumMap<>(Status.class);
  private ExperimentRuns.@Nullable Revision counted;
  private Instant nextLookup = Instant.EPOCH;
  private long endOfQueue;
  private long readUpTo;
  private int total;

  private static final class GraphTotals {
    final List<Cell> cells = new ArrayList<>();
    @Nullable StoredGraph stored;
    String name = "";
    Range burningNumber = Range.UNKNOWN;
    Range dominationNumber = Range.UNKNOWN;
    Range schedules = Range.UNKNOWN;
    Range sets = Range.UNKNOWN;

    Cell cell(Column column) {
      return column.index() < cells.size() ? cells.get(column.index()) : Cell.EMPTY;
    }
  }

  RunningTotals(StoredExperiment experiment) {
    experimentId = experiment.id();
    design = experiment.design();
  }

  /** Roughly how many cells it holds. */
  int weight() {
    return 10 + design.graphIds().size() * (design.settings().size() + 1);
  }

  synchronized Progress progress(Store store) {
    ExperimentRuns runs = store.runsOf(experimentId);
    ExperimentRuns.Revision revision = runs.revision();
    boolean current = revision.equals(counted);
    counted = null; // Should the database fail halfway, nothing is counted twice.
    if (!current) {
      reset(runs);
      // Submitted runs end at once, far ahead of the queue, so they say nothing of its progress.
      runs.eachOutcome(endOfQueue, revision.last(), run -> add(store, run));
    }
    long reached = runs.reached(endOfQueue);
    runs.outcomesAt(List.copyOf(unfinished.keySet())).forEach(run -> add(store, run));
    runs.eachOutcome(readUpTo, reached, run -> add(store, run));
    readUpTo = Math.max(readUpTo, reached);
    counted = revision;
    return new Progress(
        total,
        Collections.frequency(unfinished.values(), Status.RUNNING),
        ended.getOrDefault(Status.DONE, 0),
        ended.getOrDefault(Status.FAILED, 0),
        ended.getOrDefault(Status.CANCELLED, 0) + runs.countCancelledAfter(readUpTo));
  }

  synchronized List<String> submitted(Store store) {
    progress(store);
    return columns.values().stream().filter(Column::submitted).map(Column::name).sorted().toList();
  }

  /** Unless {@code exact}, what happened outside the experiment may show a little late. */
  synchronized Report report(Store store, boolean exact, Audience audience) {
    Map<String, RunStore.Bounds> shown =
        audience.seesAll() ? null : store.runs().bestKnown(design.graphIds(), audience);
    Progress progress = progress(store);
    if (exact || graphs.size() <= FEW_GRAPHS || Instant.now().isAfter(nextLookup)) {
      lookUpGraphs(store);
    }
    List<Column> ordered =
        columns.values().stream().sorted(Comparator.comparingInt(Column::index)).toList();
    List<GraphResults> results = new ArrayList<>();
    for (String id : design.graphIds()) {
      GraphTotals graph = graph(id);
      if (graph.stored != null) {
        List<Cell> cells = new ArrayList<>(ordered.size());
        ordered.forEach(column -> cells.add(graph.cell(column)));
        results.add(
            new GraphResults(
                graph.stored,
                graph.name,
                shown == null
                    ? graph.burningNumber
                    : range(shown.getOrDefault(id, new RunStore.Bounds(null, null))),
                graph.dominationNumber,
                graph.schedules.upper(),
                graph.sets.upper(),
                cells));
      }
    }
    return new Report(progress, ordered, results);
  }

  private void lookUpGraphs(Store store) {
    Instant start = Instant.now();
    Map<String, StoredGraph> stored = store.graphs().byId(design.graphIds());
    graphs.forEach((id, graph) -> graph.stored = stored.get(id));
    GraphNames.distinct(stored.values()).forEach((id, name) -> graph(id).name = name);
    store
        .runs()
        .bestKnown(design.graphIds(), Audience.MEMBERS)
        .forEach((id, known) -> graph(id).burningNumber = range(known));
    nextLookup = start.plus(Duration.between(start, Instant.now()).multipliedBy(LOOKUP_LIFETIME));
  }

  private static Range range(RunStore.Bounds known) {
    return new Range(value(known.lower()), value(known.upper()));
  }

  private static @Nullable Integer value(RunStore.@Nullable Bound bound) {
    return bound == null ? null : bound.value();
  }

  private void reset(ExperimentRuns runs) {
    total = runs.count();
    endOfQueue = runs.lastPositionWithout(Burner.SUBMITTED);
    readUpTo = 0;
    nextLookup = Instant.EPOCH;
    unfinished.clear();
    ended.clear();
    columns.clear();
    design.settings().forEach(this::column);
    design.graphIds().forEach(id -> graphs.put(id, new GraphTotals()));
  }

  private Column column(Setting setting) {
    return columns.computeIfAbsent(setting, it -> Column.of(columns.size(), it));
  }

  private GraphTotals graph(String id) {
    return requireNonNull(graphs.get(id));
  }

  private void add(Store store, Outcome run) {
    if (!run.status().finished()) {
      unfinished.put(run.position(), run.status());
      return;
    }
    unfinished.remove(run.position());
    ended.merge(run.status(), 1, Integer::sum);
    GraphTotals graph = graph(run.graphId());
    Column column = column(run.setting());
    if (!column.reduces()) {
      graph.burningNumber = graph.burningNumber.atLeast(run.lowerBound()).atMost(run.size());
    }
    if (run.status() != Status.DONE) {
      return;
    }
    Cell cell = graph.cell(column);
    while (graph.cells.size() <= column.index()) {
      graph.cells.add(Cell.EMPTY);
    }
    graph.cells.set(column.index(), cell.plus(run));
    if (column.reduces()) {
      graph.sets = graph.sets.atMost(run.size());
      graph.dominationNumber = graph.dominationNumber.atMost(run.size());
      // The bounds on γ are only in the result, so as few results are read as will do.
      if (cell.runs() == 0 && !graph.dominationNumber.exact()) {
        store.runs().result(run.runId()).ifPresent(result -> narrowGamma(graph, result));
      }
    } else {
      graph.schedules = graph.schedules.atMost(run.size());
    }
  }

  private static void narrowGamma(GraphTotals graph, JsonNode result) {
    graph.dominationNumber =
        graph
            .dominationNumber
            .atLeast(result.path("gammaLowerBound").asInt())
            .atMost(result.path("smallestSet").size());
  }
}
