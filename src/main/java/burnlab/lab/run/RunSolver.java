package burnlab.lab.run;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Problem;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.BoundCheck;
import burnlab.burn.result.ResultJson;
import burnlab.burn.result.WarmStart;
import burnlab.graph.Graph;
import burnlab.lab.graph.Graphs;
import burnlab.lab.queue.Job;
import burnlab.store.Database;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.RunStart;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Turns a claimed run into its verified outcome. */
public final class RunSolver {
  /** A run's activity once it has been solved. */
  public static final String CHECKING = "checking the proof of the lower bound";

  /** Enough for most proofs, and still a prompt answer to whoever cancelled. */
  private static final Duration CHECK_AFTER_CANCEL = Duration.ofMillis(300);

  /** A run's activity while it reads what it starts from. */
  public static final String CHECKING_START = "checking the bound to start from";

  /** The most progress that a crash loses. A shorter run is simply done again. */
  public static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(15);

  private final Database database;
  private final Graphs graphs;
  private final Duration checkpointInterval;

  public RunSolver(Database database, Graphs graphs, Duration checkpointInterval) {
    this.database = database;
    this.graphs = graphs;
    this.checkpointInterval = checkpointInterval;
  }

  public RunOutcome solve(Job job) {
    RunSpec spec = job.run().spec();
    Graph graph = graphs.load(spec.graphId());
    Algorithm algorithm = Catalogue.byId(spec.algorithm());
    Params params = Params.parse(algorithm.parameters(), spec.params());
    boolean resumable = WarmStart.suits(algorithm);
    RunStart stored =
        resumable ? database.read().runs().starts().find(job.run().id()).orElse(null) : null;
    WarmStart start = stored == null ? null : begin(job, graph, stored);
    Duration spent = stored == null ? Duration.ZERO : stored.spent();
    Budget budget = budgetFor(spec, spent);
    job.spendFrom(budget);
    // A replay that resumed would no longer repeat its run.
    Future<?> checkpoints =
        resumable && spec.workLimit() == null
            ? Checkpoints.every(checkpointInterval, database, job, graph, spent)
            : CompletableFuture.completedFuture(null);
    try {
      Result result = Burner.solve(graph, algorithm, params, spec.seed(), budget, job.findings());
      return outcome(graph, after(spent, result), check(job, graph, result), start);
    } finally {
      checkpoints.cancel(false);
    }
  }

  /** A bound whose check is cut short stays, since the check at the end then decides on it. */
  private static WarmStart begin(Job job, Graph graph, RunStart stored) {
    WarmStart start = Starts.decode(graph, stored);
    Findings findings = job.findings();
    Budget budget = Budget.unlimited();
    job.spendFrom(budget);
    findings.announce(CHECKING_START);
    BoundCheck bound = BoundCheck.ofSolved(graph, start.certificate(), budget);
    if (bound.rejected()) {
      findings.note("The checker rejected the earlier lower bound, so it was left out.");
    }
    start = start.with(bound.rejected() ? Certificate.trivial() : bound.certificate());
    start.offerTo(
        findings,
        stored.spent().isZero()
            ? "Continued"
            : "Interrupted, and resumed at its checkpoint of " + stored.spent().toSeconds() + " s");
    return start;
  }

  private static BoundCheck check(Job job, Graph graph, Result result) {
    Budget checking = Budget.of(CHECK_AFTER_CANCEL);
    if (result.stopped() != Stopped.CANCELLED) {
      checking = Budget.unlimited();
      job.spendFrom(checking);
    }
    job.findings().announce(CHECKING);
    return BoundCheck.ofSolved(graph, result.certificate(), checking);
  }

  /** The seconds are those of all attempts. The work is the last one's, which a replay needs. */
  private static Result after(Duration spent, Result it) {
    return new Result(
        it.algorithm(),
        it.params(),
        it.seed(),
        it.version(),
        it.schedule(),
        it.centers(),
        it.certificate(),
        it.guesses(),
        it.notes(),
        it.stopped(),
        it.seconds() + spent.toMillis() / 1000.0,
        it.work(),
        it.guarantee(),
        it.reduction());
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

  /** How a verified result is stored whose bound is quick to check. */
  public static RunOutcome outcome(Graph graph, Result result) {
    return outcome(
        graph, result, BoundCheck.ofSolved(graph, result.certificate(), Budget.unlimited()), null);
  }

  /** A check that was cut short is left to {@link BackgroundChecks}. */
  public static RunOutcome outcome(
      Graph graph, Result result, BoundCheck bound, @Nullable WarmStart start) {
    ObjectNode json = ResultJson.write(graph, result);
    if (start != null) {
      json.set(WarmStart.FIELD, start.write(graph));
    }
    boolean checked = bound.requireNotRejected().accepted();
    boolean burning = result.problem() == Problem.BURNING;
    StoredRun.Summary summary =
        new StoredRun.Summary(
            burning ? result.length() : null,
            burning ? result.lowerBound() : null,
            burning ? null : requireNonNull(result.solution()).length,
            result.stopped().id(),
            result.seconds(),
            result.version(),
            checked ? ProofStatus.CHECKED : ProofStatus.WAITING);
    return new RunOutcome(
        result.stopped() == Stopped.CANCELLED ? Status.CANCELLED : Status.DONE,
        summary,
        json,
        Proofs.gzip(graph, bound.certificate()),
        null);
  }
}
