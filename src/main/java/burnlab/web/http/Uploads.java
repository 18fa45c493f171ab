package burnlab.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.lab.request.Refusal;
import burnlab.lab.request.Upload;
import io.javalin.http.Context;
import io.javalin.http.UploadedFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** The files of one request, deleted when it is closed. */
public final class Uploads implements AutoCloseable {
  private final List<Upload> files = new ArrayList<>();
  private final long mostBytes;

  public Uploads(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** Takes every file of a multipart request; {@code name}, unless blank, renames a single one. */
  public void addParts(Context ctx, String name) throws IOException {
    List<UploadedFile> parts;
    try {
      parts = ctx.uploadedFiles();
    } catch (Exception unreadable) {
      throw Refusal.badInput("The multipart body could not be read: " + unreadable.getMessage());
    }
    for (UploadedFile part : parts) {
      // A browser sends a nameless, empty part when no file was chosen.
      if (!part.filename().isEmpty() || part.size() > 0) {
        try (InputStream in = part.content()) {
          add(parts.size() == 1 && !name.isBlank() ? name : part.filename(), in);
        }
      }
    }
    UploadProgress.received(ctx, files);
  }

  /** Whether the body has parts. Without a boundary it is one file, whatever its type claims. */
  public static boolean hasParts(Context ctx) {
    return ctx.isMultipartFormData() && String.valueOf(ctx.contentType()).contains("boundary");
  }

  public void addText(String name, String text) throws IOException {
    add(name, new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  public void add(String name, InputStream in) throws IOException {
    files.add(Upload.receive(name, in, mostBytes));
  }

  public List<Upload> files() {
    return files;
  }

  @Override
  public void close() throws IOException {
    for (Upload file : files) {
      file.close();
    }
  }
}
