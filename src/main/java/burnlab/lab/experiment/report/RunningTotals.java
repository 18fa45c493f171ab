package burnlab.lab.experiment.report;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Burner;
import burnlab.burn.problem.Objective;
import burnlab.burn.result.Objectives;
import burnlab.lab.graph.GraphNames;
import burnlab.store.Store;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.Interval;
import burnlab.store.model.Status;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.store.query.Among;
import burnlab.store.query.Audience;
import burnlab.store.query.ExperimentRuns;
import burnlab.store.query.ExperimentRuns.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An experiment's statistics, kept current. A finished run never changes, so each is read once, and
 * a page costs the same however many there are. Adding or deleting its runs starts the count
 * afresh.
 */
public final class RunningTotals {
  /** Looking up this many graphs' bounds takes a few milliseconds, so every page does it. */
  private static final int FEW_GRAPHS = 100;

  /** With more graphs, a look-up serves this many times as long as it took. */
  private static final int LOOKUP_LIFETIME = 50;

  private final String experimentId;
  private final ExperimentDesign design;
  private final Map<String, GraphTotals> graphs = new HashMap<>();
  private final Map<Setting, Contender> contenders = new HashMap<>();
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
    final Map<Objective, Interval> optima = new HashMap<>();
    final Map<Objective, Integer> bestSizes = new HashMap<>();

    Interval narrow(Objective objective, int lower, @Nullable Integer upper) {
      Interval narrowed =
          optima.getOrDefault(objective, Interval.UNKNOWN).atLeast(lower).atMost(upper);
      optima.put(objective, narrowed);
      return narrowed;
    }

    Cell cell(Contender contender) {
      return contender.index() < cells.size() ? cells.get(contender.index()) : Cell.EMPTY;
    }
  }

  public RunningTotals(StoredExperiment experiment) {
    experimentId = experiment.id();
    design = experiment.design();
  }

  /** Roughly how many cells it holds. */
  public int weight() {
    return 10 + design.graphIds().size() * (design.settings().size() + 1);
  }

  public synchronized Progress progress(Store store) {
    ExperimentRuns runs = store.runsOf(experimentId);
    ExperimentRuns.Revision revision = runs.revision();
    // A deletion elsewhere in the lab costs one count, and not the reading of every run.
    boolean current =
        revision.equals(counted)
            || (counted != null && revision.last() == counted.last() && runs.count() == total);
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

  public synchronized List<String> submitted(Store store) {
    progress(store);
    return contenders.values().stream()
        .filter(Contender::submitted)
        .map(Contender::name)
        .sorted()
        .toList();
  }

  /** Unless {@code exact}, what happened outside the experiment may show a little late. */
  public synchronized Report report(Store store, boolean exact, Audience audience) {

    Progress progress = progress(store);
    if (exact || graphs.size() <= FEW_GRAPHS || Instant.now().isAfter(nextLookup)) {
      lookUpGraphs(store);
    }
    List<Contender> ordered =
        contenders.values().stream().sorted(Comparator.comparingInt(Contender::index)).toList();
    Map<String, Map<Objective, Interval>> optima = new HashMap<>();
    graphs.forEach((id, graph) -> optima.put(id, new HashMap<>(graph.optima)));
    if (!audience.seesAll()) {
      optima.values().forEach(known -> known.keySet().removeIf(Objective::provesBounds));
      lookUpOptima(store, audience, id -> requireNonNull(optima.get(id)));
    }
    List<GraphResults> results = new ArrayList<>();
    for (String id : design.graphIds()) {
      GraphTotals graph = graph(id);
      if (graph.stored != null) {
        List<Cell> cells = new ArrayList<>(ordered.size());
        ordered.forEach(contender -> cells.add(graph.cell(contender)));
        results.add(
            new GraphResults(
                graph.stored,
                graph.name,
                requireNonNull(optima.get(id)),
                Map.copyOf(graph.bestSizes),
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
    lookUpOptima(store, Audience.MEMBERS, id -> graph(id).optima);
    nextLookup = start.plus(Duration.between(start, Instant.now()).multipliedBy(LOOKUP_LIFETIME));
  }

  /** A table's CSV has b whatever the experiment ran. */
  private void lookUpOptima(
      Store store, Audience audience, Function<String, Map<Objective, Interval>> ofGraph) {
    Stream.concat(
            Stream.of(Objectives.BURNING), contenders.values().stream().map(Contender::objective))
        .distinct()
        .filter(Objective::provesBounds)
        .forEach(
            objective ->
                store
                    .runs()
                    .bestKnown(design.graphIds(), new Among(objective.key(), audience))
                    .forEach((id, known) -> ofGraph.apply(id).put(objective, known.interval())));
  }

  private void reset(ExperimentRuns runs) {
    total = runs.count();
    endOfQueue = runs.lastPositionWithout(Burner.SUBMITTED);
    readUpTo = 0;
    nextLookup = Instant.EPOCH;
    unfinished.clear();
    ended.clear();
    contenders.clear();
    design.settings().forEach(this::contender);
    design.graphIds().forEach(id -> graphs.put(id, new GraphTotals()));
  }

  private Contender contender(Setting setting) {
    return contenders.computeIfAbsent(setting, it -> Contender.of(contenders.size(), it));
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
    Contender contender = contender(run.setting());
    Objective objective = contender.objective();
    if (objective.provesBounds()) {
      graph.narrow(objective, run.lowerBound(), run.size());
    }
    if (run.status() != Status.DONE) {
      return;
    }
    Cell cell = graph.cell(contender);
    while (graph.cells.size() <= contender.index()) {
      graph.cells.add(Cell.EMPTY);
    }
    graph.cells.set(contender.index(), cell.plus(run));
    if (run.size() != null) {
      graph.bestSizes.merge(objective, run.size(), Math::min);
    }
    // Unchecked bounds are only in the result, so as few results are read as will do.
    if (!objective.provesBounds()
        && !graph.narrow(objective, 0, run.size()).exact()
        && cell.runs() == 0) {
      store
          .runs()
          .result(run.runId())
          .ifPresent(
              it ->
                  graph.narrow(
                      objective, objective.uncheckedLowerBound(it), objective.upperBound(it)));
    }
  }
}
