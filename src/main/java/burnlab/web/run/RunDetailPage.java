package burnlab.web.run;

import burnlab.burn.Burner;
import burnlab.burn.result.Objectives;
import burnlab.burn.result.WarmStart;
import burnlab.lab.Lab;
import burnlab.lab.run.Runs;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import burnlab.store.query.RunStore;
import burnlab.web.graph.Pictures;
import burnlab.web.graph.ReadingView;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Views;
import burnlab.web.result.LoadedRun;
import burnlab.web.view.About;
import burnlab.web.view.Form;
import burnlab.web.view.Text;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows one run, from queued to finished. */
final class RunDetailPage {
  private final Lab lab;
  private final Pictures pictures;

  RunDetailPage(Lab lab, Pictures pictures) {
    this.lab = lab;
    this.pictures = pictures;
  }

  /** {@code form} is the one that continues the run. */
  void show(Context ctx, Form form) {
    StoredRun run = lab.runs().get(ctx.pathParam("id"));
    StoredGraph graph = lab.graphs().get(run.spec().graphId());
    boolean member = AccessControl.page(ctx).member();
    LoadedRun loaded = LoadedRun.of(lab, run).orElse(null);
    Item experiment =
        run.experimentId() != null
                && (member || lab.items().open(Kind.EXPERIMENT, run.experimentId()))
            ? lab.items().get(Kind.EXPERIMENT, run.experimentId())
            : null;
    Views.render(
        ctx,
        "run/show",
        new RunView(
            run,
            About.of(lab, run.item()),
            graph,
            member || graph.item().published(),
            ReadingView.of(lab, graph, lab.read().sources().of(graph.id()).get(0)),
            experiment,
            run.attempts() == 0
                && run.experimentId() != null
                && lab.experiments().get(run.experimentId()).design().imported(),
            loaded == null ? null : Presenters.of(loaded, pictures).view(),
            member && loaded != null ? repeat(loaded) : null,
            member ? next(run, form) : null,
            loaded != null && loaded.json().hasNonNull(WarmStart.FIELD),
            commandLine(run, graph, loaded)));
  }

  private ContinueView next(StoredRun run, Form form) {
    RunStore runs = lab.read().runs();
    return ContinueView.of(
        run,
        runs.starts().origin(run.id()),
        runs.bestKnown(run.spec().graphId(), Runs.rivalsOf(run.spec())),
        form);
  }

  private RunView.@Nullable Repeat repeat(LoadedRun loaded) {
    return Optional.ofNullable(loaded.run().rerunOf())
        .flatMap(
            earlierId ->
                lab.read()
                    .runs()
                    .result(earlierId)
                    .map(
                        earlier ->
                            new RunView.Repeat(
                                earlierId,
                                earlier.path("version").asText(),
                                same(earlier, loaded.json()))))
        .orElse(null);
  }

  private static boolean same(JsonNode one, JsonNode other) {
    String field = Objectives.ofAlgorithm(one.path("algorithm").asText()).solutionField();
    return one.path(field).equals(other.path(field));
  }

  private static String commandLine(StoredRun run, StoredGraph graph, @Nullable LoadedRun loaded) {
    RunSpec spec = run.spec();
    String file = Text.fileName(graph, RunDownloads.GRAPH_FORMAT);
    if (spec.algorithm().equals(Burner.SUBMITTED)) {
      return "burnlab verify " + file + " " + LoadedRun.fileName(run, ".json");
    }
    StringBuilder command = new StringBuilder("burnlab solve " + file);
    command.append(" --algorithm ").append(spec.algorithm());
    spec.params().forEach((name, value) -> command.append(" --param " + name + "=" + value));
    BigDecimal seconds = BigDecimal.valueOf(spec.timeLimit().toMillis(), 3).stripTrailingZeros();
    command.append(" --seed ").append(spec.seed());
    if (loaded != null && loaded.json().hasNonNull(WarmStart.FIELD)) {
      command.append(" --from ").append(LoadedRun.fileName(run, RunDownloads.START_ENDING));
    }
    Long work = loaded == null ? spec.workLimit() : Runs.workWhenStopped(loaded.json());
    return command
        + (work == null ? " --time-limit " + seconds.toPlainString() : " --work-limit " + work);
  }
}
