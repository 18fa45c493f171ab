package burnlab.lab.experiment;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Version;
import burnlab.lab.experiment.design.ExperimentRequest;
import burnlab.lab.experiment.design.Plan;
import burnlab.lab.experiment.report.Progress;
import burnlab.lab.experiment.report.Report;
import burnlab.lab.experiment.report.RunningTotals;
import burnlab.lab.graph.GraphNames;
import burnlab.lab.item.Items;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.UserText;
import burnlab.lab.run.RunRequest;
import burnlab.lab.run.Runs;
import burnlab.store.Database;
import burnlab.store.StagedWrite;
import burnlab.store.Store;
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
import burnlab.store.query.Audience;
import burnlab.store.query.Batches;
import burnlab.store.query.GraphStore;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Starts, follows, cancels and retries experiments. */
public final class Experiments {
  private static final int MAX_CACHED_CELLS = 300_000;

  /** More would not make a name that fits a line. */
  private static final int MAX_NAMED_ALGORITHMS = 3;

  /** Seeds show the spread on a few graphs. On many, the graphs show it, at a tenth of the cost. */
  private static final int SUGGESTED_SEEDS = 10;

  private static final int MAX_GRAPHS_FOR_SEEDS = 10;

  private final Database database;
  private final Items items;
  private final Runs runs;
  private final Caps caps;
  private final Cache<String, RunningTotals> totals =
      Caffeine.newBuilder()
          .maximumWeight(MAX_CACHED_CELLS)
          .weigher((String id, RunningTotals it) -> it.weight())
          .build();

  public Experiments(Database database, Items items, Runs runs, Caps caps) {
    this.database = database;
    this.items = items;
    this.runs = runs;
    this.caps = caps;
  }

  public StoredExperiment get(String id) {
    return database
        .read()
        .experiments()
        .find(id)
        .orElseThrow(() -> items.missing(Kind.EXPERIMENT, id));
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
            RunRequest.checkTimeLimit(request.timeLimit(), caps.timeLimit()).toMillis(),
            Version.CURRENT,
            false),
        caps.queuedRuns());
  }

  private Map<String, StoredGraph> graphs(ExperimentRequest request) {
    GraphStore store = database.read().graphs();
    Map<String, StoredGraph> known =
        store.byId(request.graphIds().stream().map(UserText::nameFrom).toList());
    Map<String, StoredGraph> graphs = new LinkedHashMap<>();
    for (String id : request.graphIds()) {
      StoredGraph graph = known.get(id);
      if (graph == null) {
        throw items.missing(Kind.GRAPH, UserText.nameFrom(id));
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
    return start(owner, request, (store, id) -> {});
  }

  /** The same, giving its id to {@code last} in the transaction that makes it visible. */
  public StoredExperiment start(
      Person owner, ExperimentRequest request, BiConsumer<Store, String> last) {
    Map<String, StoredGraph> graphs = graphs(request);
    Plan plan = plan(request, graphs);
    String name = request.name().isBlank() ? nameFor(plan.design(), graphs) : request.name();
    StoredExperiment experiment =
        new StoredExperiment(item(owner, name, request.notes()), plan.design(), plan.runs());
    List<String> tags = UserText.tags(request.tags());
    List<NewRun> planned =
        plan.specs().stream()
            .map(
                spec ->
                    Runs.plan(
                        owner.id(),
                        requireNonNull(graphs.get(spec.graphId())),
                        spec,
                        experiment.id(),
                        null))
            .toList();
    StagedWrite write =
        database
            .stage()
            .add(
                1,
                0,
                store -> {
                  store.experiments().insert(experiment);
                  store.tags().replace(experiment.item(), tags);
                });
    runs.enqueue(owner.id(), planned, write, store -> last.accept(store, experiment.id()));
    return experiment;
  }

  public static Item item(Person owner, String name, String notes) {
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
    return totals(experiment).progress(database.read());
  }

  /** The statistics for a page. With many graphs, bounds from other runs may show a little late. */
  public Report report(StoredExperiment experiment, Audience audience) {
    return totals(experiment).report(database.read(), false, audience);
  }

  /** The statistics for an export, with every bound as it stands now. */
  public Report exactReport(StoredExperiment experiment, Audience audience) {
    return totals(experiment).report(database.read(), true, audience);
  }

  /** The names under which schedules were submitted. */
  public List<String> submitted(StoredExperiment experiment) {
    return totals(experiment).submitted(database.read());
  }

  private RunningTotals totals(StoredExperiment experiment) {
    return totals.get(experiment.id(), id -> new RunningTotals(experiment));
  }

  /** Cancels what has not finished. A running run keeps the best it has found. */
  public void cancel(StoredExperiment experiment) {
    runs.cancelAllOf(experiment.id());
  }

  /**
   * Queues a new run in the place of each that failed or was cancelled. The old ones stay as they
   * are, but no longer count. The new ones are the experiment owner's, whoever asks. Each batch is
   * a change of its own, so that a retry that was cut short can be repeated.
   */
  public void retry(StoredExperiment experiment) {
    List<StoredRun> old = database.read().runsOf(experiment.id()).unsuccessful();
    if (old.isEmpty()) {
      throw new Refusal(
          Refusal.Reason.CONFLICT, "No run of this experiment has failed or was cancelled.");
    }
    String ownerId = experiment.item().ownerId();
    runs.requireRoomInQueue(ownerId, old.size());
    Map<String, StoredGraph> graphs = database.read().graphs().byId(experiment.design().graphIds());
    for (List<StoredRun> batch :
        Batches.of(old.stream().filter(run -> graphs.containsKey(run.spec().graphId())).toList())) {
      List<NewRun> fresh = new ArrayList<>();
      for (StoredRun run : batch) {
        // An imported run may have had more time than this instance allows.
        RunSpec spec = run.spec().limitedTo(caps.allowed(run.spec().timeLimit()), null);
        fresh.add(
            Runs.plan(
                ownerId,
                requireNonNull(graphs.get(spec.graphId())),
                spec,
                experiment.id(),
                run.id()));
      }
      runs.enqueue(
          ownerId,
          fresh,
          database.stage(),
          store -> {
            if (!store
                .runsOf(experiment.id())
                .replace(batch.stream().map(StoredRun::id).toList())) {
              throw new Refusal(
                  Refusal.Reason.CONFLICT, "These runs were retried or deleted a moment ago.");
            }
          });
    }
  }
}
