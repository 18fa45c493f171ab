package burnlab.bench;

import static burnlab.ExperimentScripts.algorithm;
import static burnlab.ExperimentScripts.request;
import static burnlab.ExperimentScripts.start;
import static burnlab.ExperimentScripts.state;

import burnlab.Await;
import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.store.Location;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times experiments, and the lists over 100,000 runs, through HTTP with two workers. With
 * -Dlab.folder, a lab that an earlier call filled is used again; -Dlab.database names PostgreSQL.
 */
class ExperimentBenchmark {
  private static final int SEEDS = 1000;
  private static final int SINGLE_RUNS = 20;

  private Client client;
  private String karate;

  @Test
  void measure(@TempDir Path fresh) throws IOException, InterruptedException {
    Path folder = Path.of(System.getProperty("lab.folder", fresh.toString()));
    try (Instance instance =
        new Instance(new Location(folder, System.getProperty("lab.database")))) {
      client = instance.client();
      karate =
          client.addGraph(
              "karate", Files.readString(Path.of("src/test/resources/cases/karate.edges")));
      thousandSeeds("best");
      thousandSeeds("alpha-approx");
      singleRunsBehindAnExperiment();
      pages(ExperimentStock.in(client, karate));
    }
  }

  private void thousandSeeds(String algorithm) throws InterruptedException {
    long began = System.nanoTime();
    String id =
        start(client, request("seeds", List.of(karate), SEEDS, List.of(algorithm(algorithm))));
    ExperimentStock.awaitDone(client, id);
    System.out.printf(
        Locale.ROOT,
        "%,d seeds of %s on karate: %.1f s%n",
        SEEDS,
        algorithm,
        (System.nanoTime() - began) / 1e9);
    delete(id);
  }

  /** The workers take runs of a fifth of a second, so one comes free at least that often. */
  private void singleRunsBehindAnExperiment() {
    String busy = keepBusy(0.2);
    long longest = 0;
    long mostAhead = 0;
    for (int i = 0; i < SINGLE_RUNS; i++) {
      String id = client.startRun(Map.of("graph", karate));
      Instant acknowledged = Instant.now();
      JsonNode run = client.awaitEnd(id);
      Instant started = Instant.parse(run.path("startedAt").asText());
      longest =
          Math.max(
              longest,
              Duration.between(Instant.parse(run.path("createdAt").asText()), started).toMillis());
      mostAhead = Math.max(mostAhead, startedBetween(busy, acknowledged, started));
    }
    System.out.printf(
        Locale.ROOT,
        "%d single runs behind %,d queued runs of 0.2 s: longest wait %d ms; at most %d of those started first%n",
        SINGLE_RUNS,
        state(client, busy).path("queued").asInt(),
        longest,
        mostAhead);
    delete(busy);
  }

  private long startedBetween(String experiment, Instant from, Instant to) {
    return Stream.of("running", "done")
        .flatMap(
            status ->
                client
                    .get("/api/runs?experiment=" + experiment + "&status=" + status)
                    .json()
                    .path("runs")
                    .valueStream())
        .map(run -> Instant.parse(run.path("startedAt").asText()))
        .filter(started -> started.isAfter(from) && started.isBefore(to))
        .distinct()
        .count();
  }

  private void pages(ExperimentStock stock) {
    String solving = keepBusy(600);
    new ExperimentPageTimes(client, stock.pages(solving))
        .print("both workers solving a hard graph");
    delete(solving);
    String storing =
        start(client, request("busy", List.of(karate), 100_000, List.of(algorithm("best"))));
    new ExperimentPageTimes(client, stock.pages(storing)).print("both workers storing short runs");
    System.out.println("Runs still queued at the end: " + state(client, storing).path("queued"));
    delete(storing);
  }

  private String keepBusy(double secondsEach) {
    String hard = client.addGraph("large grid", EdgeLists.beyondProof());
    Map<String, Object> request =
        request("busy", List.of(hard), 10_000, List.of(algorithm("best")));
    request.put("timeLimit", secondsEach);
    String id = start(client, request);
    Await.until("busy workers", () -> state(client, id).path("running").asInt() == 2);
    return id;
  }

  private void delete(String experiment) {
    client.postForm("/experiments/" + experiment + "/delete", Map.of()).redirect();
  }
}
