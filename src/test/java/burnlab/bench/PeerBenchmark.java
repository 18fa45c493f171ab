package burnlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Needs;
import burnlab.burn.Burner;
import burnlab.burn.IntegerProgram;
import burnlab.burn.Result;
import burnlab.burn.best.Best;
import burnlab.burn.exact.ExactBalls;
import burnlab.format.GraphFiles;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times {@code best} beside CBC on the full integer program. CBC is told the burning number b, and
 * only has to solve length b and refute b − 1; writing and reading its model are not counted.
 */
class PeerBenchmark {
  /** Larger models take CBC longer to load than {@code best} takes to finish. */
  private static final long MAX_COEFFICIENTS = 2_000_000;

  private static final int LIMIT_SECONDS = Integer.getInteger("peer.seconds", 10);

  @TempDir Path folder;

  @Test
  void bestBesideCbc() throws Exception {
    Needs.program("cbc");
    for (int seed = 0; seed < 20; seed++) {
      solve(seed % 2 == 0 ? Generators.grid(12 + seed, 15) : Generators.randomTree(2000, seed));
    }
    System.out.println("| Graph | b | best (s) | CBC (s) |\n|---|--:|--:|--:|");
    try (Stream<Path> files = Files.walk(Needs.sharedFolder().resolve("graphs"))) {
      for (Path file :
          files.filter(it -> it.toString().matches(".*\\.(mtx|xz)")).sorted().toList()) {
        Graph graph = GraphFiles.readOne(file).graph();
        if (graph.vertexCount() <= 1500) {
          compare(file.getFileName().toString(), graph);
        }
      }
    }
  }

  private void compare(String name, Graph graph) throws Exception {
    Result ours = solve(graph);
    int b = ours.length();
    if (coefficients(graph, b) <= MAX_COEFFICIENTS) {
      double seconds = cbc(graph, b - 1, "infeasible");
      seconds +=
          seconds < LIMIT_SECONDS && ours.optimal() ? cbc(graph, b, "Optimal solution found") : 0;
      String theirs =
          seconds < LIMIT_SECONDS ? String.format(Locale.ROOT, "%.2f", seconds) : "limit";
      String mine = ours.optimal() ? String.format(Locale.ROOT, "%.3f", ours.seconds()) : "limit";
      System.out.println("| " + name + " | " + b + " | " + mine + " | " + theirs + " |");
    }
  }

  private static Result solve(Graph graph) {
    return Burner.solve(graph, new Best(), Map.of(), 1, Duration.ofSeconds(LIMIT_SECONDS));
  }

  private static long coefficients(Graph graph, int length) {
    ExactBalls balls = new ExactBalls(graph);
    long count = 0;
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      balls.search(vertex, length - 1);
      count += IntStream.range(0, length).mapToLong(balls::within).sum();
    }
    return count;
  }

  /** CBC's seconds, or the limit. It must not contradict {@code best}. */
  private double cbc(Graph graph, int length, String expected) throws Exception {
    Path model = folder.resolve("model.lp");
    IntegerProgram.write(graph, length, model);
    double loading = run("cbc", model.toString(), "quit");
    double seconds = run("cbc", model.toString(), "solve") - loading;
    if (seconds >= LIMIT_SECONDS) {
      return LIMIT_SECONDS;
    }
    assertThat(folder.resolve("log")).content().contains(expected);
    return Math.max(0, seconds);
  }

  /** Infinite if the command is still running a little after the limit. */
  private double run(String... command) throws Exception {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectOutput(folder.resolve("log").toFile()).start();
    if (!process.waitFor(LIMIT_SECONDS + 2L, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
      return Double.POSITIVE_INFINITY;
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
