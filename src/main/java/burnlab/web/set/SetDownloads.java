package burnlab.web.set;

import burnlab.format.GraphExport;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.lab.set.SetReport;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredSet;
import burnlab.store.model.StoredSet.MemberState;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Downloads;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.view.Text;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A set's table, plots and graphs as files. */
final class SetDownloads {
  /** A line of graph6 then takes at most 83 kB. */
  private static final int MAX_GRAPH6_VERTICES = 1000;

  private final Lab lab;

  SetDownloads(Lab lab) {
    this.lab = lab;
  }

  void addTo(Routes routes) {
    routes.get("/sets/{id}/table.csv", Access.READER, this::table);
    routes.get("/sets/{id}/plot.svg", Access.READER, this::plot);
    routes.get("/sets/{id}/histogram.svg", Access.READER, this::histogram);
    routes.get("/sets/{id}/graphs.zip", Access.READER, this::zip);
    routes.get("/sets/{id}/graphs.g6", Access.READER, this::graph6);
  }

  static boolean fitsGraph6(SetReport report) {
    return report.present().stream()
        .map(SetReport::graph)
        .allMatch(graph -> !graph.weighted() && graph.vertices() <= MAX_GRAPH6_VERTICES);
  }

  private void table(Context ctx) throws IOException {
    SetReport report = report(ctx);
    Downloads.csv(
        ctx,
        fileName(report, ".csv"),
        SetTables.graphs(report, report.present(), Map.of())::writeCsv);
  }

  private void plot(Context ctx) throws IOException {
    SetReport report = report(ctx);
    String axis = SetPlots.axis(report.axes(), Requests.query(ctx).get("x"));
    Downloads.sendText(
        ctx, fileName(report, "-plot.svg"), Downloads.SVG, SetPlots.burningNumbers(report, axis));
  }

  private void histogram(Context ctx) throws IOException {
    SetReport report = report(ctx);
    Downloads.sendText(
        ctx, fileName(report, "-histogram.svg"), Downloads.SVG, SetPlots.histogram(report));
  }

  private void zip(Context ctx) throws IOException {
    SetReport report = report(ctx);
    Downloads.send(ctx, fileName(report, ".zip"), "application/zip", out -> writeZip(report, out));
  }

  /** Only graphs go in, each numbered by its place, so that the file can be uploaded as it is. */
  private void writeZip(SetReport report, OutputStream out) throws IOException {
    String numbering = "%0" + Integer.toString(report.entries().size()).length() + "d-";
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (int place = 0; place < report.entries().size(); place++) {
        StoredGraph graph = report.entries().get(place).graph();
        if (graph != null) {
          zip.putNextEntry(
              new ZipEntry(
                  String.format(Locale.ROOT, numbering, place + 1)
                      + Text.fileName(graph, GraphExport.EDGE_LIST)));
          GraphExport.EDGE_LIST.write(lab.graphs().load(graph), zip);
        }
      }
    }
  }

  private void graph6(Context ctx) throws IOException {
    SetReport report = report(ctx);
    if (!fitsGraph6(report)) {
      throw Refusal.badInput(
          "graph6 is offered for unit lengths and up to "
              + MAX_GRAPH6_VERTICES
              + " vertices. Download graphs.zip.");
    }
    Downloads.send(
        ctx,
        fileName(report, ".g6"),
        GraphExport.GRAPH6.mediaType(),
        out -> {
          for (MemberState entry : report.present()) {
            // Unit lengths may be written as equal lengths and scale, which graph6 cannot hold.
            Graph graph = lab.graphs().load(SetReport.graph(entry)).withUniformLength(1);
            GraphExport.GRAPH6.write(graph, out);
          }
        });
  }

  private SetReport report(Context ctx) {
    StoredSet set = lab.sets().get(ctx.pathParam("id"));
    return lab.sets().report(set, AccessControl.page(ctx).audience(set.item()));
  }

  private static String fileName(SetReport report, String ending) {
    return "set-" + report.set().id() + ending;
  }
}
