package burnlab.web.item;

import burnlab.lab.Lab;
import burnlab.lab.item.Items;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Views;
import burnlab.web.view.Form;
import io.javalin.http.Context;
import java.util.Map;

/** Editing, publishing and deleting, which are the same for graphs, runs and experiments. */
public final class ItemPages {
  private final Lab lab;

  public ItemPages(Lab lab) {
    this.lab = lab;
  }

  public void addTo(Routes routes) {
    for (Kind kind : Kind.values()) {
      String path = kind.path("{id}");
      routes.get(path + "/edit", Access.OWNER, ctx -> editForm(ctx, item(ctx, kind)));
      routes.post(path + "/edit", Access.OWNER, ctx -> edit(ctx, item(ctx, kind)));
      routes.post(path + "/publish", Access.OWNER, ctx -> publish(ctx, item(ctx, kind)));
      routes.get(path + "/delete", Access.OWNER, ctx -> confirm(ctx, item(ctx, kind)));
      routes.post(path + "/delete", Access.OWNER, ctx -> delete(ctx, item(ctx, kind)));
    }
  }

  private void editForm(Context ctx, Item item) {
    String tags = String.join(", ", lab.read().tags().of(item));
    Form form = new Form(Map.of("name", item.name(), "notes", item.notes(), "tags", tags), "");
    Views.render(ctx, "item/edit", new EditView(item, form));
  }

  private void edit(Context ctx, Item item) throws Exception {
    Requests.submit(
        ctx,
        form -> {
          lab.items().describe(item, form.get("name"), form.get("notes"), form.get("tags"));
          Views.seeOther(ctx, item.path());
        },
        form -> Views.render(ctx, "item/edit", new EditView(item, form)));
  }

  private void publish(Context ctx, Item item) {
    lab.items().publish(item, Requests.form(ctx).get("published").equals("true"));
    Views.seeOther(ctx, item.path());
  }

  private void confirm(Context ctx, Item item) {
    Items.requireDeletable(lab.read(), AccessControl.person(ctx), item);
    Views.render(ctx, "item/delete", new DeleteView(item, lab.items().goesWith(item)));
  }

  private void delete(Context ctx, Item item) {
    lab.items().delete(AccessControl.person(ctx), item);
    Views.seeOther(ctx, item.kind().path());
  }

  private Item item(Context ctx, Kind kind) {
    return lab.items().get(kind, ctx.pathParam("id"));
  }
}
