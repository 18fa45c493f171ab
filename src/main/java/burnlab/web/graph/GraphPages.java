package burnlab.web.graph;

import burnlab.lab.Lab;
import burnlab.lab.run.RunRequest;
import burnlab.store.Store;
import burnlab.store.model.BestKnown;
import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.Source;
import burnlab.store.model.StoredGraph;
import burnlab.store.query.Among;
import burnlab.web.http.Access;
import burnlab.web.http.RequestJobs;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Views;
import burnlab.web.view.Form;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The list of graphs, a graph's page, and the forms that make something of a stored graph. */
public final class GraphPages {
  private final Lab lab;
  private final GraphPage page;

  public GraphPages(Lab lab, GraphPage page) {
    this.lab = lab;
    this.page = page;
  }

  public void addTo(Routes routes) {
    routes.get("/graphs", Access.MEMBER, this::list);
    routes.get("/graphs/{id}", Access.READER, ctx -> page.show(ctx, Requests.query(ctx)));
    routes.post(
        "/graphs/{id}/reread",
        Access.MEMBER,
        ctx -> Requests.submit(ctx, form -> reread(ctx, form), form -> page.show(ctx, form)));
    routes.post(
        "/graphs/{id}/gadget",
        Access.MEMBER,
        ctx -> Requests.submit(ctx, form -> gadget(ctx, form), form -> page.show(ctx, form)));
  }

  private void list(Context ctx) {
    Store store = lab.read();
    Listing listing = Requests.listing(ctx);
    Listing.Slice<StoredGraph> slice = store.graphs().list(listing);
    List<String> ids = slice.rows().stream().map(StoredGraph::id).toList();
    Map<String, List<String>> tags = store.tags().ofEach(ids);
    Map<String, BestKnown> bounds = store.runs().bestKnown(ids, Among.BURNING);
    Map<String, Source> sources = store.sources().firstOfEach(ids);
    List<GraphListView.Row> rows = new ArrayList<>();
    for (StoredGraph graph : slice.rows()) {
      BestKnown best = bounds.get(graph.id());
      Source source = sources.get(graph.id());
      // Both are missing if the graph has just been deleted.
      if (best != null && source != null) {
        boolean warned = !source.details().warnings().isEmpty();
        rows.add(
            new GraphListView.Row(graph, tags.getOrDefault(graph.id(), List.of()), best, warned));
      }
    }
    Views.render(
        ctx,
        "graph/list",
        new GraphListView(
            listing,
            rows,
            slice.more(),
            store.graphs().count(listing),
            store.tags().inUse(Kind.GRAPH),
            store.items().ownerNames()));
  }

  private void reread(Context ctx, Form form) throws IOException {
    StoredGraph graph = graph(ctx);
    Source source = GraphPage.chosen(lab.read().sources().of(graph.id()), form.get("source"));
    Views.seeOther(
        ctx,
        AddGraphPages.pageOf(
            RequestJobs.run(
                ctx,
                lab,
                "Reading " + graph.name() + " again",
                job -> lab.imports().reread(job, graph, source, form.importOptions()))));
  }

  private void gadget(Context ctx, Form form) {
    StoredGraph graph = graph(ctx);
    long k = RunRequest.wholeNumber("k", form.get("k"));
    Views.seeOther(
        ctx,
        AddGraphPages.pageOf(
            RequestJobs.run(
                ctx,
                lab,
                "Building a gadget of " + graph.name(),
                job -> lab.generatedGraphs().gadget(job, graph, form.get("reduction"), k))));
  }

  private StoredGraph graph(Context ctx) {
    return lab.graphs().get(ctx.pathParam("id"));
  }
}
