package burnlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarkTest {
  @TempDir Path folder;

  @Test
  void printsBothBoundsBesideTheBaselines() throws IOException {
    Files.writeString(folder.resolve("path.edges"), "1 2\n2 3\n3 4\n4 5\n");
    Files.writeString(folder.resolve("empty.edges"), "");
    Files.writeString(folder.resolve("benchmark.tsv"), "file\tburning_number\npath.edges\t3\n");
    Terminal run = Terminal.run("benchmark", folder, "--generate", "grid:10", "--cold");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains("| farthest-first | greedy | alpha-approx |")
        .contains("| path.edges | 5 | 4 | 3 | 3 |", "| grid:10 | 100 | 180 | 6 | 6 |")
        .contains("Proved 2 of 2. Reached the known burning number on 1 of 1.");
    assertThat(run.err()).contains("Skipped empty.edges");
  }

  @Test
  void failsWhereTheBoundsContradictTheIndex() throws IOException {
    Files.writeString(folder.resolve("path.edges"), "1 2\n2 3\n3 4\n4 5\n");
    Files.writeString(folder.resolve("other.edges"), "1 2\n");
    Files.writeString(folder.resolve("benchmark.tsv"), "file\tburning_number\npath.edges\t2\n");
    Terminal run = Terminal.run("benchmark", folder, "--listed", "--beside", "none", "--cold");
    assertThat(run.exit()).isOne();
    assertThat(run.out()).contains("FAILED. path.edges").doesNotContain("other.edges", "greedy");
  }

  @Test
  void timesTheReductions() {
    Terminal run = Terminal.run("benchmark", "--generate", "path:6", "--reductions", "--cold");
    assertThat(run.out()).contains("| path:6 | reduce-lengths | 2 | none |", "reduce-subdivision");
  }

  @Test
  void refusesWhatItCannotMeasure() {
    assertThat(Terminal.run("benchmark").err()).contains("Name a folder");
    assertThat(Terminal.run("benchmark", folder).err()).contains("has no file");
    assertThat(Terminal.run("benchmark", "--generate", "cube:3").err()).contains("weighted-grid");
    assertThat(Terminal.run("benchmark", folder.resolve("missing")).exit()).isEqualTo(2);
  }
}
