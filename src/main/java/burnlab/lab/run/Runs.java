package burnlab.lab.run;

import burnlab.burn.Burner;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.result.EarlierResults;
import burnlab.burn.result.Objectives;
import burnlab.graph.Graph;
import burnlab.lab.graph.Graphs;
import burnlab.lab.graph.ReadingSummary;
import burnlab.lab.item.Items;
import burnlab.lab.queue.WorkerTasks;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.work.Estimates;
import burnlab.lab.work.Job;
import burnlab.store.Database;
import burnlab.store.StagedWrite;
import burnlab.store.Store;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.NewRun;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import burnlab.store.query.Among;
import burnlab.store.query.Audience;
import burnlab.store.query.Batches;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts, continues, repeats and cancels runs. */
public final class Runs {
  /** In place of a run's id: the shortest schedule and the highest bound that the lab has. */
  public static final String BEST_KNOWN = "best-known";

  private static final int SLOWER_REPLAY = 10;

  private static final Duration BOUND_FOR_SUBMITTED = Duration.ofSeconds(5);
  private static final Duration WAIT_AFTER_CANCEL = Duration.ofSeconds(1);
  private static final long POLL_MILLIS = 10;

  private final Database database;
  private final Items items;
  private final Graphs graphs;
  private final WorkerTasks workerTasks;
  private final RunSolver solver;
  private final Caps caps;

  public Runs(
      Database database,
      Items items,
      Graphs graphs,
      WorkerTasks workerTasks,
      RunSolver solver,
      Caps caps) {
    this.solver = solver;
    this.database = database;
    this.items = items;
    this.graphs = graphs;
    this.workerTasks = workerTasks;
    this.caps = caps;
  }

  public StoredRun get(String id) {
    return database.read().runs().find(id).orElseThrow(() -> items.missing(Kind.RUN, id));
  }

  public Optional<JsonNode> result(StoredRun run) {
    return result(run, id -> graphs.summary(graphs.get(id)));
  }

  /** The same, for a caller with many runs, who remembers how each graph was read. */
  public Optional<JsonNode> result(StoredRun run, Function<String, ReadingSummary> readingOfGraph) {
    StoredRun.Summary summary = run.summary();
    return summary == null
        ? Optional.empty()
        : database
            .read()
            .runs()
            .result(run.id())
            .map(json -> withVerdict(EarlierResults.upgrade((ObjectNode) json), summary.proof()))
            .map(json -> readingOfGraph.apply(run.spec().graphId()).addTo((ObjectNode) json));
  }

  /** The verdict may come later than the result, so it is stored apart. */
  private static JsonNode withVerdict(JsonNode result, ProofStatus proof) {
    ObjectNode json = ((ObjectNode) result).put("proofChecked", proof == ProofStatus.CHECKED);
    return proof == ProofStatus.CHECKED ? json : json.put("proofNote", proof.explanation());
  }

  /** Returns the new run's id. */
  public String start(Person owner, RunRequest request) {
    return start(owner, request, "");
  }

  /** The same, starting {@code from} a run's id, from {@link #BEST_KNOWN}, or afresh if blank. */
  public String start(Person owner, RunRequest request, String from) {
    RunSpec spec = request.check(caps.timeLimit());
    Optional<Starts.Planned> start =
        switch (from.strip()) {
          case "" -> Optional.empty();
          case BEST_KNOWN -> Starts.fromBestKnown(database.read(), spec);
          default -> Optional.of(Starts.fromRun(database.read(), spec, get(from.strip())));
        };
    return start(owner, spec, null, start);
  }

  /** Repeats a finished run. One that was stopped is replayed to the same amount of work. */
  public String again(Person owner, StoredRun earlier) {
    RunSpec spec = earlier.spec();
    if (!earlier.status().finished() || spec.algorithm().equals(Burner.SUBMITTED)) {
      throw new Refusal(
          Refusal.Reason.CONFLICT, "Only a finished run of an algorithm can be run again.");
    }
    Optional<JsonNode> result = result(earlier);
    Long work = result.map(Runs::workWhenStopped).orElse(null);
    // A replay is steered by work, so the clock must leave room for a slower or busier machine.
    boolean firstReplay = work != null && spec.workLimit() == null;
    Duration patient = spec.timeLimit().multipliedBy(firstReplay ? SLOWER_REPLAY : 1);
    RunSpec repeat = spec.limitedTo(caps.allowed(patient), work == null ? spec.workLimit() : work);
    return start(
        owner,
        repeat,
        earlier.id(),
        Starts.forReplay(database.read(), earlier.id(), result.orElse(null)));
  }

  /** The runs whose bounds are about the same number as this one's. */
  public static Among rivalsOf(RunSpec spec) {
    return new Among(Objectives.ofAlgorithm(spec.algorithm()).key(), Audience.MEMBERS);
  }

  /** The work limit that replays this result; null if it ran to its end. */
  public static @Nullable Long workWhenStopped(JsonNode result) {
    return result.path("stopped").asText().equals(Stopped.FINISHED.id())
        ? null
        : result.path("work").asLong();
  }

  private String start(
      Person owner, RunSpec spec, @Nullable String rerunOf, Optional<Starts.Planned> start) {
    NewRun run = plan(owner.id(), graphs.get(spec.graphId()), spec, null, rerunOf);
    String id = run.item().id();
    enqueue(
        owner.id(),
        List.of(run),
        database.stage().content(start.map(it -> it.start().proof()).orElse(null)),
        store -> start.ifPresent(it -> store.runs().starts().put(id, it.origin(), it.start())));
    return id;
  }

  /** A run with a fresh id, not yet stored. */
  public static NewRun plan(
      String ownerId,
      StoredGraph graph,
      RunSpec spec,
      @Nullable String experimentId,
      @Nullable String rerunOf) {
    Item item = Item.create(Kind.RUN, "", ownerId);
    return new NewRun(
        item,
        spec,
        Objectives.ofAlgorithm(spec.algorithm()).key(),
        experimentId,
        rerunOf,
        Estimates.ofRun(graph, spec));
  }

  /** Queues the runs as the end of a write, whose last transaction ends with {@code last}. */
  public void enqueue(String ownerId, List<NewRun> runs, StagedWrite write, Consumer<Store> last) {
    if (runs.size() > 1) {
      requireRoomInQueue(ownerId, runs.size());
    }
    Batches.of(runs)
        .forEach(batch -> write.add(batch.size(), 0, store -> store.queue().insert(batch)));
    write.finish(
        store -> {
          Graphs.requireAll(store, runs.stream().map(run -> run.spec().graphId()));
          refuseBeyondCap(store.queue().countQueued(ownerId) - runs.size(), runs.size());
          last.accept(store);
          workerTasks.issue(store, runs.size());
        });
    workerTasks.announce();
  }

  public void requireRoomInQueue(String ownerId, int more) {
    refuseBeyondCap(database.read().queue().countQueued(ownerId), more);
  }

  private void refuseBeyondCap(int waiting, int more) {
    if (waiting + more > caps.queuedRuns()) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY,
          String.format(
              Locale.ROOT,
              "One person can have %d runs queued. You have %d, and this would add %d.",
              caps.queuedRuns(),
              waiting,
              more));
    }
  }

  /** Stores a schedule that burns the graph, and returns the id of its run. */
  public String submit(Job job, StoredGraph stored, SubmittedSchedule schedule) {
    Graph graph = graphs.load(stored);
    Result result = Burner.submitted(graph, schedule.vertices(), job.budget(BOUND_FOR_SUBMITTED));
    RunSpec spec =
        new RunSpec(stored.id(), Burner.SUBMITTED, Map.of(), 0, BOUND_FOR_SUBMITTED, null);
    NewRun run = plan(job.owner().id(), stored, spec, null, null);
    RunOutcome outcome = RunSolver.outcome(graph, result);
    database
        .stage()
        .checking(job::check)
        .requiring(store -> Graphs.requireAll(store, Stream.of(stored.id())))
        .content(outcome.proof())
        .finish(store -> store.runs().insertEnded(run, outcome));
    return run.item().id();
  }

  /** Does nothing to a run that has finished. A running one keeps the best it has found. */
  public StoredRun cancel(String id) {
    database.change(store -> store.queue().cancel(id));
    solver.endCancelledAtCheckpoints();
    return awaitEnd(id, WAIT_AFTER_CANCEL);
  }

  /** Cancels an experiment's runs a batch at a time, and waits a moment for those under way. */
  public void cancelAllOf(String experimentId) {
    for (boolean more = true; more; ) {
      more = database.commit(store -> store.runsOf(experimentId).cancelSomeQueued());
    }
    database.change(store -> store.queue().cancelExperiment(experimentId));
    solver.endCancelledAtCheckpoints();
    Instant deadline = Instant.now().plus(WAIT_AFTER_CANCEL);
    for (StoredRun run : database.read().queue().running()) {
      if (experimentId.equals(run.experimentId())) {
        awaitEnd(run.id(), Duration.between(Instant.now(), deadline));
      }
    }
  }

  /** The run once it has finished, or as it stands after {@code patience}. */
  public StoredRun awaitEnd(String id, Duration patience) {
    long deadline = System.nanoTime() + patience.toNanos();
    StoredRun run = get(id);
    try {
      while (!run.status().finished() && System.nanoTime() - deadline < 0) {
        Thread.sleep(POLL_MILLIS);
        run = get(id);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return run;
  }
}
