package burnlab.web.http;

import burnlab.lab.account.Secrets;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.SameSite;
import org.jspecify.annotations.Nullable;

/** The cookie that holds a session. */
public final class Sessions {
  private final boolean https;
  private final String name;

  public Sessions(WebSettings settings) {
    https = settings.https();
    // The prefix keeps other hosts of the same domain from setting it.
    name = https ? "__Host-burnlab" : "burnlab";
  }

  public @Nullable String current(Context ctx) {
    return ctx.cookie(name);
  }

  public void begin(Context ctx, String session) {
    set(ctx, session, (int) Secrets.SESSION_LIFE.toSeconds());
  }

  public void end(Context ctx) {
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
