package burnlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Commands;
import burnlab.EdgeLists;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Result;
import burnlab.burn.best.Best;
import burnlab.burn.exact.DecimalGraph;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.format.GraphExport;
import burnlab.format.GraphFiles;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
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
  void acceptsATrueBoundWhoseLoggedStepsFitOnlyTheRoundedLengths() throws IOException {
    DecimalGraph tree = treeWhoseLoggedStepsAreRejected(folder.resolve("tree.edges"));
    int n = tree.graph().vertexCount();
    int b = tree.burningNumber();
    Terminal run = Terminal.run("benchmark", folder, "--beside", "none", "--cold");
    assertThat(run.out())
        .contains("| tree.edges | " + n + " | " + (n - 1) + " | " + b + " | " + b + " |")
        .contains("Proved 1 of 1.")
        .doesNotContain("FAILED");
    assertThat(run.exit()).isZero();
  }

  /** Solving this caterpillar takes under 40 MB, and checking its proof over 96 MB. */
  @Test
  void boundsThatMeetAreNotProvedUnlessTheCheckerAcceptsThem() throws IOException {
    int spine = 9850;
    StringBuilder edges = new StringBuilder(EdgeLists.path(spine));
    for (int leaf = 0; leaf < 100_000; leaf++) {
      edges.append(250 + 500 * (leaf % 20)).append(' ').append(1 + spine + leaf).append('\n');
    }
    Files.writeString(folder.resolve("caterpillar.edges"), edges);
    Files.writeString(folder.resolve("path.edges"), EdgeLists.path(5));
    String out =
        Commands.java(64L << 20, Main.class, "benchmark", folder, "--beside", "none", "--cold");
    assertThat(out.lines().filter(line -> line.contains("| undecided |")))
        .singleElement()
        .asString()
        .startsWith("| caterpillar.edges | 109850 | 109849 | 100 | 100 |");
    assertThat(out).contains("Proved 1 of 2.");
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

  /** Solves each tree as read from the file, since the proof depends on the numbering. */
  private static DecimalGraph treeWhoseLoggedStepsAreRejected(Path file) throws IOException {
    for (int seed = 0; seed < 2000; seed++) {
      DecimalGraph tree = DecimalGraph.treeWithTies(seed, 45);
      try (OutputStream out = Files.newOutputStream(file)) {
        GraphExport.EDGE_LIST.write(tree.graph(), out);
      }
      Graph graph = GraphFiles.readOne(file).graph();
      Result result = Burner.solve(graph, new Best(), Map.of(), 1, Duration.ofHours(1));
      Verdict verdict = CertificateChecker.check(graph, result.certificate(), Budget.unlimited());
      if (result.optimal() && verdict.status() == Verdict.Status.REJECTED) {
        return tree;
      }
    }
    throw new AssertionError("The logged steps fit the exact lengths of every tree.");
  }
}
