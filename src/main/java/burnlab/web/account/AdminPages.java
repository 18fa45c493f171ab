package burnlab.web.account;

import burnlab.lab.Lab;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.store.model.Credential.Purpose;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Downloads;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Views;
import io.javalin.http.Context;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;

/** The admin's page: people, invitations, the caps and the backup. */
public final class AdminPages {
  private final Lab lab;
  private final OnceOnly onceOnly = new OnceOnly("/admin");

  public AdminPages(Lab lab) {
    this.lab = lab;
  }

  public void addTo(Routes routes) {
    routes.get("/admin", Access.ADMIN, ctx -> show(ctx, ""));
    routes.get("/admin/backup", Access.ADMIN, this::backUp);
  }

  public void addPeopleTo(Routes routes) {
    routes.post(
        "/admin/invitations",
        Access.ADMIN,
        onceOnly.guard(
            ctx ->
                show(
                    ctx,
                    lab.membership()
                        .invite(AccessControl.person(ctx), Requests.form(ctx).get("label")))));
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
        onceOnly.guard(ctx -> show(ctx, lab.membership().resetPassword(ctx.pathParam("person")))));
    routes.post("/admin/people/{person}/role", Access.ADMIN, this::setRole);
  }

  /** Through a file, so that a failure is an error and a slow reader holds no snapshot open. */
  private void backUp(Context ctx) throws IOException {
    try (Upload file = Upload.empty("backup.zip")) {
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(file.path()), 65_536)) {
        lab.database().backUp(out);
      }
      ctx.header("Cache-Control", "no-store");
      String name = "burnlab-" + LocalDate.now(ZoneOffset.UTC) + ".zip";
      Downloads.send(ctx, name, "application/zip", out -> Files.copy(file.path(), out));
    }
  }

  private void setRole(Context ctx) {
    String role = Requests.form(ctx).get("role");
    if (!List.of("admin", "member", "disabled").contains(role)) {
      throw Refusal.badInput("The role must be admin, member or disabled.");
    }
    lab.membership()
        .setRole(
            AccessControl.person(ctx),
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
            lab.caps(),
            lab.database().dailyBackups().state()));
  }
}
