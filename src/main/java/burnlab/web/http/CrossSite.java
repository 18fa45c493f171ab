package burnlab.web.http;

import burnlab.lab.request.Refusal;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;

/** Keeps foreign web pages from using a visitor's browser against the lab. */
public final class CrossSite {
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none';"
          + " form-action 'self'; frame-ancestors 'none'";

  private final WebSettings settings;

  public CrossSite(WebSettings settings) {
    this.settings = settings;
  }

  static boolean onlyReads(Context ctx) {
    return ctx.method().equals(HandlerType.GET) || ctx.method().equals(HandlerType.HEAD);
  }

  public void guard(Context ctx) {
    ctx.header("Content-Security-Policy", POLICY);
    ctx.header("X-Content-Type-Options", "nosniff");
    ctx.header("Referrer-Policy", "same-origin");
    ctx.header("Cache-Control", "private, no-cache");
    if (settings.https()) {
      ctx.header("Strict-Transport-Security", "max-age=31536000");
    }
    String host = String.valueOf(ctx.host());
    if (!settings.accounts() && !WebSettings.loopback(host.replaceFirst(":\\d+$", ""))) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN,
          "Without accounts, Burnlab answers only at localhost. To reach it by another name,"
              + " start it with --accounts.");
    }
    if (foreign(ctx, host) && !(onlyReads(ctx) && (settings.accounts() || followsLink(ctx)))) {
      throw new Refusal(
          Refusal.Reason.FORBIDDEN,
          "This request came from another site's page, so it was refused. Behind a proxy, start"
              + " Burnlab with --base-url.");
    }
  }

  private boolean foreign(Context ctx, String host) {
    String origin = ctx.header("Origin");
    if (origin != null) {
      return !origin.equals(settings.baseUrl())
          && !(!settings.https() && origin.equalsIgnoreCase("http://" + host));
    }
    String site = ctx.header("Sec-Fetch-Site");
    return site != null && !site.equals("same-origin") && !site.equals("none");
  }

  private static boolean followsLink(Context ctx) {
    return "document".equals(ctx.header("Sec-Fetch-Dest"));
  }
}
