package burnlab.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.format.SpreadsheetCsv;
import io.javalin.http.Context;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import org.apache.commons.io.output.ProxyOutputStream;

/** Sends files. Their names come from users, so they are encoded before they reach a header. */
public final class Downloads {
  static final String CSV = "text/csv; charset=utf-8";
  public static final String SVG = "image/svg+xml";

  /** A failure within this many bytes is still answered with its cause. */
  private static final int BUFFER_BYTES = 65_536;

  private Downloads() {}

  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  public static void send(Context ctx, String fileName, String mediaType, Content content)
      throws IOException {
    String plain = fileName.replaceAll("[^A-Za-z0-9._-]", "_");
    String encoded = URLEncoder.encode(fileName, UTF_8).replace("+", "%20").replace("*", "%2A");
    ctx.header(
        "Content-Disposition",
        "attachment; filename=\"" + plain + "\"; filename*=UTF-8''" + encoded);
    ctx.contentType(mediaType);
    Runnable deletionCheck = AccessControl.deletionCheck(ctx);
    OutputStream buffer = new BufferedOutputStream(committing(ctx), BUFFER_BYTES);
    // A writer that is closed by a failure must not send what it has.
    content.writeTo(
        new ProxyOutputStream(buffer) {
          @Override
          public void flush() {}

          @Override
          public void close() {}
        });
    deletionCheck.run();
    buffer.flush();
  }

  /** Commits the response with its first bytes, so that {@link Problems} knows it is too late. */
  private static OutputStream committing(Context ctx) {
    return new OutputStream() {
      @Override
      public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        ctx.outputStream().write(bytes, from, length);
        ctx.res().flushBuffer();
      }
    };
  }

  @FunctionalInterface
  public interface CsvWriter {
    void writeTo(SpreadsheetCsv csv) throws IOException;
  }

  public static void csv(Context ctx, String fileName, CsvWriter table) throws IOException {
    send(
        ctx,
        fileName,
        CSV,
        out -> {
          try (SpreadsheetCsv csv = new SpreadsheetCsv(out)) {
            table.writeTo(csv);
          }
        });
  }

  public static void sendText(Context ctx, String fileName, String mediaType, String text)
      throws IOException {
    send(ctx, fileName, mediaType, out -> out.write(text.getBytes(UTF_8)));
  }
}
