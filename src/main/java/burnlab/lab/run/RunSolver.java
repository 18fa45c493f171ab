package burnlab.lab.run;

import static java.util.Objects.requireNonNull;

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
    String stopped = result.stopped().id();
    StoredRun.Summary summary =
        switch (result.problem()) {
          case BURNING ->
              new StoredRun.Summary(
                  result.length(),
                  result.lowerBound(),
                  null,
                  stopped,
                  result.seconds(),
                  result.version());
          case DOMINATION ->
              new StoredRun.Summary(
                  null,
                  null,
                  requireNonNull(result.solution()).length,
                  stopped,
                  result.seconds(),
                  result.version());
        };
    Status status = result.stopped() == Stopped.CANCELLED ? Status.CANCELLED : Status.DONE;
    return new Ending(status, summary, ResultJson.write(graph, result), null);
  }
}
