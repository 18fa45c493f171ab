package burnlab.web.graph;

import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.lab.shape.Measures;
import burnlab.lab.shape.Shapes;
import burnlab.store.Store;
import burnlab.store.model.BestKnown;
import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.Source;
import burnlab.store.model.StoredGraph;
import burnlab.store.query.Among;
import burnlab.store.query.Audience;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Views;
import burnlab.web.view.About;
import burnlab.web.view.Form;
import burnlab.web.view.RunRow;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;

/** Shows one graph, also when a form on its page was refused. */
public final class GraphPage {
  private static final int RUNS_SHOWN = 10;

  private final Lab lab;
  private final Shapes shapes;

  public GraphPage(Lab lab) {
    this.lab = lab;
    this.shapes = lab.shapes();
  }

  /** The source that {@code seq} names, else the graph's first. */
  static Source chosen(List<Source> sources, String seq) {
    return sources.stream()
        .filter(source -> Long.toString(source.seq()).equals(seq))
        .findFirst()
        .orElse(sources.get(0));
  }

  /**
   * The sources that whoever is asking may see: a later upload was not published with the graph.
   */
  static List<Source> visibleSources(Context ctx, Store store, StoredGraph graph) {
    List<Source> sources = store.sources().of(graph.id());
    return AccessControl.page(ctx).member() ? sources : sources.subList(0, 1);
  }

  /** A file may hold other graphs, which were not published with this one. */
  static boolean mayDownload(Context ctx, Store store, Source.File file) {
    return AccessControl.page(ctx).member() || !store.sources().holdsSeveralGraphs(file);
  }

  public void show(Context ctx, Form form) {
    Store store = lab.read();
    StoredGraph graph = lab.graphs().get(ctx.pathParam("id"));
    boolean member = AccessControl.page(ctx).member();
    List<Source> sources = visibleSources(ctx, store, graph);
    Source source = chosen(sources, form.get("source"));
    Listing newest = new Listing(Map.of("graph", graph.id()));
    List<RunRow> runs =
        RunRow.of(
            store,
            store.runSearch().list(newest).rows().stream().limit(member ? RUNS_SHOWN : 0).toList());
    BestKnown best =
        store
            .runs()
            .bestKnown(
                graph.id(), Among.BURNING.seenBy(member ? Audience.MEMBERS : Audience.VISITORS));
    // A set that withholds a graph keeps its runs closed.
    if (!member) {
      best = best.keeping(run -> lab.items().open(Kind.RUN, run));
    }
    String parentId = member ? source.parentGraphId() : null;
    List<String> gadgets = member ? store.sources().derivedFrom(graph.id()) : List.of();
    Views.render(
        ctx,
        "graph/show",
        new GraphView(
            graph,
            shape(graph),
            About.of(lab, graph.item()),
            ReadingView.of(lab, graph, source),
            source.file() != null && mayDownload(ctx, store, source.file()),
            sources,
            parentId == null ? null : store.graphs().find(parentId).orElse(null),
            List.copyOf(store.graphs().byId(gadgets).values()),
            best,
            runs,
            form));
  }

  private ShapeView shape(StoredGraph graph) {
    try {
      Measures measures = shapes.measures(graph).orElse(null);
      return new ShapeView(graph, measures, measures == null);
    } catch (Refusal outOfMemory) {
      return new ShapeView(graph, null, false);
    }
  }
}
