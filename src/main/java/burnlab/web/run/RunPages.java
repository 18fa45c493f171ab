package burnlab.web.run;

import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.WarmStart;
import burnlab.lab.Lab;
import burnlab.lab.run.RunRequest;
import burnlab.store.Store;
import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredRun;
import burnlab.web.graph.GraphPage;
import burnlab.web.graph.Pictures;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Views;
import burnlab.web.view.Form;
import burnlab.web.view.RunRow;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The list of runs, and the forms that start, continue, repeat and cancel one. */
public final class RunPages {
  /** A small run ends within this, so its first page already shows the result. */
  private static final Duration GRACE = Duration.ofMillis(150);

  private final Lab lab;
  private final GraphPage graphPage;
  private final RunDetailPage runPage;

  public RunPages(Lab lab, GraphPage graphPage, Pictures pictures) {
    this.lab = lab;
    this.graphPage = graphPage;
    this.runPage = new RunDetailPage(lab, pictures);
  }

  public void addTo(Routes routes) {
    routes.get("/runs", Access.MEMBER, this::list);
    routes.get("/runs/{id}", Access.READER, ctx -> runPage.show(ctx, Form.EMPTY));
    routes.post(
        "/graphs/{id}/runs",
        Access.MEMBER,
        ctx ->
            Requests.submit(
                ctx,
                form -> start(ctx, form),
                form -> graphPage.show(ctx, form.with("algorithm", form.get("algorithm")))));
    routes.post(
        "/runs/{id}/again",
        Access.MEMBER,
        ctx ->
            follow(
                ctx,
                lab.runs().again(AccessControl.person(ctx), lab.runs().get(ctx.pathParam("id")))));
    routes.post(
        "/runs/{id}/continue",
        Access.MEMBER,
        ctx ->
            Requests.submit(ctx, form -> continueRun(ctx, form), form -> runPage.show(ctx, form)));
    routes.post(
        "/runs/{id}/cancel",
        Access.OWNER,
        ctx -> Views.seeOther(ctx, lab.runs().cancel(ctx.pathParam("id")).item().path()));
  }

  private void list(Context ctx) {
    Store store = lab.read();
    Listing listing = Requests.listing(ctx);
    Listing.Slice<StoredRun> slice = store.runSearch().list(listing);
    Map<String, String> within = new LinkedHashMap<>();
    for (Kind kind : List.of(Kind.GRAPH, Kind.EXPERIMENT)) {
      if (listing.has(kind.word())) {
        within.put(kind.word(), lab.items().get(kind, listing.get(kind.word())).name());
      }
    }
    Views.render(
        ctx,
        "run/list",
        new RunListView(
            listing,
            RunRow.of(store, slice.rows()),
            slice.more(),
            store.runSearch().count(listing),
            store.tags().inUse(Kind.RUN),
            store.items().ownerNames(),
            within));
  }

  private void start(Context ctx, Form form) {
    String algorithm = form.get("algorithm");
    RunRequest request =
        new RunRequest(
            ctx.pathParam("id"),
            algorithm,
            form.under(algorithm),
            form.get("seed"),
            form.get("timeLimit"),
            "");
    // The box belongs to best, and stays ticked out of sight when another algorithm is chosen.
    boolean warm = Catalogue.find(algorithm).filter(WarmStart::suits).isPresent();
    follow(ctx, lab.runs().start(AccessControl.person(ctx), request, warm ? form.get("from") : ""));
  }

  private void continueRun(Context ctx, Form form) {
    StoredRun earlier = lab.runs().get(ctx.pathParam("id"));
    Map<String, String> params = new LinkedHashMap<>(earlier.spec().params());
    params.keySet().retainAll(List.of("threads"));
    RunRequest request =
        new RunRequest(
            earlier.spec().graphId(), Catalogue.DEFAULT, params, "", form.get("timeLimit"), "");
    follow(
        ctx, lab.runs().start(AccessControl.person(ctx), request, form.or("from", earlier.id())));
  }

  private void follow(Context ctx, String runId) {
    Views.seeOther(ctx, lab.runs().awaitEnd(runId, GRACE).item().path());
  }
}
