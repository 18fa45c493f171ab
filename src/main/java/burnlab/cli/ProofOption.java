package burnlab.cli;

import burnlab.burn.Certificate;
import burnlab.burn.proof.ProofFile;
import burnlab.burn.result.CheckedResult;
import burnlab.graph.Graph;
import burnlab.lab.run.Proofs;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The proof file that {@code solve} writes and {@code verify} reads. */
final class ProofOption {
  @Option(
      names = "--proof",
      paramLabel = "FILE",
      description = "The whole proof of the lower bound, for one graph; gzipped if it ends in .gz.")
  @Nullable Path file;

  private boolean used;

  /** Fails before the solving, which may be long, rather than after it. */
  void requireWritable(String graphFile) throws IOException {
    if (file == null) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    boolean exists = Files.exists(file);
    if (folder == null
        || Files.isDirectory(file)
        || !Files.isDirectory(folder)
        || !Files.isWritable(exists ? file : folder)) {
      throw new IOException("The proof cannot be written to " + file + ".");
    }
    if (exists && Files.exists(Path.of(graphFile)) && Files.isSameFile(file, Path.of(graphFile))) {
      throw new IllegalArgumentException("The proof would overwrite the graph's file.");
    }
  }

  /** Called as each graph arrives. */
  void requireFirstGraph() {
    if (file != null && used) {
      throw new IllegalArgumentException("--proof is for one graph, and the file has more.");
    }
    used = true;
  }

  /**
   * The solver's steps may fit only its rounded lengths, and then it takes the check to find
   * others.
   */
  boolean needsCheck(Graph graph) {
    return file != null && graph.rounded();
  }

  void write(Graph graph, CheckedResult checked) {
    if (file == null) {
      return;
    }
    if (needsCheck(graph) && !checked.proofChecked()) {
      throw new IllegalArgumentException(
          "No proof was written, since these lengths need its check, which was cut short.");
    }
    try (OutputStream plain = Files.newOutputStream(file);
        OutputStream out = file.toString().endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
      ProofFile.write(graph, checked.result().certificate(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Null without the option. */
  @Nullable Certificate read(Graph graph) {
    try {
      return file == null ? null : Proofs.read(graph, GraphInput.open(file.toString()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
