package burnlab.web.experiment;

import burnlab.lab.Lab;
import burnlab.lab.experiment.Experiments;
import burnlab.lab.experiment.report.Report;
import burnlab.lab.experiment.report.ResultTables;
import burnlab.lab.experiment.report.RunTable;
import burnlab.lab.graph.GraphNames;
import burnlab.lab.request.Refusal;
import burnlab.store.model.StoredExperiment;
import burnlab.table.LatexTable;
import burnlab.table.Table;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Downloads;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;

/** An experiment as files. */
final class ExperimentDownloads {
  private final Lab lab;
  private final Experiments experiments;

  ExperimentDownloads(Lab lab) {
    this.lab = lab;
    this.experiments = lab.experiments();
  }

  @FunctionalInterface
  private interface Download {
    void send(Context ctx, StoredExperiment experiment) throws IOException;
  }

  void addTo(Routes routes) {
    // A page links outside /api, where a visitor who may not read it is asked to sign in.
    for (String root : List.of("/experiments/{id}/", "/api/experiments/{id}/")) {
      add(routes, root + "runs.csv", this::runs);
      add(routes, root + "table.csv", this::tableCsv);
      add(routes, root + "table.tex", this::tableTex);
      add(routes, root + "archive.zip", this::archive);
    }
    for (ExperimentPlot plot : ExperimentPlot.values()) {
      add(
          routes,
          "/experiments/{id}/plots/" + plot.id() + ".svg",
          (ctx, it) -> plot(ctx, it, plot));
    }
  }

  private void add(Routes routes, String path, Download download) {
    routes.get(
        path, Access.READER, ctx -> download.send(ctx, experiments.get(ctx.pathParam("id"))));
  }

  private void runs(Context ctx, StoredExperiment experiment) throws IOException {
    Downloads.csv(
        ctx, fileName(experiment, "-runs.csv"), RunTable.of(lab.read(), experiment)::writeCsv);
  }

  private void tableCsv(Context ctx, StoredExperiment experiment) throws IOException {
    Downloads.csv(
        ctx, fileName(experiment, suffix(ctx) + ".csv"), table(ctx, experiment)::writeCsv);
  }

  private void tableTex(Context ctx, StoredExperiment experiment) throws IOException {
    String tex =
        LatexTable.of(
            table(ctx, experiment),
            GraphNames.withoutExtension(experiment.name()),
            AccessControl.page(ctx).permalink(experiment.item()));
    Downloads.sendText(
        ctx, fileName(experiment, suffix(ctx) + ".tex"), "text/x-tex; charset=utf-8", tex);
  }

  private Table<?> table(Context ctx, StoredExperiment experiment) {
    Report report =
        experiments.exactReport(experiment, AccessControl.page(ctx).audience(experiment.item()));
    ResultTables tables = new ResultTables(experiment, report);
    return switch (Requests.query(ctx).or("rows", "graphs")) {
      case "graphs" -> tables.graphs(report.graphs());
      case "algorithms" -> tables.algorithms();
      case "details" -> tables.details(report.graphs());
      default -> throw Refusal.badInput("\"rows\" must be graphs, algorithms or details.");
    };
  }

  private static String suffix(Context ctx) {
    String rows = Requests.query(ctx).get("rows");
    return rows.isEmpty() ? "" : "-" + rows;
  }

  private void archive(Context ctx, StoredExperiment experiment) throws IOException {
    AccessControl.requireGraphsOf(ctx, lab, experiment.item());
    String link = AccessControl.page(ctx).permalink(experiment.item());
    Downloads.send(
        ctx,
        fileName(experiment, ".zip"),
        "application/zip",
        out -> lab.archives().write(experiment, link, out));
  }

  private void plot(Context ctx, StoredExperiment experiment, ExperimentPlot plot)
      throws IOException {
    ExperimentResults results =
        ExperimentResults.of(
            experiments.exactReport(
                experiment, AccessControl.page(ctx).audience(experiment.item())),
            Requests.listing(ctx));
    Downloads.sendText(
        ctx, fileName(experiment, "-" + plot.id() + ".svg"), Downloads.SVG, plot.svg(results));
  }

  private static String fileName(StoredExperiment experiment, String ending) {
    return "experiment-" + experiment.id() + ending;
  }
}
