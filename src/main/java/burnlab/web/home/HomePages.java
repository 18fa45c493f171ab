package burnlab.web.home;

import burnlab.lab.Lab;
import burnlab.store.Store;
import burnlab.store.model.Listing;
import burnlab.store.model.StoredRun;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Views;
import burnlab.web.view.RunRow;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The front page and the queue. */
public final class HomePages {
  private static final int RECENT = 6;
  private static final int WAITING_SHOWN_EACH = 20;

  private final Lab lab;

  public HomePages(Lab lab) {
    this.lab = lab;
  }

  public void addTo(Routes routes) {
    routes.get("/", Access.MEMBER, this::home);
    routes.get("/queue", Access.MEMBER, this::queue);
    routes.post(
        "/queue/cancel",
        Access.MEMBER,
        ctx -> {
          lab.jobs().cancel(AccessControl.person(ctx), Requests.form(ctx).get("job"));
          Views.seeOther(ctx, "/queue");
        });
  }

  private void home(Context ctx) {
    Store store = lab.read();
    Listing newest = new Listing(Map.of());
    List<StoredRun> runs = store.runSearch().list(newest).rows().stream().limit(RECENT).toList();
    Views.render(
        ctx,
        "home",
        new HomeView(
            store.graphs().list(newest).rows().stream().limit(RECENT).toList(),
            RunRow.of(store, runs)));
  }

  private void queue(Context ctx) {
    Store store = lab.read();
    List<StoredRun> waiting = new ArrayList<>();
    for (StoredRun next : store.queue().nextOfEachOwner()) {
      waiting.addAll(store.queue().queuedOf(next.item().ownerId(), WAITING_SHOWN_EACH));
    }
    Views.render(
        ctx,
        "queue",
        new QueueView(
            RunRow.of(store, store.queue().running()),
            RunRow.of(store, waiting),
            store.queue().countQueued(),
            lab.jobs().active(),
            store.items().ownerNames()));
  }
}
