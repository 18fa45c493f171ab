package burnlab.web.account;

import burnlab.lab.Lab;
import burnlab.web.http.Access;
import burnlab.web.http.AccessControl;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Sessions;
import burnlab.web.http.Views;
import burnlab.web.http.WebSettings;
import burnlab.web.view.Form;
import io.javalin.http.Context;
import java.util.function.BiConsumer;

/** A member's own page: API tokens, sessions and password. */
public final class AccountPages {
  private final Lab lab;
  private final WebSettings settings;
  private final OnceOnly onceOnly = new OnceOnly("/account");

  public AccountPages(Lab lab, WebSettings settings) {
    this.lab = lab;
    this.settings = settings;
  }

  public void addTo(Routes routes) {
    routes.get("/account", Access.MEMBER, ctx -> show(ctx, Requests.query(ctx), ""));
    post(
        routes,
        "/account/tokens",
        (ctx, form) ->
            show(
                ctx,
                Form.EMPTY,
                lab.signIns().createToken(AccessControl.person(ctx), form.get("label"))));
    post(routes, "/account/password", this::changePassword);
    post(
        routes,
        "/account/revoke",
        (ctx, form) -> {
          lab.signIns().revoke(AccessControl.person(ctx), form.get("credential"));
          Views.seeOther(ctx, "/account");
        });
  }

  private void post(Routes routes, String path, BiConsumer<Context, Form> action) {
    routes.post(
        path,
        Access.MEMBER,
        onceOnly.guard(
            ctx ->
                Requests.submit(
                    ctx, form -> action.accept(ctx, form), form -> show(ctx, form, ""))));
  }

  private void changePassword(Context ctx, Form form) {
    String session =
        lab.signIns()
            .changePassword(
                AccessControl.person(ctx),
                form.get("current"),
                form.get("password"),
                SignInPages.address(ctx, settings));
    new Sessions(settings).begin(ctx, session);
    Views.seeOther(ctx, "/account?changed=password");
  }

  private void show(Context ctx, Form form, String newToken) {
    ctx.header("Cache-Control", "no-store");
    Views.render(
        ctx,
        "account/show",
        new AccountView(
            lab.read().credentials().of(AccessControl.person(ctx).id()), newToken, form));
  }
}
