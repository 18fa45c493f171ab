package burnlab.web.graph;

import burnlab.lab.Lab;
import burnlab.lab.graph.GraphImports;
import burnlab.lab.graph.PreparedGraph.Added;
import burnlab.lab.graph.ReadingSummary;
import burnlab.lab.request.Refusal;
import burnlab.store.model.BestKnown;
import burnlab.store.model.Listing;
import burnlab.store.model.Source;
import burnlab.store.model.StoredGraph;
import burnlab.store.query.Among;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Json;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Uploads;
import burnlab.web.view.Form;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON API for graphs. */
public final class GraphApi {
  private final Lab lab;

  public GraphApi(Lab lab) {
    this.lab = lab;
  }

  public void addTo(Routes routes) {
    routes.get("/api/graphs", Access.MEMBER, this::list);
    routes.post("/api/graphs", Access.MEMBER, this::upload);
    routes.get("/api/graphs/{id}", Access.READER, this::show);
  }

  private void list(Context ctx) {
    Listing.Slice<StoredGraph> slice = lab.read().graphs().list(Requests.listing(ctx));
    ObjectNode answer = Json.object();
    ArrayNode rows = answer.putArray("graphs");
    Map<String, Source> sources =
        lab.read().sources().firstOfEach(slice.rows().stream().map(StoredGraph::id).toList());
    for (StoredGraph graph : slice.rows()) {
      Source source = sources.get(graph.id());
      // It is missing if the graph has just been deleted.
      if (source != null) {
        rows.add(json(graph, source));
      }
    }
    Json.send(ctx, answer.put("more", slice.more()));
  }

  private void upload(Context ctx) throws IOException {
    Form query = Requests.query(ctx);
    GraphImports.Batch batch;
    try (Uploads uploads = new Uploads(lab.caps().uploadBytes())) {
      if (Uploads.hasParts(ctx)) {
        uploads.addParts(ctx, query.get("name"));
        Map<String, String> options = new HashMap<>(Requests.form(ctx).values());
        options.putAll(query.values());
        query = new Form(options, "");
      } else {
        uploads.add(query.get("name"), ctx.req().getInputStream());
      }
      if (uploads.files().isEmpty()) {
        throw Refusal.badInput("The multipart body holds no file.");
      }
      batch = AddGraphPages.read(ctx, lab, uploads.files(), query.importOptions(), "", table -> {});
    }
    List<Added> added = batch.graphs();
    ObjectNode answer = json(added.get(0).graph(), added.get(0).source());
    if (batch.tag() != null) {
      ArrayNode all = answer.put("tag", batch.tag()).putArray("graphs");
      added.forEach(each -> all.add(json(each.graph(), each.source())));
    }
    ctx.header("Location", "/api" + added.get(0).graph().item().path());
    Json.send(ctx.status(added.stream().anyMatch(Added::created) ? 201 : 200), answer);
  }

  private void show(Context ctx) {
    StoredGraph graph = lab.graphs().get(ctx.pathParam("id"));
    ObjectNode answer = json(graph, firstSource(graph));
    if (AccessControl.page(ctx).member()) {
      BestKnown bounds = lab.read().runs().bestKnown(graph.id(), Among.BURNING);
      ObjectNode best = answer.putObject("bestKnown");
      best.set("lowerBound", json(bounds.interval().lower(), bounds.lowerRun()));
      best.set("length", json(bounds.interval().upper(), bounds.upperRun()));
    }
    Json.send(ctx, answer);
  }

  private Source firstSource(StoredGraph graph) {
    return lab.read().sources().of(graph.id()).get(0);
  }

  private ObjectNode json(StoredGraph graph, Source source) {
    ObjectNode json =
        Json.object()
            .put("id", graph.id())
            .put("name", graph.name())
            .put("vertices", graph.vertices())
            .put("edges", graph.edges())
            .put("components", graph.components())
            .put("weighted", graph.weighted())
            .put("format", source.details().format());
    ArrayNode notes = json.putArray("notes");
    source.details().warnings().forEach(notes::add);
    source.details().notes().forEach(notes::add);
    // The notes of a graph that 0.1.0 stored stay as they were.
    if (source.details().lengths() != null) {
      ReadingSummary.componentsNote(graph.components()).ifPresent(notes::add);
    }
    source.details().lengthChoices().forEach(json.putArray("lengthChoices")::add);
    return lab.graphs().summary(graph, source).addTo(json);
  }

  private static @Nullable ObjectNode json(@Nullable Integer bound, @Nullable String runId) {
    return bound == null ? null : Json.object().put("value", bound).put("run", runId);
  }
}
