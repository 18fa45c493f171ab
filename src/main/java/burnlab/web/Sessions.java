package burnlab.web;

import burnlab.lab.account.Secrets;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import org.jspecify.annotations.Nullable;

/** The cookie that holds a session. */
final class Sessions {
  private final boolean https;
  private final String name;

  Sessions(WebSettings settings) {
    https = settings.https();
    // The prefix keeps other hosts of the same domain from setting it.
    name = https ? "__Host-burnlab" : "burnlab";
  }

  @Nullable String current(Context ctx) {
    return ctx.cookie(name);
  }

  void begin(Context ctx, String session) {
    set(ctx, session, (int) Secrets.SESSION_LIFE.toSeconds());
  }

  void end(Context ctx) {
    set(ctx, "", 0);
  }

  private void set(Context ctx, String value, int seconds) {
    Cookie cookie = new Cookie(name, value);
    cookie.setMaxAge(seconds);
    cookie.setSecure(https);
    cookie.setHttpOnly(true);
    cookie.setSameSite(SameSite.LAX);
    ctx.cookie(cookie);
  }
}
