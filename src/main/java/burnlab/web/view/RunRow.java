package burnlab.web.view;

import burnlab.burn.result.Objectives;
import burnlab.store.Store;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import java.util.List;
import java.util.Map;

/** A run in a table. */
public record RunRow(StoredRun run, String graphName, String owner, List<String> tags) {
  public static List<RunRow> of(Store store, List<StoredRun> runs) {
    if (runs.isEmpty()) {
      return List.of();
    }
    Map<String, StoredGraph> graphs =
        store.graphs().byId(runs.stream().map(run -> run.spec().graphId()).distinct().toList());
    Map<String, String> owners = store.items().ownerNames();
    Map<String, List<String>> tags = store.tags().ofEach(runs.stream().map(StoredRun::id).toList());
    return runs.stream()
        .map(
            run -> {
              StoredGraph graph = graphs.get(run.spec().graphId());
              return new RunRow(
                  run,
                  graph == null ? "deleted graph" : graph.name(),
                  owners.getOrDefault(run.item().ownerId(), ""),
                  tags.getOrDefault(run.id(), List.of()));
            })
        .toList();
  }

  public String solutionName() {
    return Objectives.ofAlgorithm(run.spec().algorithm()).problem().solutionName();
  }
}
