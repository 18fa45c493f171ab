package burnlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Browser;
import burnlab.JarProcess;
import burnlab.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times what a person waits for, on the built jar: whole {@code solve} commands in a 1 GB heap, and
 * a small run from its button to its result. Needs nauty.
 */
class WaitingBenchmark {
  private static final int PRESSES = 21;

  @Test
  void measure(@TempDir Path folder) throws IOException, InterruptedException {
    Path isolated = folder.resolve("isolated-100000.txt");
    Files.write(isolated, IntStream.rangeClosed(1, 100_000).mapToObj(Integer::toString).toList());
    for (Path graph : List.of(Needs.sharedFolder().resolve("graphs/FLA.gr.xz"), isolated)) {
      for (String algorithm : List.of("three-approx", "alpha-approx")) {
        solve(graph, "--algorithm", algorithm);
      }
    }
    Path stream = folder.resolve("connected-9.g6");
    new ProcessBuilder("nauty-geng", "-qc", "9", stream.toString()).inheritIO().start().waitFor();
    solve(stream);
    pressTheButton(folder.resolve("data"));
  }

  private static void solve(Path graph, String... flags) {
    List<String> command =
        new ArrayList<>(List.of("solve", graph.toString(), "--seed=1", "--json"));
    command.addAll(List.of(flags));
    long began = System.nanoTime();
    try (JarProcess process = new JarProcess(List.of("-Xmx1g"), command.toArray(String[]::new))) {
      assertThat(process.awaitExit()).isZero();
      double seconds = (System.nanoTime() - began) / 1e9;
      Stream<String> lines = process.output().lines();
      System.out.printf(
          Locale.ROOT,
          "%s %s: %.1f s, %,d finished%n",
          graph.getFileName(),
          String.join(" ", flags),
          seconds,
          lines.filter(line -> line.contains("\"stopped\":\"finished\"")).count());
    }
  }

  private static void pressTheButton(Path data) {
    try (Browser browser = new Browser(true);
        JarProcess server = JarProcess.serve(data)) {
      browser.open(server.client().url("/"));
      browser.click("karate club");
      browser.awaitText("Burn this graph");
      String graphPage = browser.driver().getCurrentUrl();
      long[] millis = new long[PRESSES];
      for (int press = 0; press < PRESSES; press++) {
        browser.open(graphPage);
        long began = System.nanoTime();
        browser.click("Burn this graph");
        browser.awaitText("verified and proved optimal");
        millis[press] = (System.nanoTime() - began) / 1_000_000;
      }
      long first = millis[0];
      Arrays.sort(millis);
      System.out.printf(
          Locale.ROOT,
          "Button to result on karate: first %d ms, median %d ms, slowest %d ms%n",
          first,
          millis[PRESSES / 2],
          millis[PRESSES - 1]);
    }
  }
}
