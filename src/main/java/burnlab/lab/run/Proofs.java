package burnlab.lab.run;

import burnlab.burn.Certificate;
import burnlab.burn.proof.ProofFile;
import burnlab.graph.Graph;
import burnlab.store.model.Content;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Proof files as they are stored and passed around: gzipped, and with the script that checks them.
 */
public final class Proofs {
  public static final String CHECKER = "check_proof.py";

  private Proofs() {}

  /** Null if a result's JSON holds all of this certificate. */
  static @Nullable Content gzip(Graph graph, Certificate certificate) {
    if (certificate.steps() == null) {
      return null;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      ProofFile.write(graph, certificate, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Content.of(bytes.toByteArray());
  }

  public static void gunzip(byte[] stored, OutputStream out) throws IOException {
    try (InputStream text = new GZIPInputStream(new ByteArrayInputStream(stored))) {
      text.transferTo(out);
    }
  }

  static Certificate read(Graph graph, byte[] stored) {
    try {
      return read(graph, new ByteArrayInputStream(stored));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a proof file, gzipped or not, and closes it. */
  public static Certificate read(Graph graph, InputStream file) throws IOException {
    try (file;
        InputStream text = text(file)) {
      return ProofFile.read(graph, text);
    }
  }

  /** A proof file, gzipped or not, as it is stored. Closes it. */
  public static Content gzip(InputStream file) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (file;
        InputStream text = text(file);
        OutputStream out = new GZIPOutputStream(bytes)) {
      text.transferTo(out);
    }
    return Content.of(bytes.toByteArray());
  }

  private static InputStream text(InputStream file) throws IOException {
    InputStream in = new BufferedInputStream(file);
    in.mark(2);
    boolean gzipped = (in.read() | in.read() << Byte.SIZE) == GZIPInputStream.GZIP_MAGIC;
    in.reset();
    return gzipped ? new GZIPInputStream(in) : in;
  }

  public static void writeChecker(OutputStream out) throws IOException {
    try (InputStream script = ProofFile.class.getResourceAsStream(CHECKER)) {
      script.transferTo(out);
    }
  }
}
