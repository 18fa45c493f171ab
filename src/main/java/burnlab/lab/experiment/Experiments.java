package burnlab.lab.experiment;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Version;
import burnlab.lab.Lab;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.UserText;
import burnlab.lab.run.RunRequest;
import burnlab.lab.run.Runs;
import burnlab.lab.text.GraphNames;
import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.Ids;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.NewRun;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import burnlab.store.query.GraphStore;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Starts, follows, cancels and retries experiments. */
public final class Experiments {
  private static final int MAX_CACHED_CELLS = 300_000;
  private static final Duration CANCEL_TIMEOUT = Duration.ofSeconds(1);

  /** More would not make a name that fits a line. */
  private static final int MAX_NAMED_ALGORITHMS = 3;

  /** Seeds show the spread on a few graphs. On many, the graphs show it, at a tenth of the cost. */
  private static final int SUGGESTED_SEEDS = 10;

  private static final int MAX_GRAPHS_FOR_SEEDS = 10;

  private final Lab lab;
  private final Cache<String, RunningTotals> totals =
      Caffeine.newBuilder()
          .maximumWeight(MAX_CACHED_CELLS)
          .weigher((String id, RunningTotals it) -> it.weight())
          .build();

  public Experiments(Lab lab) {
    this.lab = lab;
  }

  public StoredExperiment get(String id) {
    return lab.read()
        .experiments()
        .find(id)
        .orElseThrow(() -> lab.items().missing(Kind.EXPERIMENT, id));
  }

  /** Validates a request and counts its runs, without starting any. */
  public Plan plan(ExperimentRequest request) {
    return plan(request, graphs(request));
  }

  /** Fills in a blank last seed, to suit the number of graphs. */
  public ExperimentRequest withSuggestedSeeds(ExperimentRequest request) {
    if (!request.lastSeed().isBlank() || graphs(request).size() > MAX_GRAPHS_FOR_SEEDS) {
      return request;
    }
    long first = RunRequest.seedOrDrawn(request.firstSeed());
    return request.withSeeds(first, Math.max(first, first + SUGGESTED_SEEDS - 1));
  }

  private Plan plan(ExperimentRequest request, Map<String, StoredGraph> graphs) {
    String first = request.firstSeed().isBlank() ? request.lastSeed() : request.firstSeed();
    long firstSeed = RunRequest.seedOrDrawn(first);
    return Plan.of(
        new ExperimentDesign(
            List.copyOf(graphs.keySet()),
            request.settings().stream().distinct().toList(),
            firstSeed,
            request.lastSeed().isBlank()
                ? firstSeed
                : RunRequest.wholeNumber("The last seed", request.lastSeed()),
            RunRequest.checkTimeLimit(request.timeLimit(), lab.caps().timeLimit()).toMillis(),
            Version.CURRENT,
            false),
        lab.caps().queuedRuns());
  }

  private Map<String, StoredGraph> graphs(ExperimentRequest request) {
    GraphStore store = lab.read().graphs();
    Map<String, StoredGraph> known =
        store.byId(request.graphIds().stream().map(UserText::nameFrom).toList());
    Map<String, StoredGraph> graphs = new LinkedHashMap<>();
    for (String id : request.graphIds()) {
      StoredGraph graph = known.get(id);
      if (graph == null) {
        throw lab.items().missing(Kind.GRAPH, UserText.nameFrom(id));
      }
      graphs.put(id, graph);
    }
    for (String tag : request.graphTags()) {
      List<StoredGraph> tagged = store.tagged(UserText.nameFrom(tag));
      if (tagged.isEmpty()) {
        throw Refusal.badInput("No graph has the tag \"" + tag + "\".");
      }
      tagged.forEach(graph -> graphs.put(graph.id(), graph));
    }
    return graphs;
  }

  /** Stores the experiment and queues all its runs, or does neither. */
  public StoredExperiment start(Person owner, ExperimentRequest request) {
    Map<String, StoredGraph> graphs = graphs(request);
    Plan plan = plan(request, graphs);
    String name = request.name().isBlank() ? nameFor(plan.design(), graphs) : request.name();
    StoredExperiment experiment =
        new StoredExperiment(item(owner, name, request.notes()), plan.design(), plan.runs());
    List<String> tags = UserText.tags(request.tags());
    List<NewRun> runs =
        plan.specs().stream()
            .map(
                spec ->
                    Runs.plan(
                        owner,
                        requireNonNull(graphs.get(spec.graphId())),
                        spec,
                        experiment.id(),
                        null))
            .toList();
    lab.runs()
        .enqueue(
            owner,
            runs,
            store -> {
              store.experiments().insert(experiment);
              store.tags().replace(experiment.item(), tags);
            });
    return experiment;
  }

  static Item item(Person owner, String name, String notes) {
    String checked = UserText.name(name);
    if (checked.isEmpty()) {
      throw Refusal.badInput("Give the experiment a name.");
    }
    return new Item(
        Kind.EXPERIMENT,
        Ids.next(),
        checked,
        UserText.notes(notes),
        owner.id(),
        false,
        Instant.now());
  }

  private static String nameFor(ExperimentDesign design, Map<String, StoredGraph> graphs) {
    List<String> algorithms =
        design.settings().stream().map(Setting::algorithm).distinct().toList();
    return UserText.nameFrom(
        (algorithms.size() > MAX_NAMED_ALGORITHMS
                ? design.settings().size() + " algorithms"
                : String.join(", ", algorithms))
            + " on "
            + (graphs.size() > 1
                ? graphs.size() + " graphs"
                : GraphNames.withoutExtension(graphs.values().iterator().next().name())));
  }

  public Progress progress(StoredExperiment experiment) {
    return totals(experiment).progress(lab.read());
  }

  /** The statistics for a page. With many graphs, bounds from other runs may show a little late. */
  public Report report(StoredExperiment experiment) {
    return totals(experiment).report(lab.read(), false);
  }

  /** The statistics for an export, with every bound as it stands now. */
  public Report exactReport(StoredExperiment experiment) {
    return totals(experiment).report(lab.read(), true);
  }

  /** The names under which schedules were submitted. */
  public List<String> submitted(StoredExperiment experiment) {
    return totals(experiment).submitted(lab.read());
  }

  private RunningTotals totals(StoredExperiment experiment) {
    return totals.get(experiment.id(), id -> new RunningTotals(experiment));
  }

  /** Cancels what has not finished. A running run keeps the best it has found. */
  public void cancel(StoredExperiment experiment) {
    lab.items().stopExperiment(experiment.id());
    Instant deadline = Instant.now().plus(CANCEL_TIMEOUT);
    for (StoredRun run : lab.read().queue().running()) {
      if (experiment.id().equals(run.experimentId())) {
        lab.runs().awaitEnd(run.id(), Duration.between(Instant.now(), deadline));
      }
    }
  }

  /**
   * Queues a new run in the place of each that failed or was cancelled. The old ones stay as they
   * are, but no longer count. The new ones are the experiment owner's, whoever asks.
   */
  public void retry(StoredExperiment experiment) {
    List<StoredRun> old = lab.read().runsOf(experiment.id()).unsuccessful();
    if (old.isEmpty()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT, "No run of this experiment has failed or was cancelled.");
    }
    Person owner = new Person(experiment.item().ownerId(), "", false);
    Map<String, StoredGraph> graphs = new HashMap<>();
    List<NewRun> runs = new ArrayList<>();
    for (StoredRun run : old) {
      StoredGraph graph = graphs.computeIfAbsent(run.spec().graphId(), lab.graphs()::get);
      runs.add(Runs.plan(owner, graph, withinCaps(run.spec()), experiment.id(), run.id()));
    }
    lab.runs()
        .enqueue(
            owner,
            runs,
            store -> {
              if (!store
                  .runsOf(experiment.id())
                  .replace(old.stream().map(StoredRun::id).toList())) {
                throw new Refusal(
                    Refusal.Reason.CONFLICT, "These runs were retried or deleted a moment ago.");
              }
            });
  }

  /** An imported run may have had more time than this instance allows. */
  private RunSpec withinCaps(RunSpec spec) {
    Duration limit = Collections.min(List.of(spec.timeLimit(), lab.caps().timeLimit()));
    return new RunSpec(spec.graphId(), spec.algorithm(), spec.params(), spec.seed(), limit, null);
  }
}
