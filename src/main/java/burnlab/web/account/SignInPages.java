package burnlab.web.account;

import burnlab.lab.Lab;
import burnlab.store.model.Credential;
import burnlab.web.http.Access;
import burnlab.web.http.Requests;
import burnlab.web.http.Routes;
import burnlab.web.http.Sessions;
import burnlab.web.http.Views;
import burnlab.web.http.WebSettings;
import burnlab.web.view.Form;
import io.javalin.http.Context;

/** Signing in and out, and the one-time links that create an account or set its password. */
public final class SignInPages {
  private final Lab lab;
  private final WebSettings settings;
  private final Sessions sessions;

  public SignInPages(Lab lab, WebSettings settings) {
    this.lab = lab;
    this.settings = settings;
    this.sessions = new Sessions(settings);
  }

  public void addTo(Routes routes) {
    routes.get(
        "/login", Access.EVERYONE, ctx -> Views.render(ctx, "account/login", Requests.query(ctx)));
    routes.post(
        "/login",
        Access.EVERYONE,
        ctx ->
            Requests.submit(
                ctx, form -> signIn(ctx, form), form -> Views.render(ctx, "account/login", form)));
    routes.post("/logout", Access.MEMBER, this::signOut);
    routes.get("/join/{secret}", Access.EVERYONE, ctx -> joinForm(ctx, Form.EMPTY));
    routes.post(
        "/join/{secret}",
        Access.EVERYONE,
        ctx -> Requests.submit(ctx, form -> join(ctx, form), form -> joinForm(ctx, form)));
  }

  /** The client's address. A proxy appends the one it saw, so only the last entry is trusted. */
  static String address(Context ctx, WebSettings settings) {
    String forwarded = settings.baseUrl() == null ? null : ctx.header("X-Forwarded-For");
    return forwarded == null
        ? ctx.ip()
        : forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
  }

  private void signIn(Context ctx, Form form) {
    sessions.begin(
        ctx, lab.signIns().signIn(form.get("name"), form.get("password"), address(ctx, settings)));
    String next = form.get("next");
    boolean onThisSite = next.matches("/[a-z][!-~]*");
    Views.seeOther(ctx, onThisSite ? next : "/");
  }

  private void signOut(Context ctx) {
    String session = sessions.current(ctx);
    if (session != null) {
      lab.signIns().signOut(session);
    }
    sessions.end(ctx);
    Views.seeOther(ctx, "/login");
  }

  private void joinForm(Context ctx, Form form) {
    Credential link = lab.membership().link(ctx.pathParam("secret"));
    Views.render(ctx, "account/join", new JoinView(link, form));
  }

  private void join(Context ctx, Form form) {
    sessions.begin(
        ctx,
        lab.membership().redeem(ctx.pathParam("secret"), form.get("name"), form.get("password")));
    Views.seeOther(ctx, "/");
  }
}
