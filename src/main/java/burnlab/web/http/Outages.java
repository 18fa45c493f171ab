package burnlab.web.http;

import burnlab.lab.request.Refusal;
import burnlab.store.model.Outage;
import io.javalin.http.Handler;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import org.jooq.exception.IntegrityConstraintViolationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Answers a full disk with 507, and a full heap or an absent database with 503, rather than as
 * faults.
 */
public final class Outages {
  private static final Logger LOG = LoggerFactory.getLogger(Outages.class);

  private Outages() {}

  public static Handler explained(Handler handler) {
    return ctx -> {
      try {
        handler.handle(ctx);
      } catch (IntegrityConstraintViolationException raced) {
        LOG.info("A request met another change: {}", raced.getMessage());
        throw new Refusal(
            Refusal.Reason.CONFLICT,
            "Something that this needs was deleted or changed meanwhile, so nothing was stored.");
      } catch (Exception | OutOfMemoryError thrown) {
        Outage outage = Outage.behind(thrown).orElse(null);
        if (outage == null) {
          throw thrown;
        }
        if (outage.memoryIsShort()) {
          LOG.warn("{} {} ran out of memory.", ctx.method(), ctx.endpoint().path);
        }
        HttpStatus status =
            outage.diskIsFull() ? HttpStatus.INSUFFICIENT_STORAGE : HttpStatus.SERVICE_UNAVAILABLE;
        ctx.res().setHeader("Location", null);
        throw new HttpResponseException(status.getCode(), outage.getMessage());
      }
    };
  }
}
