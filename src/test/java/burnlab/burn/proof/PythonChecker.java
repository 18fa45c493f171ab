package burnlab.burn.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Needs;
import burnlab.burn.Certificate;
import burnlab.format.GraphExport;
import burnlab.graph.Graph;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs check_proof.py. */
final class PythonChecker {
  private static final String SCRIPT =
      Path.of("src/main/resources/burnlab/burn/proof/check_proof.py").toAbsolutePath().toString();

  record Outcome(int exit, String printed) {}

  private PythonChecker() {}

  /** Without a proof if that is null. */
  static Outcome run(Path folder, String graph, String result, String proof) {
    Needs.program("python3");
    try {
      List<String> command = new ArrayList<>(List.of("python3", "-S", SCRIPT));
      command.add(Files.writeString(folder.resolve("graph"), graph).toString());
      command.add(Files.writeString(folder.resolve("result"), result).toString());
      if (proof != null) {
        command.add(Files.writeString(folder.resolve("proof"), proof).toString());
      }
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(printed).doesNotContain("Traceback");
      return new Outcome(process.waitFor(), printed);
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  static String export(Graph graph, GraphExport format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(graph, out);
    return out.toString(UTF_8);
  }

  static String text(Graph graph, Certificate certificate) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ProofFile.write(graph, certificate, out);
    return out.toString(UTF_8);
  }
}
