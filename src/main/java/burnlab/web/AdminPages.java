package burnlab.web;

import burnlab.lab.Lab;
import burnlab.lab.Refusal;
import burnlab.store.Credential.Purpose;
import burnlab.web.view.AdminView;
import io.javalin.http.Context;
import java.util.List;

/** The admin's page: people, invitations, the caps and the backup. */
final class AdminPages {
  private final Lab lab;

  AdminPages(Lab lab) {
    this.lab = lab;
  }

  void addTo(Routes routes) {
    routes.get("/admin", Access.ADMIN, ctx -> show(ctx, ""));
  }

  void addPeopleTo(Routes routes) {
    routes.post(
        "/admin/invitations",
        Access.ADMIN,
        ctx ->
            show(ctx, lab.membership().invite(Gate.person(ctx), Requests.form(ctx).get("label"))));
    routes.post(
        "/admin/invitations/{invitation}/withdraw",
        Access.ADMIN,
        ctx -> {
          lab.membership().withdraw(ctx.pathParam("invitation"));
          Views.seeOther(ctx, "/admin");
        });
    routes.post(
        "/admin/people/{person}/reset",
        Access.ADMIN,
        ctx -> show(ctx, lab.membership().resetPassword(ctx.pathParam("person"))));
    routes.post("/admin/people/{person}/role", Access.ADMIN, this::setRole);
  }

  private void setRole(Context ctx) {
    String role = Requests.form(ctx).get("role");
    if (!List.of("admin", "member", "disabled").contains(role)) {
      throw Refusal.badInput("The role must be admin, member or disabled.");
    }
    lab.membership()
        .setRole(
            Gate.person(ctx),
            ctx.pathParam("person"),
            role.equals("admin"),
            role.equals("disabled"));
    Views.seeOther(ctx, "/admin");
  }

  private void show(Context ctx, String linkPath) {
    ctx.header("Cache-Control", "no-store");
    Views.render(
        ctx,
        "account/admin",
        new AdminView(
            lab.read().accounts().all(),
            lab.read().credentials().all(Purpose.INVITATION),
            linkPath,
            lab.caps()));
  }
}
