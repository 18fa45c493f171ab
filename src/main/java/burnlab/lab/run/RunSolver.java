package burnlab.lab.run;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Params;
import burnlab.burn.Problem;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.BoundCheck;
import burnlab.burn.result.ResultJson;
import burnlab.graph.Graph;
import burnlab.lab.graph.Graphs;
import burnlab.lab.queue.Job;
import burnlab.store.model.Ending;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.RunSpec;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import java.time.Duration;

/** Turns a claimed run into its verified ending. */
public final class RunSolver {
  /** A run's activity once it has been solved. */
  public static final String CHECKING = "checking the proof of the lower bound";

  /** Enough for most proofs, and still a prompt answer to whoever cancelled. */
  private static final Duration CHECK_AFTER_CANCEL = Duration.ofMillis(300);

  private final Graphs graphs;

  public RunSolver(Graphs graphs) {
    this.graphs = graphs;
  }

  public Ending solve(Job job) {
    RunSpec spec = job.run().spec();
    Graph graph = graphs.load(spec.graphId());
    Algorithm algorithm = Catalogue.byId(spec.algorithm());
    Params params = Params.parse(algorithm.parameters(), spec.params());
    Budget budget = budgetFor(spec);
    job.spendFrom(budget);
    Result result = Burner.solve(graph, algorithm, params, spec.seed(), budget, job.findings());
    Budget checking = Budget.of(CHECK_AFTER_CANCEL);
    if (result.stopped() != Stopped.CANCELLED) {
      checking = Budget.unlimited();
      job.spendFrom(checking);
    }
    job.findings().announce(CHECKING);
    return ending(graph, result, BoundCheck.ofSolved(graph, result.certificate(), checking));
  }

  /** Its clock starts now. */
  public static Budget budgetFor(RunSpec spec) {
    return Budget.of(
        spec.timeLimit(), spec.workLimit() == null ? Long.MAX_VALUE : spec.workLimit());
  }

  /** How a verified result is stored whose bound is quick to check. */
  public static Ending ending(Graph graph, Result result) {
    return ending(
        graph, result, BoundCheck.ofSolved(graph, result.certificate(), Budget.unlimited()));
  }

  /** A check that was cut short is left to {@link BackgroundChecks}. */
  public static Ending ending(Graph graph, Result result, BoundCheck bound) {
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
    return new Ending(
        result.stopped() == Stopped.CANCELLED ? Status.CANCELLED : Status.DONE,
        summary,
        ResultJson.write(graph, result),
        Proofs.gzip(graph, bound.certificate()),
        null);
  }
}
