package burnlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.EdgeLists;
import burnlab.Instance;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperationsCommandsTest {
  @Test
  void backupAndRestoreCarryALabToAnotherFolder(@TempDir Path folder) {
    Path file = folder.resolve("lab.zip");
    String graph;
    try (Instance lab = new Instance(folder.resolve("old"))) {
      graph = lab.client().addGraph("path", EdgeLists.path(5));
    }
    Map<String, String> environment = Map.of("BURNLAB_DATA", folder.resolve("old").toString());
    assertThat(Terminal.runWith(environment, "backup", file).out()).contains("1 graph, 0 runs");
    assertThat(Terminal.runWith(environment, "backup", file).err()).contains("overwrites nothing");

    Path moved = folder.resolve("new");
    assertThat(Terminal.runWith(environment, "restore", file, "--data", moved).exit()).isZero();
    try (Instance lab = new Instance(moved)) {
      lab.client().page("/graphs/" + graph);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "serve --max-upload-mb 0, --max-upload-mb must be at least 1",
    "serve --workers -1, --workers must be at least 0",
    "serve --base-url lab.example.org, The base URL must look like",
    "serve --data pom.xml, it is a file",
    "worker, Missing required option: '--database",
    "worker --database postgres://localhost/lab, must look like jdbc:postgresql:",
    "restore pom.xml, not a whole Burnlab backup",
    "restore absent.zip, absent.zip: no such file",
  })
  void badUsageNamesTheCause(String command, String cause) {
    Terminal answer = Terminal.run((Object[]) command.split(" "));
    assertThat(answer.exit()).isEqualTo(2);
    assertThat(answer.err()).contains(cause);
  }
}
