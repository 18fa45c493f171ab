package burnlab.web.http;

import burnlab.store.model.Outage;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;

/** Answers a full disk with 507 and an absent database with 503, rather than as faults. */
public final class Outages {
  private Outages() {}

  public static Handler explained(Handler handler) {
    return ctx -> {
      try {
        handler.handle(ctx);
      } catch (Exception thrown) {
        Outage outage = Outage.behind(thrown).orElseThrow(() -> thrown);
        HttpStatus status =
            outage.diskIsFull() ? HttpStatus.INSUFFICIENT_STORAGE : HttpStatus.SERVICE_UNAVAILABLE;
        ctx.res().setHeader("Location", null);
        throw new HttpResponseException(status.getCode(), outage.getMessage());
      }
    };
  }
}
