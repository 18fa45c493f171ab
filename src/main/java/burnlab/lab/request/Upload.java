package burnlab.lab.request;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.input.ProxyInputStream;

/** A received file, held in a temporary file until it is closed. */
public record Upload(String name, Path path, AtomicLong bytesRead) implements AutoCloseable {

  /** Receives the stream, refusing it as soon as it passes {@code mostBytes}. */
  public static Upload receive(String name, InputStream in, long mostBytes) throws IOException {
    Upload upload = empty(name);
    try (OutputStream out = Files.newOutputStream(upload.path())) {
      byte[] buffer = new byte[65_536];
      long total = 0;
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        total += read;
        if (total > mostBytes) {
          throw tooLarge(mostBytes);
        }
        out.write(buffer, 0, read);
      }
    } catch (IOException | RuntimeException e) {
      upload.close();
      throw e;
    }
    return upload;
  }

  public static Refusal tooLarge(long mostBytes) {
    return new Refusal(
        Refusal.Reason.TOO_LARGE,
        "The upload is larger than this instance's limit of "
            + (mostBytes >> 20)
            + " MB. Compress it with gzip or xz, or ask for a higher limit.");
  }

  /** An empty temporary file under a cleaned name. */
  public static Upload empty(String name) throws IOException {
    String base = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    String clean = UserText.nameFrom(base);
    return new Upload(
        clean.isEmpty() ? "graph" : clean,
        Files.createTempFile("burnlab-", ".part"),
        new AtomicLong());
  }

  public long size() {
    return path.toFile().length();
  }

  /** The file's bytes, counted in {@link #bytesRead} for whoever follows the progress. */
  public InputStream open(Runnable beforeEachRead) throws IOException {
    bytesRead.set(0);
    return new ProxyInputStream(Files.newInputStream(path)) {
      @Override
      protected void beforeRead(int count) {
        beforeEachRead.run();
      }

      @Override
      protected void afterRead(int count) {
        bytesRead.addAndGet(Math.max(0, count));
      }
    };
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(path);
  }
}
