package burnlab.web.http;

import burnlab.lab.request.Refusal;
import burnlab.web.view.Links;
import burnlab.web.view.ProblemView;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.channels.SocketChannel;
import java.util.Map;
import org.eclipse.jetty.ee10.servlet.ServletApiResponse;
import org.eclipse.jetty.ee10.servlet.ServletChannel;
import org.eclipse.jetty.io.EofException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers every error with its cause: as problem+json to scripts, as a page to people. */
public final class Problems {
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  private Problems() {}

  public static void handleIn(JavalinConfig config) {
    RoutesConfig server = config.routes;
    server.exception(Refusal.class, (e, ctx) -> answer(ctx, e.reason().status(), e.getMessage()));
    server.exception(
        HttpResponseException.class,
        (e, ctx) ->
            answer(
                ctx,
                e.getStatus(),
                switch (e.getStatus()) {
                  case 404 -> "There is nothing at this address.";
                  case 413 -> HttpLimits.tooMuchText();
                  default -> String.valueOf(e.getMessage());
                }));
    server.exception(
        Exception.class,
        (e, ctx) -> {
          LOG.error("{} {} failed", ctx.method(), ctx.path(), e);
          answer(ctx, 500, "Burnlab failed to answer. The cause is in the server's log.");
        });
    config.router.javaLangErrorHandler(
        (response, error) -> {
          LOG.error("A request failed", error);
          if (response.isCommitted()) {
            breakOff(response);
          } else {
            response.setHeader("Content-Disposition", null);
            response.setStatus(500);
          }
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

  /** The status has gone out, so only a broken connection can tell the client of a failure. */
  private static void breakOff(HttpServletResponse response) {
    ServletChannel channel = ((ServletApiResponse) response).getServletChannel();
    // With HTTP/1.0, which proxies still speak, a plain close means that the body is complete.
    if (channel.getEndPoint().getTransport() instanceof SocketChannel socket) {
      try {
        socket.setOption(StandardSocketOptions.SO_LINGER, 0);
      } catch (IOException alreadyClosed) {
        // The client has gone.
      }
    }
    // At once, or Javalin would still end a compressed body as if it were whole.
    channel.getEndPoint().close(new EofException("The answer failed midway"));
  }

  private static void answer(Context ctx, int status, String detail) {
    if (ctx.res().isCommitted()) {
      breakOff(ctx.res());
      return;
    }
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
