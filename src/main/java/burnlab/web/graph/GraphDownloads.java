package burnlab.web.graph;

import burnlab.format.GraphExport;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.store.model.Source;
import burnlab.store.model.StoredGraph;
import burnlab.web.http.Access;
import burnlab.web.http.Downloads;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.view.Text;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** A graph as a file: the uploaded original, an export, or the drawing's data. */
public final class GraphDownloads {
  private final Lab lab;
  private final Pictures pictures;

  public GraphDownloads(Lab lab, Pictures pictures) {
    this.lab = lab;
    this.pictures = pictures;
  }

  public void addTo(Routes routes) {
    routes.get("/graphs/{id}/original", Access.READER, this::original);
    routes.get("/graphs/{id}/export/{format}", Access.READER, this::export);
    routes.get("/api/graphs/{id}/export/{format}", Access.READER, this::export);
    routes.get("/graphs/{id}/drawing.json", Access.READER, this::drawing);
  }

  private void original(Context ctx) throws IOException {
    List<Source> sources = GraphPage.visibleSources(ctx, lab.read(), graph(ctx));
    Source.File file = GraphPage.chosen(sources, Requests.query(ctx).get("source")).file();
    if (file == null) {
      throw new Refusal(Refusal.Reason.NOT_FOUND, "This graph did not come from a file.");
    }
    if (!GraphPage.mayDownload(ctx, lab.read(), file)) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN,
          "The original file holds other graphs too. Download an export of this one instead.");
    }
    Downloads.send(
        ctx,
        file.name(),
        "application/octet-stream",
        out -> lab.read().contents().copy(file.contentId(), out));
  }

  private void export(Context ctx) throws IOException {
    for (GraphExport format : GraphExport.values()) {
      if (format.id().equals(ctx.pathParam("format"))) {
        send(ctx, lab, graph(ctx), format);
        return;
      }
    }
    List<String> ids = Arrays.stream(GraphExport.values()).map(GraphExport::id).toList();
    throw new Refusal(
        Refusal.Reason.NOT_FOUND, "Graphs export as one of: " + String.join(", ", ids) + ".");
  }

  public static void send(Context ctx, Lab lab, StoredGraph stored, GraphExport format)
      throws IOException {
    Graph graph = lab.graphs().load(stored);
    String refusal = format.refusal(graph).orElse(null);
    if (refusal != null) {
      throw new Refusal(Refusal.Reason.CONFLICT, refusal);
    }
    Downloads.send(
        ctx, Text.fileName(stored, format), format.mediaType(), out -> format.write(graph, out));
  }

  private void drawing(Context ctx) {
    pictures.send(ctx, graph(ctx), canvas -> canvas.bare().toJson());
  }

  private StoredGraph graph(Context ctx) {
    return lab.graphs().get(ctx.pathParam("id"));
  }
}
