package burnlab.web.account;

import burnlab.web.http.Requests;
import burnlab.web.http.Views;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.Handler;
import java.util.Map;

/**
 * A form whose answer shows a new secret cannot redirect, so a reload would post it again. It
 * carries a nonce (part/once.jte), and a second post only leads back to its page.
 */
final class OnceOnly {
  private static final int MAX_REMEMBERED = 10_000;

  private final String page;
  private final Map<Integer, Boolean> used =
      Caffeine.newBuilder().maximumSize(MAX_REMEMBERED).<Integer, Boolean>build().asMap();

  OnceOnly(String page) {
    this.page = page;
  }

  Handler guard(Handler handler) {
    return ctx -> {
      String nonce = Requests.form(ctx).get("nonce");
      // By its hash, as whoever posts chooses its length.
      if (nonce.isEmpty() || used.put(nonce.hashCode(), true) == null) {
        handler.handle(ctx);
      } else {
        Views.seeOther(ctx, page);
      }
    };
  }
}
