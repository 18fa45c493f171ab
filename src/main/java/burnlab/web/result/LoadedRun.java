package burnlab.web.result;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Result;
import burnlab.burn.result.ResultJson;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import burnlab.web.graph.Pictures;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** A run with its result and its graph in memory. */
public record LoadedRun(
    StoredRun run, StoredGraph stored, Graph graph, JsonNode json, Result result) {

  /** Empty for a run that has no result. */
  public static Optional<LoadedRun> of(Lab lab, StoredRun run) {
    return lab.runs()
        .result(run)
        .map(
            json -> {
              StoredGraph stored = lab.graphs().get(run.spec().graphId());
              Graph graph = lab.graphs().load(stored);
              return new LoadedRun(run, stored, graph, json, ResultJson.read(graph, json));
            });
  }

  public static LoadedRun require(Lab lab, String runId) {
    StoredRun run = lab.runs().get(runId);
    return of(lab, run)
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Reason.CONFLICT,
                    "This run has no result; its status is " + run.status().id() + "."));
  }

  public String fileName(String ending) {
    return fileName(run, ending);
  }

  public static String fileName(StoredRun run, String ending) {
    return "run-" + run.id() + ending;
  }

  public ProofStatus proofStatus() {
    return requireNonNull(run.summary()).proof();
  }

  public int[] schedule() {
    int[] schedule = result.schedule();
    if (schedule == null) {
      throw new Refusal(Refusal.Reason.CONFLICT, "This run has no schedule.");
    }
    return schedule;
  }

  public Pictures.Course course(Pictures pictures) {
    return pictures.course(run.id(), graph, schedule());
  }
}
