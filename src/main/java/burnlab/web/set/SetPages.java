package burnlab.web.set;

import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.set.GraphSets;
import burnlab.lab.set.SetReport;
import burnlab.lab.shape.Shapes;
import burnlab.picture.plot.GraphSketch;
import burnlab.store.Store;
import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredSet;
import burnlab.store.query.Among;
import burnlab.store.query.Audience;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Views;
import burnlab.web.view.About;
import burnlab.web.view.Form;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;

/** The list of sets, a set's page, and the buttons that make and solve one. */
public final class SetPages {
  private static final int SKETCHES_PER_EXTREME = 4;

  /** Vertices plus edges. More take long to lay out, and make a blot at this size. */
  private static final int MAX_SKETCHED_ELEMENTS = 5000;

  private final Lab lab;
  private final GraphSets sets;
  private final Shapes shapes;

  public SetPages(Lab lab) {
    this.lab = lab;
    this.sets = lab.sets();
    this.shapes = lab.shapes();
  }

  public void addTo(Routes routes) {
    routes.get("/sets", Access.MEMBER, this::list);
    routes.post(
        "/sets",
        Access.MEMBER,
        ctx ->
            Views.seeOther(
                ctx, SetApi.ofTag(ctx, lab, Requests.form(ctx).get("tag")).item().path()));
    routes.get("/sets/{id}", Access.READER, ctx -> show(ctx, Form.EMPTY));
    routes.post(
        "/sets/{id}/solve",
        Access.OWNER,
        ctx -> Requests.submit(ctx, form -> solve(ctx, form), form -> show(ctx, form)));
    new SetDownloads(lab).addTo(routes);
    new SetApi(lab).addTo(routes);
  }

  private void list(Context ctx) {
    Store store = lab.read();
    Listing listing = Requests.listing(ctx);
    Views.render(
        ctx,
        "set/list",
        new SetListView(
            listing,
            store.sets().list(listing),
            store.sets().count(listing),
            store.tags().inUse(Kind.SET),
            store.items().ownerNames()));
  }

  private void solve(Context ctx, Form form) {
    StoredSet set = sets.get(ctx.pathParam("id"));
    sets.solve(AccessControl.person(ctx), set, form.get("timeLimit"));
    Views.seeOther(ctx, set.item().path());
  }

  private void show(Context ctx, Form form) {
    Store store = lab.read();
    StoredSet set = sets.get(ctx.pathParam("id"));
    // Counted first, so that a page that says nothing is pending has every result.
    int pending = store.sets().countPendingRuns(set);
    Audience audience = AccessControl.page(ctx).audience(set.item());
    SetReport report = sets.report(set, audience);
    Listing listing = Requests.listing(ctx);
    List<String> axes = report.axes();
    String axis = SetPlots.axis(axes, listing.get("x"));
    List<String> shown =
        SetView.rowsOf(report, listing).stream()
            .map(StoredSet.MemberState::graph)
            .filter(Objects::nonNull)
            .map(StoredGraph::id)
            .toList();
    Views.render(
        ctx,
        "set/show",
        new SetView(
            report,
            About.of(lab, set.item()),
            form,
            listing,
            axes,
            axis,
            SetPlots.burningNumbers(report, axis),
            SetPlots.histogram(report),
            pending > 0 ? List.of() : extremes(report, audience),
            sets.experiments(set, audience),
            pending,
            store.runs().bestKnown(shown, Among.BURNING.seenBy(audience)),
            SetDownloads.fitsGraph6(report)));
  }

  /**
   * The most extreme graphs are the smallest that need many steps, and the largest that need few.
   */
  private List<SetView.Extreme> extremes(SetReport report, Audience audience) {
    NavigableMap<Integer, Integer> counts = report.histogram();
    List<SetView.Extreme> extremes = new ArrayList<>();
    if (!counts.isEmpty()) {
      extremes.add(
          extreme(
              "Largest proved", counts.lastKey(), report.attaining(counts.lastKey()), audience));
    }
    if (counts.size() > 1) {
      List<StoredSet.MemberState> fastest = new ArrayList<>(report.attaining(counts.firstKey()));
      Collections.reverse(fastest);
      extremes.add(extreme("Smallest proved", counts.firstKey(), fastest, audience));
    }
    return extremes;
  }

  private SetView.Extreme extreme(
      String title, int b, List<StoredSet.MemberState> entries, Audience audience) {
    return new SetView.Extreme(
        title,
        b,
        entries.size(),
        entries.stream()
            .limit(SKETCHES_PER_EXTREME)
            .map(entry -> sketch(entry, audience))
            .toList());
  }

  private SetView.Sketch sketch(StoredSet.MemberState entry, Audience audience) {
    StoredGraph stored = SetReport.graph(entry);
    boolean small = (long) stored.vertices() + stored.edges() <= MAX_SKETCHED_ELEMENTS;
    Coordinates layout =
        small ? shapes.layout(stored).map(Shapes.LayoutResult::layout).orElse(null) : null;
    if (layout == null) {
      return new SetView.Sketch(entry, null);
    }
    Graph graph = lab.graphs().load(stored);
    String best =
        lab.read().runs().bestKnown(stored.id(), Among.BURNING.seenBy(audience)).upperRun();
    List<Integer> sources = new ArrayList<>();
    if (best != null) {
      lab.read()
          .runs()
          .result(best)
          .ifPresent(
              result ->
                  result
                      .path("schedule")
                      .forEach(label -> sources.add(graph.labels().indexOf(label.asText()))));
    }
    int[] schedule = sources.stream().mapToInt(Integer::intValue).toArray();
    return new SetView.Sketch(entry, GraphSketch.svg(entry.name(), graph, layout, schedule));
  }
}
