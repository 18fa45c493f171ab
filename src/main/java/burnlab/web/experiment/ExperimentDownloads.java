package burnlab.web.experiment;

import burnlab.lab.Lab;
import burnlab.lab.experiment.ArchiveWriter;
import burnlab.lab.experiment.Experiments;
import burnlab.lab.experiment.LatexTable;
import burnlab.lab.experiment.RunsCsv;
import burnlab.store.model.StoredExperiment;
import burnlab.web.http.Access;
import burnlab.web.http.Downloads;
import burnlab.web.http.Gate;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.view.ExperimentResults;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** An experiment as files. */
final class ExperimentDownloads {
  private final Lab lab;
  private final Experiments experiments;

  ExperimentDownloads(Lab lab, Experiments experiments) {
    this.lab = lab;
    this.experiments = experiments;
  }

  @FunctionalInterface
  private interface Download {
    void send(Context ctx, StoredExperiment experiment) throws IOException;
  }

  void addTo(Routes routes) {
    // A page links outside /api, where a visitor who may not read it is asked to sign in.
    for (String root : List.of("/experiments/{id}/", "/api/experiments/{id}/")) {
      add(routes, root + "runs.csv", this::runs);
      add(routes, root + "table.tex", this::table);
      add(routes, root + "archive.zip", this::archive);
    }
    add(
        routes,
        "/experiments/{id}/plots/ratio.svg",
        (ctx, it) -> plot(ctx, it, "ratio", ExperimentResults::ratioPlot));
    add(
        routes,
        "/experiments/{id}/plots/distribution.svg",
        (ctx, it) -> plot(ctx, it, "distribution", ExperimentResults::distributionPlot));
  }

  private void add(Routes routes, String path, Download download) {
    routes.get(
        path, Access.READER, ctx -> download.send(ctx, experiments.get(ctx.pathParam("id"))));
  }

  private void runs(Context ctx, StoredExperiment experiment) throws IOException {
    Downloads.csv(
        ctx, fileName(experiment, "-runs.csv"), csv -> RunsCsv.write(lab.read(), experiment, csv));
  }

  private void table(Context ctx, StoredExperiment experiment) throws IOException {
    String table =
        LatexTable.of(
            experiment,
            experiments.report(experiment),
            lab.read().graphs().byId(experiment.design().graphIds()),
            Gate.page(ctx).permalink(experiment.item()));
    Downloads.sendText(ctx, fileName(experiment, ".tex"), "text/x-tex; charset=utf-8", table);
  }

  private void archive(Context ctx, StoredExperiment experiment) throws IOException {
    String link = Gate.page(ctx).permalink(experiment.item());
    Downloads.send(
        ctx,
        fileName(experiment, ".zip"),
        "application/zip",
        out -> ArchiveWriter.write(lab, experiment, link, out));
  }

  private void plot(
      Context ctx,
      StoredExperiment experiment,
      String name,
      Function<ExperimentResults, String> plot)
      throws IOException {
    ExperimentResults results =
        ExperimentResults.of(lab.read(), experiments.report(experiment), Requests.listing(ctx));
    Downloads.sendText(
        ctx, fileName(experiment, "-" + name + ".svg"), Downloads.SVG, plot.apply(results));
  }

  private static String fileName(StoredExperiment experiment, String ending) {
    return "experiment-" + experiment.id() + ending;
  }
}
