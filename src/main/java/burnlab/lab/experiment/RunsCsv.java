package burnlab.lab.experiment;

import burnlab.burn.Stopped;
import burnlab.format.SpreadsheetCsv;
import burnlab.store.Store;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An experiment's runs, one a row. */
public final class RunsCsv {
  private RunsCsv() {}

  public static void write(Store store, StoredExperiment experiment, SpreadsheetCsv csv)
      throws IOException {
    Map<String, StoredGraph> graphs = store.graphs().byId(experiment.design().graphIds());
    Map<Setting, Long> longestAcceptable = new HashMap<>();
    for (Setting setting : experiment.design().settings()) {
      Long longest = Settings.longestAcceptable(setting);
      if (longest != null) {
        longestAcceptable.put(setting, longest);
      }
    }
    csv.row(
        "run",
        "graph",
        "algorithm",
        "seed",
        "status",
        "length",
        "lowerBound",
        "seconds",
        "graphName",
        "vertices",
        "edges",
        "params",
        "optimal",
        "succeeded",
        "dominatingSetSize",
        "stopped",
        "version",
        "error",
        "proofChecked",
        "submitted");
    for (StoredRun run : store.runsOf(experiment.id()).all()) {
      RunSpec spec = run.spec();
      StoredGraph graph = graphs.get(spec.graphId());
      StoredRun.Summary result = run.summary();
      Setting setting = new Setting(spec.algorithm(), spec.params());
      boolean submitted = Settings.isSubmitted(setting);
      if (graph != null) {
        csv.row(
            run.id(),
            graph.id(),
            Settings.name(setting),
            spec.seed(),
            run.status().id(),
            result == null ? null : result.length(),
            result == null ? null : result.lowerBound(),
            result == null || (submitted && result.seconds() == 0)
                ? null
                : BigDecimal.valueOf(Math.round(result.seconds() * 1e6), 6),
            graph.name(),
            graph.vertices(),
            graph.edges(),
            submitted ? "" : spec.paramsText(),
            (result == null || result.lowerBound() == null) ? null : result.optimal(),
            succeeded(result, longestAcceptable.get(setting)),
            result == null ? null : result.dominatingSetSize(),
            result == null ? null : result.stopped(),
            result == null ? null : result.version(),
            run.error(),
            (result == null || result.lowerBound() == null) ? null : result.proofChecked(),
            submitted);
      }
    }
  }

  /** Null without a given g, and where the run was stopped before it could tell. */
  private static @Nullable Boolean succeeded(
      StoredRun.@Nullable Summary result, @Nullable Long longest) {
    if (result == null || longest == null) {
      return null;
    }
    Integer length = result.length();
    if (length == null && !result.stopped().equals(Stopped.FINISHED.id())) {
      return null;
    }
    return length != null && length <= longest;
  }
}
