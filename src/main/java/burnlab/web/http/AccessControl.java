package burnlab.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.lab.Lab;
import burnlab.lab.account.Secrets;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.store.model.Credential.Purpose;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.web.view.Page;
import io.javalin.http.Context;
import java.security.MessageDigest;
import java.util.function.Supplier;

/** Finds out who is asking, and whether the route's rule lets them. */
public final class AccessControl {
  private static final String PAGE = "burnlab.page";
  private static final String DELETION_CHECK = "burnlab.deletionCheck";
  private static final String BEARER = "Bearer ";

  private final Lab lab;
  private final WebSettings settings;
  private final Sessions sessions;

  public AccessControl(Lab lab, WebSettings settings) {
    this.lab = lab;
    this.settings = settings;
    this.sessions = new Sessions(settings);
  }

  /** The member who is asking. */
  public static Person person(Context ctx) {
    Person person = page(ctx).person();
    if (person == null) {
      throw new Refusal(
          Refusal.Reason.NOT_SIGNED_IN,
          "Sign in, or send an API token as \"Authorization: Bearer TOKEN\".");
    }
    return person;
  }

  /** For what holds the item's graphs themselves, and not only results on them. */
  public static void requireGraphsOf(Context ctx, Lab lab, Item item) {
    if (!page(ctx).member() && lab.items().graphsWithheld(item) > 0) {
      throw forbidden("This holds a graph that its owner has not published.");
    }
  }

  /** What every page needs to know about the request. */
  public static Page page(Context ctx) {
    Page page = ctx.attribute(PAGE);
    return page != null ? page : new Page(null, false, "", ctx.path(), "");
  }

  /** Throws, when run, if some of the item in the path has been deleted since this call. */
  static Runnable deletionCheck(Context ctx) {
    Supplier<Runnable> check = ctx.attribute(DELETION_CHECK);
    return check == null ? () -> {} : check.get();
  }

  public void identify(Context ctx) {
    Person person = null;
    String csrfToken = "";
    String authorization = String.valueOf(ctx.header("Authorization"));
    String session = sessions.current(ctx);
    if (!settings.accounts()) {
      person = Person.LOCAL;
    } else if (authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
      String token = authorization.substring(BEARER.length()).strip();
      person = lab.signIns().identify(Purpose.TOKEN, token).orElse(null);
    } else if (session != null) {
      person = lab.signIns().identify(Purpose.SESSION, session).orElse(null);
      csrfToken = person == null ? "" : Secrets.csrfToken(session);
    }
    String origin = settings.baseUrl() != null ? settings.baseUrl() : "http://" + ctx.host();
    ctx.attribute(PAGE, new Page(person, settings.accounts(), csrfToken, ctx.path(), origin));
  }

  public void admit(Context ctx, Routes.Route route) {
    switch (route.access()) {
      case EVERYONE -> {}
      case READER -> {
        admitReader(ctx, route.kind());
        Supplier<Runnable> check =
            () -> lab.items().deletionCheck(route.kind(), ctx.pathParam("id"));
        ctx.attribute(DELETION_CHECK, check);
      }
      case MEMBER -> person(ctx);
      case OWNER -> {
        if (!person(ctx).mayChange(lab.items().get(route.kind(), ctx.pathParam("id")))) {
          throw forbidden("Only its owner or an admin can do that.");
        }
      }
      case ADMIN -> {
        if (!person(ctx).admin()) {
          throw forbidden("Only an admin can do that.");
        }
      }
    }
    if (!CrossSite.onlyReads(ctx)) {
      long most = page(ctx).member() ? lab.caps().uploadBytes() : 1 << 20;
      if (ctx.req().getContentLengthLong() > most) {
        throw Upload.tooLarge(most);
      }
      if (route.access() == Access.EVERYONE && ctx.isMultipart()) {
        throw Refusal.badInput("This form takes no files.");
      }
      if (Uploads.hasParts(ctx)) {
        new HttpLimits(lab.caps()).readParts(ctx);
      }
      checkCsrfToken(ctx);
    }
  }

  private void admitReader(Context ctx, Kind kind) {
    String id = ctx.pathParam("id");
    // A link printed in a paper answers "deleted" to anyone.
    if (!page(ctx).member()
        && !lab.items().open(kind, id)
        && lab.read().items().deletedAt(kind, id).isEmpty()) {
      person(ctx);
    }
  }

  private static void checkCsrfToken(Context ctx) {
    String expected = page(ctx).csrfToken();
    if (expected.isEmpty()) {
      return;
    }
    // Reading a form would use up an API request's body.
    String sent =
        ctx.path().startsWith("/api/") ? ctx.header("X-CSRF-Token") : ctx.formParam("csrf");
    if (sent == null || !MessageDigest.isEqual(sent.getBytes(UTF_8), expected.getBytes(UTF_8))) {
      throw forbidden("This form is out of date. Go back, reload the page and try again.");
    }
  }

  private static Refusal forbidden(String why) {
    return new Refusal(Refusal.Reason.FORBIDDEN, why);
  }
}
