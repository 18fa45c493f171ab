package burnlab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.JarProcess;
import burnlab.SampleLab;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fifty people browse and submit on loopback while both workers solve. Any error ends it. */
class LoadBenchmark {
  private static final int CLIENTS = 50;
  private static final int WORKERS = 2;
  private static final int WARM_UP_SECONDS = 20;
  private static final int SECONDS = 60;
  private static final int MAX_REQUESTS_EACH = 20_000;
  private static final int MEAN_PAUSE_MILLIS = Integer.getInteger("load.pause", 250);

  private Client client;
  private SampleLab sample;

  @Test
  void measure(@TempDir Path data) throws Exception {
    try (JarProcess server =
        JarProcess.serve(List.of(), data, "--workers", Integer.toString(WORKERS))) {
      client = server.client();
      sample = SampleLab.fill(client);
      SampleLab.awaitExperiment(
          client, SampleLab.startExperiment(client, sample.graphs().get(0), 2000));
      String grid = client.addGraph("grid", EdgeLists.beyondProof());
      for (int i = 0; i < WORKERS; i++) {
        client.startRun(Map.of("graph", grid, "timeLimit", 2 * (WARM_UP_SECONDS + SECONDS)));
      }
      crowd(WARM_UP_SECONDS);
      Timings timings = crowd(SECONDS);
      assertThat(client.get("/api/runs?status=running").json().path("runs")).hasSize(WORKERS);
      System.out.printf(
          Locale.ROOT,
          "%d clients for %d s, pausing %d ms on average: no errors%n",
          CLIENTS,
          SECONDS,
          MEAN_PAUSE_MILLIS);
      timings.print();
    }
  }

  private Timings crowd(int seconds) throws Exception {
    Timings timings = new Timings();
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    List<Callable<Void>> people = new ArrayList<>();
    for (int person = 0; person < CLIENTS; person++) {
      Random dice = new Random(1000L * seconds + person);
      people.add(
          () -> {
            for (int i = 0; i < MAX_REQUESTS_EACH && System.nanoTime() - end < 0; i++) {
              Thread.sleep(dice.nextInt(2 * MEAN_PAUSE_MILLIS + 1));
              act(timings, dice);
            }
            return null;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    try {
      for (Future<Void> person : threads.invokeAll(people)) {
        person.get();
      }
    } finally {
      threads.shutdownNow();
    }
    return timings;
  }

  private void act(Timings timings, Random dice) {
    String graph = sample.graphs().get(dice.nextInt(sample.graphs().size()));
    String run = sample.runs().get(dice.nextInt(sample.runs().size()));
    switch (dice.nextInt(20)) {
      case 0 -> {
        String text = EdgeLists.path(50) + "1 v" + dice.nextInt(Integer.MAX_VALUE) + "\n";
        timings.time("POST /api/graphs", () -> client.addGraph("upload", text));
      }
      case 1, 2 -> timings.time("POST /api/runs", () -> client.startRun(Map.of("graph", graph)));
      case 3, 4 -> timings.page(client, "/", "/");
      case 5, 6 -> timings.page(client, "/graphs", "/graphs");
      case 7, 8 -> timings.page(client, "/runs", "/runs");
      case 9 -> timings.page(client, "/runs, filtered", "/runs?status=done&sort=length");
      case 10 -> timings.page(client, "/runs, searched", "/runs?q=path");
      case 11, 12 -> timings.page(client, "/queue", "/queue");
      case 13, 14 -> timings.page(client, "/graphs/{id}", "/graphs/" + graph);
      case 15 -> timings.page(client, "/experiments/{id}", "/experiments/" + sample.experiment());
      default -> timings.page(client, "/runs/{id}", "/runs/" + run);
    }
  }
}
