package burnlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.JarProcess;
import burnlab.SampleLab;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.h2.mvstore.MVStoreTool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How fast the queue empties on H2, and what that does to pages and to the file. */
class QueueBenchmark {
  private static final int RUNS = Integer.getInteger("queue.runs", 100_000);
  private static final int FIRST_RUNS = 1000;
  private static final int RUNS_AT_ONCE = 10_000;
  private static final int MAX_SECONDS = 1800;
  private static final List<String> LISTS = List.of("/", "/runs", "/runs?status=done", "/queue");

  @TempDir Path data;
  private Client client;
  private long largestFile;

  @Test
  void measure() throws Exception {
    Path file = data.resolve("burnlab.mv.db");
    try (JarProcess server = JarProcess.serve(List.of(), data)) {
      client = server.client();
      String karate =
          client.addGraph(
              "karate", Files.readString(Path.of("src/test/resources/cases/karate.edges")));
      long start = System.nanoTime();
      awaitEnd(SampleLab.startExperiment(client, karate, FIRST_RUNS), () -> {});
      System.out.printf(
          Locale.ROOT,
          "%d runs on a server just started: %.1f s%n",
          FIRST_RUNS,
          Timings.secondsSince(start));

      Timings timings = new Timings();
      start = System.nanoTime();
      for (int done = FIRST_RUNS; done < RUNS; done += RUNS_AT_ONCE) {
        awaitEnd(
            SampleLab.startExperiment(client, karate, Math.min(RUNS_AT_ONCE, RUNS - done)),
            () -> {
              LISTS.forEach(list -> timings.page(client, list, list));
              timings.time(
                  "a single run, to its result",
                  () -> client.awaitEnd(client.startRun(Map.of("graph", karate))));
              largestFile = Math.max(largestFile, file.toFile().length());
            });
      }
      System.out.printf(
          Locale.ROOT,
          "%d more: %.1f s. Meanwhile:%n",
          RUNS - FIRST_RUNS,
          Timings.secondsSince(start));
      timings.print();
    }
    printSizes(file);
  }

  private void awaitEnd(String experiment, Runnable meanwhile) throws InterruptedException {
    long start = System.nanoTime();
    JsonNode state;
    do {
      assertThat(Timings.secondsSince(start)).isLessThan(MAX_SECONDS);
      meanwhile.run();
      Thread.sleep(Math.max(100, (long) (Timings.secondsSince(start) * 20)));
      state = client.get("/api/experiments/" + experiment).expect(200).json();
    } while (!state.path("done").equals(state.path("total")));
    assertThat(client.get("/api/runs?status=failed").json().path("runs")).isEmpty();
  }

  /** The server was killed, so closing it has not shrunk the file. */
  private void printSizes(Path file) throws IOException {
    long atEnd = Files.size(file);
    MVStoreTool.compact(file.toString(), true);
    long compacted = Files.size(file);
    System.out.printf(
        Locale.ROOT,
        "File: %.0f MB at the end, %.1f times its compacted %.0f MB; at most %.0f MB on the way%n",
        atEnd / 1e6,
        (double) atEnd / compacted,
        compacted / 1e6,
        Math.max(atEnd, largestFile) / 1e6);
  }
}
