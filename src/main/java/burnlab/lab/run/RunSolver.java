package burnlab.lab.run;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.BoundCheck;
import burnlab.burn.result.CheckedResult;
import burnlab.burn.result.Objectives;
import burnlab.burn.result.WarmStart;
import burnlab.graph.Graph;
import burnlab.lab.graph.Graphs;
import burnlab.lab.queue.ClaimedRun;
import burnlab.lab.work.Jobs;
import burnlab.store.Database;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.RunStart;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import burnlab.store.query.RunStore;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a claimed run into its verified outcome. */
public final class RunSolver {

  /** Enough for most proofs, and still a prompt answer to whoever cancelled. */
  private static final Duration CHECK_AFTER_CANCEL = Duration.ofMillis(300);

  /** A proof is checked for as long as the run's time limit, but for at least this. */
  private static final Duration SHORTEST_CHECK = Duration.ofSeconds(5);

  /** A run's activity while it reads what it starts from. */
  public static final String CHECKING_START = "checking the bound to start from";

  /** The most progress that a crash loses. A shorter run is simply done again. */
  public static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(15);

  private final Database database;
  private final Graphs graphs;
  private final Jobs jobs;
  private final Duration checkpointInterval;

  public RunSolver(Database database, Graphs graphs, Jobs jobs, Duration checkpointInterval) {
    this.database = database;
    this.graphs = graphs;
    this.jobs = jobs;
    this.checkpointInterval = checkpointInterval;
  }

  public RunOutcome solve(ClaimedRun claimed) {
    RunSpec spec = claimed.run().spec();
    Graph graph = graphs.load(spec.graphId());
    boolean resumable = WarmStart.suits(Catalogue.byId(spec.algorithm()));
    RunStart stored =
        resumable ? database.read().runs().starts().find(claimed.run().id()).orElse(null) : null;
    Duration spent = stored == null ? Duration.ZERO : stored.spent();
    long began = System.nanoTime();
    WarmStart start = stored == null ? null : begin(claimed, graph, stored);
    Budget budget =
        claimed.cancellation().watch(budgetFor(spec, spent.plusNanos(System.nanoTime() - began)));
    // A replay that resumed would no longer repeat its run.
    Jobs.Repeating checkpoints =
        resumable && spec.workLimit() == null
            ? jobs.every(
                checkpointInterval,
                "save run " + claimed.run().id(),
                new Checkpoints(database, claimed, graph, spent))
            : () -> {};
    try (checkpoints) {
      return solve(
          spec,
          graph,
          start,
          spent,
          budget,
          claimed.findings(),
          () -> claimed.cancellation().watch(Budget.of(timeToCheck(spec))));
    }
  }

  /** Makes results of the checkpoints of runs that were cancelled while they waited to resume. */
  public void endCancelledAtCheckpoints() {
    RunStore runs = database.read().runs();
    for (String id : runs.starts().cancelledAtCheckpoint()) {
      jobs.runOnce(
          "keep the checkpoint of run " + id,
          () ->
              runs.find(id)
                  .ifPresent(
                      run ->
                          runs.starts().find(id).ifPresent(checkpoint -> endAt(run, checkpoint))));
    }
  }

  private void endAt(StoredRun run, RunStart checkpoint) {
    Graph graph = graphs.load(run.spec().graphId());
    WarmStart start = Starts.decode(graph, checkpoint);
    Findings findings = new Findings();
    start.offerTo(
        findings, "Cancelled at its checkpoint of " + checkpoint.spent().toSeconds() + " s");
    Budget none = Budget.unlimited();
    none.cancel();
    RunOutcome outcome =
        solve(
            run.spec(),
            graph,
            start,
            checkpoint.spent(),
            none,
            findings,
            () -> Budget.of(CHECK_AFTER_CANCEL));
    database
        .stage()
        .urgent()
        .content(outcome.proof())
        .commit(store -> store.queue().endCancelled(run.id(), outcome));
  }

  /** The seconds are those of all attempts. The work is the last one's, which a replay needs. */
  private static RunOutcome solve(
      RunSpec spec,
      Graph graph,
      @Nullable WarmStart start,
      Duration spent,
      Budget budget,
      Findings findings,
      Supplier<Budget> checking) {
    Algorithm algorithm = Catalogue.byId(spec.algorithm());
    CheckedResult checked =
        CheckedResult.solve(
            graph,
            algorithm,
            Params.parse(algorithm.parameters(), spec.params()),
            spec.seed(),
            budget,
            findings,
            result ->
                result.stopped() == Stopped.CANCELLED
                    ? Budget.of(CHECK_AFTER_CANCEL)
                    : checking.get());
    Result result =
        checked.result().withSeconds(checked.result().seconds() + spent.toMillis() / 1000.0);
    return outcome(graph, new CheckedResult(result, checked.proofChecked()), start);
  }

  /**
   * Checks the bound to start from, in up to half of the run's time. If that is too short, the
   * bound stays only if it is the run's own or has been accepted before. The check at the end
   * decides on it.
   */
  private WarmStart begin(ClaimedRun claimed, Graph graph, RunStart stored) {
    WarmStart start = Starts.decode(graph, stored);
    Findings findings = claimed.findings();
    findings.announce(CHECKING_START);
    Duration limit = claimed.run().spec().timeLimit().minus(stored.spent()).dividedBy(2);
    BoundCheck bound =
        BoundCheck.ofSolvedIfItFits(
            graph, start.certificate(), claimed.cancellation().watch(Budget.of(limit)));
    boolean kept =
        bound.accepted()
            || (!bound.rejected() && (!stored.spent().isZero() || originIsChecked(claimed.run())));
    if (!kept) {
      findings.note(
          bound.rejected()
              ? "The checker rejected the earlier lower bound, so it was left out."
              : "The earlier lower bound could not be checked in time, so it was left out.");
    }
    start = start.with(kept ? bound.certificate() : Certificate.trivial());
    start.offerTo(
        findings,
        stored.spent().isZero()
            ? "Continued"
            : "Interrupted, and resumed at its checkpoint of " + stored.spent().toSeconds() + " s");
    return start;
  }

  /** A replay's start is what its run began with, and must stay that. */
  private boolean originIsChecked(StoredRun run) {
    RunStore runs = database.read().runs();
    return run.spec().workLimit() != null
        || Optional.ofNullable(runs.starts().origin(run.id()).boundFrom())
            .flatMap(runs::find)
            .map(StoredRun::summary)
            .filter(it -> it.proof().accepted())
            .isPresent();
  }

  public static Duration timeToCheck(RunSpec spec) {
    return Collections.max(List.of(spec.timeLimit(), SHORTEST_CHECK));
  }

  /** Its clock starts now. */
  public static Budget budgetFor(RunSpec spec) {
    return budgetFor(spec, Duration.ZERO);
  }

  private static Budget budgetFor(RunSpec spec, Duration spent) {
    return Budget.of(
        spec.timeLimit().minus(spent),
        spec.workLimit() == null ? Long.MAX_VALUE : spec.workLimit());
  }

  /** A check that was cut short is left to {@link ProofChecks}. */
  public static RunOutcome outcome(Graph graph, CheckedResult checked, @Nullable WarmStart start) {
    Result result = checked.result();
    boolean bounds = Objectives.of(result.problem()).provesBounds();
    StoredRun.Summary summary =
        new StoredRun.Summary(
            bounds ? result.length() : null,
            bounds ? result.lowerBound() : null,
            bounds ? null : requireNonNull(result.solution()).length,
            result.stopped().id(),
            result.seconds(),
            result.version(),
            checked.proofChecked() ? ProofStatus.CHECKED : ProofStatus.WAITING);
    return new RunOutcome(
        result.stopped() == Stopped.CANCELLED ? Status.CANCELLED : Status.DONE,
        summary,
        checked.toJson(graph, start),
        Proofs.gzip(graph, result.certificate()),
        null);
  }

  /** For a verified result whose bound is quick to check. */
  public static RunOutcome outcome(Graph graph, Result result) {
    return outcome(graph, CheckedResult.check(graph, result, Budget.unlimited()), null);
  }
}
