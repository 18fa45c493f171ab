package burnlab.lab.experiment.report;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Stopped;
import burnlab.lab.experiment.design.Settings;
import burnlab.store.Store;
import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import burnlab.store.model.StoredRun.Summary;
import burnlab.table.Table;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** An experiment's runs, one a row, read from the store as they are written out. */
public final class RunTable {
  private record Line(StoredRun run, StoredGraph graph, Setting setting) {
    @Nullable Object figure(Function<StoredRun.Summary, @Nullable Object> figure) {
      return run.summary() == null ? null : figure.apply(run.summary());
    }
  }

  private RunTable() {}

  public static Table<?> of(Store store, StoredExperiment experiment) {
    Map<String, StoredGraph> graphs = store.graphs().byId(experiment.design().graphIds());
    Map<Setting, @Nullable Long> longestAcceptable = new HashMap<>();
    experiment
        .design()
        .settings()
        .forEach(it -> longestAcceptable.put(it, Settings.longestAcceptable(it)));
    Iterable<Line> lines =
        () ->
            StreamSupport.stream(store.runsOf(experiment.id()).all().spliterator(), false)
                .filter(run -> graphs.containsKey(run.spec().graphId()))
                .map(
                    run ->
                        new Line(
                            run,
                            requireNonNull(graphs.get(run.spec().graphId())),
                            run.spec().setting()))
                .iterator();
    return new Table<>("Runs", lines)
        .data("run", it -> it.run().id())
        .data("graph", it -> it.graph().id())
        .data("algorithm", it -> Settings.name(it.setting()))
        .data("seed", it -> it.run().spec().seed())
        .data("status", it -> it.run().status().id())
        .data("length", it -> it.figure(Summary::length))
        .data("lowerBound", it -> it.figure(Summary::lowerBound))
        .data(
            "seconds",
            it ->
                it.figure(
                    result ->
                        Settings.timed(it.setting(), result.seconds())
                            ? BigDecimal.valueOf(Math.round(result.seconds() * 1e6), 6)
                            : null))
        .data("graphName", it -> it.graph().name())
        .data("vertices", it -> it.graph().vertices())
        .data("edges", it -> it.graph().edges())
        .data("params", it -> Settings.isSubmitted(it.setting()) ? "" : it.setting().paramsText())
        .data(
            "optimal",
            it -> it.figure(result -> result.lowerBound() == null ? null : result.optimal()))
        .data(
            "succeeded",
            it -> it.figure(result -> succeeded(result, longestAcceptable.get(it.setting()))))
        .data("dominatingSetSize", it -> it.figure(Summary::otherSize))
        .data("stopped", it -> it.figure(Summary::stopped))
        .data("version", it -> it.figure(Summary::version))
        .data("error", it -> it.run().error())
        .data(
            "proofChecked",
            it -> it.figure(result -> result.lowerBound() == null ? null : result.proofChecked()))
        .data("submitted", it -> Settings.isSubmitted(it.setting()));
  }

  /** Null without a given g, and where the run was stopped before it could tell. */
  private static @Nullable Boolean succeeded(Summary result, @Nullable Long longest) {
    Integer length = result.length();
    if (longest == null || (length == null && !result.stopped().equals(Stopped.FINISHED.id()))) {
      return null;
    }
    return length != null && length <= longest;
  }
}
