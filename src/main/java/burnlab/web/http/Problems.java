package burnlab.web.http;

import burnlab.lab.request.Refusal;
import burnlab.web.view.Links;
import burnlab.web.view.ProblemView;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers every error with its cause: as problem+json to scripts, as a page to people. */
public final class Problems {
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  private Problems() {}

  public static void handleIn(RoutesConfig server) {
    server.exception(Refusal.class, (e, ctx) -> answer(ctx, e.reason().status(), e.getMessage()));
    server.exception(
        HttpResponseException.class,
        (e, ctx) ->
            answer(
                ctx,
                e.getStatus(),
                e.getStatus() == 404
                    ? "There is nothing at this address."
                    : String.valueOf(e.getMessage())));
    server.exception(
        Exception.class,
        (e, ctx) -> {
          LOG.error("{} {} failed", ctx.method(), ctx.path(), e);
          answer(ctx, 500, "Burnlab failed to answer. The cause is in the server's log.");
        });
  }

  public static ObjectNode json(int status, String detail) {
    return Json.object()
        .put("title", HttpStatus.forStatus(status).getMessage())
        .put("status", status)
        .put("detail", detail);
  }

  public static void send(Context ctx, ObjectNode problem) {
    Json.send(ctx, problem);
    ctx.status(problem.path("status").asInt()).contentType("application/problem+json");
  }

  private static void answer(Context ctx, int status, String detail) {
    ctx.res().setHeader("Content-Disposition", null);
    boolean script =
        ctx.path().matches("/api/.*|/metrics|/health") || ctx.header("Authorization") != null;
    if (status == 401) {
      ctx.header("WWW-Authenticate", "Bearer");
    }
    if (script) {
      send(ctx, json(status, detail));
    } else if (status == 401 && CrossSite.onlyReads(ctx)) {
      String wanted = ctx.path() + (ctx.queryString() == null ? "" : "?" + ctx.queryString());
      Views.seeOther(ctx, Links.to("/login", Map.of("next", wanted)));
    } else {
      String title = status == 410 ? "Deleted" : HttpStatus.forStatus(status).getMessage();
      Views.render(ctx.status(status), "problem", new ProblemView(title, detail));
    }
  }
}
