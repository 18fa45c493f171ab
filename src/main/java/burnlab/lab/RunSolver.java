package burnlab.lab;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.graph.Graph;
import burnlab.lab.queue.Job;
import burnlab.store.Ending;
import burnlab.store.RunSpec;
import burnlab.store.Status;
import burnlab.store.StoredRun;

/** Turns a claimed run into its verified ending. */
public final class RunSolver {
  private final Graphs graphs;

  RunSolver(Graphs graphs) {
    this.graphs = graphs;
  }

  Ending solve(Job job) {
    RunSpec spec = job.run().spec();
    Graph graph = graphs.load(spec.graphId());
    Algorithm algorithm = Catalogue.byId(spec.algorithm());
    Params params = Params.parse(algorithm.parameters(), spec.params());
    Budget budget = budgetFor(spec);
    job.spendFrom(budget);
    Result result = Burner.solve(graph, algorithm, params, spec.seed(), budget, job.findings());
    ResultCheck.requireSoundBound(graph, result);
    return ending(graph, result);
  }

  /** Its clock starts now. */
  public static Budget budgetFor(RunSpec spec) {
    return Budget.of(
        spec.timeLimit(), spec.workLimit() == null ? Long.MAX_VALUE : spec.workLimit());
  }

  /** How a verified result is stored. */
  public static Ending ending(Graph graph, Result result) {
    StoredRun.Summary summary =
        new StoredRun.Summary(
            result.reduction() == null ? result.length() : null,
            result.reduction() == null ? result.lowerBound() : null,
            result.reduction() == null ? null : result.reduction().dominatingSet().length,
            result.stopped().id(),
            result.seconds(),
            result.version());
    Status status = result.stopped() == Stopped.CANCELLED ? Status.CANCELLED : Status.DONE;
    return new Ending(status, summary, ResultJson.write(graph, result), null);
  }
}
