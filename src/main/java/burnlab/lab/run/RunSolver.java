package burnlab.lab.run;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.ResultCheck;
import burnlab.burn.result.ResultJson;
import burnlab.graph.Graph;
import burnlab.lab.graph.Graphs;
import burnlab.lab.queue.Job;
import burnlab.store.model.Ending;
import burnlab.store.model.RunSpec;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;

/** Turns a claimed run into its verified ending. */
public final class RunSolver {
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
