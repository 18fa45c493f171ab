package burnlab.web.http;

import burnlab.lab.request.Caps;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import burnlab.store.model.ExactJson;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.http.Context;
import jakarta.servlet.http.Part;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Locale;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;

/** Replaces each of Jetty's and Javalin's limits by one that docs/running.md states. */
public final class HttpLimits {
  /** A connection that sends or takes nothing for this long is dropped. */
  static final Duration SILENCE = Duration.ofMinutes(5);

  /** Forms, pasted graphs and JSON are held in memory, unlike files. */
  private static final int TEXT_MEGABYTES = 16;

  /** Room for thousands of ids in an address, and for the cookies of other apps on localhost. */
  private static final int HEADER_KILOBYTES = 64;

  /** A redirect to the login repeats the address, at up to three bytes for each. */
  private static final int RESPONSE_HEADER_KILOBYTES = 4 * HEADER_KILOBYTES;

  /** Beside its files, an upload has a few fields. */
  private static final int SPARE_PARTS = 100;

  /** Smaller files stay in memory, so this times the cap on graphs must fit there. */
  private static final int PART_IN_MEMORY_BYTES = 4096;

  private final Caps caps;

  public HttpLimits(Caps caps) {
    this.caps = caps;
  }

  public void applyTo(JavalinConfig config) {
    config.http.maxRequestSize = TEXT_MEGABYTES << 20;
    config.jetty.multipartConfig.maxInMemoryFileSize(PART_IN_MEMORY_BYTES, SizeUnit.BYTES);
    config.jetty.multipartConfig.maxTotalRequestSize(caps.uploadBytes(), SizeUnit.BYTES);
    config.jetty.modifyServletContextHandler(
        context -> {
          context.setMaxFormContentSize(TEXT_MEGABYTES << 20);
          context.setMaxFormKeys(
              (int) Math.min(Integer.MAX_VALUE, (long) caps.graphsPerUpload() + SPARE_PARTS));
        });
    config.jetty.modifyHttpConfiguration(
        http -> {
          http.setRequestHeaderSize(HEADER_KILOBYTES << 10);
          http.setMaxResponseHeaderSize(RESPONSE_HEADER_KILOBYTES << 10);
        });
    config.jetty.modifyServer(server -> server.setErrorHandler(HttpLimits::refuseUnparsed));
  }

  static String tooMuchText() {
    return "A form, a pasted graph or a JSON body can hold at most "
        + TEXT_MEGABYTES
        + " MB. Upload a larger graph as a file.";
  }

  /** Reads a multipart body now, so that whoever first asks for a field cannot fail on it. */
  void readParts(Context ctx) {
    long textBytes = 0;
    try {
      ctx.uploadedFiles(); // Javalin gives Jetty the limits here.
      for (Part part : ctx.req().getParts()) {
        // Jetty leaves out of its count any field that names a content type.
        textBytes += part.getSubmittedFileName() == null ? part.getSize() : 0;
      }
    } catch (Exception unreadable) {
      throw explain(unreadable);
    }
    if (textBytes > (TEXT_MEGABYTES << 20)) {
      throw new Refusal(Refusal.Reason.TOO_LARGE, tooMuchText());
    }
  }

  /** Jetty tells its limits apart only by the words of its messages. */
  private Refusal explain(Exception unreadable) {
    Throwable root = unreadable;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String cause = String.valueOf(root.getMessage());
    String words = cause.toLowerCase(Locale.ROOT);
    if (words.contains("too many keys")) {
      return new Refusal(
          Refusal.Reason.TOO_LARGE,
          "An upload can hold at most " + caps.graphsPerUpload() + " files.");
    } else if (words.contains("form is larger")) {
      return new Refusal(Refusal.Reason.TOO_LARGE, tooMuchText());
    } else if (words.contains("max length exceeded")) {
      return Upload.tooLarge(caps.uploadBytes());
    }
    return Refusal.badInput("The multipart body could not be read: " + cause);
  }

  /** Answers the requests that Jetty turns down before any route sees them. */
  private static boolean refuseUnparsed(Request request, Response response, Callback done)
      throws JsonProcessingException {
    int status = response.getStatus();
    String detail =
        status == 414 || status == 431
            ? "A request's address and headers, cookies included, can hold at most "
                + HEADER_KILOBYTES
                + " KB."
            : "The request could not be handled: "
                + request.getAttribute(ErrorHandler.ERROR_MESSAGE);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/problem+json");
    byte[] problem = ExactJson.MAPPER.writeValueAsBytes(Problems.json(status, detail));
    response.write(true, ByteBuffer.wrap(problem), done);
    return true;
  }
}
