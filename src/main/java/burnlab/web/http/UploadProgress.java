package burnlab.web.http;

import burnlab.lab.request.Upload;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.eclipse.jetty.server.Request;

/**
 * How far uploads have come. A form that is posted with {@code ?upload=KEY} can be followed at
 * {@code /uploads/KEY} until it is answered, so the browser still submits it as a plain form.
 */
public final class UploadProgress {
  private static final String TRANSFER = "burnlab.transfer";

  private final Map<String, Transfer> underWay = new ConcurrentHashMap<>();

  private static final class Transfer {
    final String key;
    final Request request;
    final long bytes;
    volatile List<Upload> files = List.of();

    Transfer(String key, Context ctx) {
      this.key = key;
      request = ServletContextRequest.getServletContextRequest(ctx.req());
      bytes = ctx.req().getContentLengthLong();
    }
  }

  /** Before any route's handler, since the check of a form's token already receives its files. */
  public void watch(RoutesConfig routes) {
    routes.before(
        ctx -> {
          String key = ctx.isMultipartFormData() ? ctx.queryParam("upload") : null;
          if (key != null) {
            Transfer transfer = new Transfer(key, ctx);
            ctx.attribute(TRANSFER, transfer);
            underWay.put(key, transfer);
          }
        });
    routes.after(
        ctx -> {
          Transfer transfer = ctx.attribute(TRANSFER);
          if (transfer != null) {
            underWay.remove(transfer.key, transfer);
          }
        });
  }

  public void addTo(Routes routes) {
    routes.get("/uploads/{key}", Access.MEMBER, this::report);
  }

  static void received(Context ctx, List<Upload> files) {
    Transfer transfer = ctx.attribute(TRANSFER);
    if (transfer != null) {
      transfer.files = List.copyOf(files);
    }
  }

  private void report(Context ctx) {
    Transfer transfer = underWay.get(ctx.pathParam("key"));
    if (transfer == null) {
      // No error: the upload may not have arrived yet, or be with another server.
      send(ctx, "unknown", 0, 0);
    } else if (transfer.files.isEmpty()) {
      send(ctx, "receiving", Request.getContentBytesRead(transfer.request), transfer.bytes);
    } else {
      send(
          ctx,
          "reading",
          transfer.files.stream().mapToLong(file -> file.bytesRead().get()).sum(),
          transfer.files.stream().mapToLong(file -> file.path().toFile().length()).sum());
    }
  }

  private static void send(Context ctx, String stage, long done, long total) {
    Json.send(ctx, Json.object().put("stage", stage).put("done", done).put("total", total));
  }
}
