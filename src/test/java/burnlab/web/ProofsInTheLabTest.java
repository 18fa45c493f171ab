package burnlab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.Needs;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Certificate;
import burnlab.burn.Result;
import burnlab.burn.best.Best;
import burnlab.burn.result.BoundCheck;
import burnlab.burn.result.CheckedResult;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.queue.ClaimedRun;
import burnlab.lab.queue.Workers;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.lab.run.RunSolver;
import burnlab.lab.run.Runs;
import burnlab.store.Backups;
import burnlab.store.Database;
import burnlab.store.Location;
import burnlab.store.model.NewRun;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.web.http.WebSettings;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofsInTheLabTest {
  private static final Path ROUNDED = Path.of("src/test/resources/rounded");

  // In the backup from 0.1.0, which has two runs of best on each of thirds.txt, a grid and karate.
  private static final String THIRDS = "sjnu8qat3h62jw";
  private static final String RUN_ON_THIRDS = "xitnbx9i7tygt5";
  private static final String RUN_ON_GRID = "rbu5vcbd2w35p8";

  @TempDir Path data;
  @TempDir Path scratch;

  @Test
  void aRunsDownloadsPassThePythonCheckerAndSurviveABackup() throws Exception {
    String run;
    String proof;
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      String graph = client.addGraph("grid", EdgeLists.grid(11));
      run = client.startRun(Map.of("graph", graph, "seed", 1));
      assertThat(client.awaitEnd(run).at("/result/proofChecked").asBoolean()).isTrue();
      assertThat(client.page("/runs/" + run).text()).contains("proved optimal", "It is strict");
      proof = client.get("/runs/" + run + "/proof").expect(200).text();
      assertThat(proof).contains("\nweigh ");
      assertThat(python(client, run)).contains("7");
      String counted = client.startRun(Map.of("graph", graph, "algorithm", "three-approx"));
      client.awaitEnd(counted);
      python(client, counted);
    }
    Path backup = scratch.resolve("backup.zip");
    Backups.save(new Location(data, null), backup);
    Backups.restore(backup, new Location(scratch.resolve("restored"), null));
    try (Instance restored = new Instance(scratch.resolve("restored"))) {
      assertThat(restored.client().get("/runs/" + run + "/proof").text()).isEqualTo(proof);
    }
  }

  @Test
  void theFirstReleasesRunsAreCheckedAndItsRoundedGraphsSaySo() throws Exception {
    Backups.restore(ROUNDED.resolve("backup-0.1.0.zip"), new Location(data, null));
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      Await.until(
          "the check",
          () -> client.get("/api/runs?status=optimal").json().path("runs").size() == 4);
      assertThat(client.run(RUN_ON_GRID).at("/result/proofChecked").asBoolean()).isTrue();
      python(client, RUN_ON_GRID);

      String again = client.startRun(Map.of("graph", THIRDS));
      for (String run : List.of(RUN_ON_THIRDS, again)) {
        JsonNode result = client.awaitEnd(run).path("result");
        assertThat(result.toString())
            .contains(
                "\"lowerBound\":6",
                "\"optimal\":true",
                "\"proofChecked\":false",
                "rounded lengths only");
        assertThat(client.page("/runs/" + run).text())
            .contains("b ≤ 6", "rounded lengths only")
            .doesNotContainIgnoringCase("proved");
      }
      assertThat(
              client
                  .get("/api/graphs/" + THIRDS)
                  .json()
                  .at("/bestKnown/lowerBound/value")
                  .isNumber())
          .isFalse();

      String exact = client.addGraph("thirds", Files.readString(ROUNDED.resolve("thirds.txt")));
      String run = client.startRun(Map.of("graph", exact));
      assertThat(client.awaitEnd(run).path("result").toString())
          .contains("\"length\":5", "\"lowerBound\":5", "\"proofChecked\":true");
      python(client, run);
    }
  }

  @Test
  void aCheckThatWasCutShortIsFinishedInTheBackground() {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      String graphId = client.addGraph("grid", EdgeLists.grid(11));
      Graph graph = instance.lab().graphs().load(graphId);
      Result result = Burner.solve(graph, new Best(), Map.of(), 1, Duration.ofHours(1));
      Certificate forged = Certificate.branching(7, result.certificate().vertices(), "force 0 0\n");

      String bad =
          store(
              instance.lab(),
              graphId,
              RunSolver.outcome(
                  graph, new CheckedResult(result.withCertificate(forged), false), null));
      Await.until(
          "the check", () -> client.run(bad).at("/result/proofNote").asText().contains("rejected"));
      assertThat(client.page("/runs/" + bad).text()).doesNotContainIgnoringCase("proved");
      assertThat(client.page("/graphs/" + graphId).text()).contains("≤ 7").doesNotContain("✓");

      BoundCheck cutShort =
          BoundCheck.of(graph, result.certificate(), Budget.of(Duration.ofHours(1), 1));
      String good =
          store(
              instance.lab(),
              graphId,
              RunSolver.outcome(graph, CheckedResult.of(result, cutShort), null));
      Await.until("the check", () -> client.run(good).at("/result/proofChecked").asBoolean());
      assertThat(client.page("/graphs/" + graphId).text()).contains("✓ proved");
    }
  }

  @Test
  void anArchiveCarriesProofsTheCheckerAndWhatWasRounded() throws Exception {
    byte[] archive = Files.readAllBytes(ROUNDED.resolve("archive-0.1.0.zip"));
    for (String lab : List.of("first", "second")) {
      try (Instance instance = new Instance(data.resolve(lab))) {
        Client client = instance.client();
        String experiment = importArchive(client, archive).expect(201).header("Location");
        assertThat(client.get("/api/runs?status=optimal").json().path("runs")).hasSize(4);
        archive = client.get(experiment + "/archive.zip").expect(200).bytes();
      }
    }
    Path zip = Files.write(scratch.resolve("archive.zip"), archive);
    try (FileSystem files = FileSystems.newFileSystem(zip)) {
      String line = Files.readAllLines(files.getPath("runs.jsonl")).get(2);
      JsonNode run = new ObjectMapper().readTree(line);
      Path proof = files.getPath(run.path("proof").asText());
      python(
          List.of(
              Files.readAllBytes(files.getPath("check_proof.py")),
              Files.readAllBytes(files.getPath(run.path("graph").asText())),
              line.getBytes(UTF_8),
              Files.readAllBytes(proof)));

      String honest = DigestUtils.sha256Hex(Files.readAllBytes(proof));
      Files.writeString(proof, Files.readString(proof).replaceFirst("weigh .*\n$", ""));
      Path sums = files.getPath("SHA256SUMS");
      String forged = DigestUtils.sha256Hex(Files.readAllBytes(proof));
      Files.writeString(sums, Files.readString(sums).replace(honest, forged));
    }
    try (Instance instance = new Instance(data.resolve("third"))) {
      assertThat(importArchive(instance.client(), Files.readAllBytes(zip)).expect(400).text())
          .contains("line 3", "is not proved");
    }
  }

  @Test
  void aRunsPageShowsThatItIsChecking() {
    try (Database database = Database.inFolder(data)) {
      Lab lab = Lab.on(database, Caps.defaults());
      CompletableFuture<RunOutcome> outcome = new CompletableFuture<>();
      Function<ClaimedRun, RunOutcome> checking =
          job -> {
            job.findings().announce(CheckedResult.CHECKING);
            return outcome.join();
          };
      Workers workers = lab.startWorkers(1, checking);
      try (workers;
          WebApp web = WebApp.start(lab, new WebSettings("127.0.0.1", 0, false, null))) {
        Client client = new Client(web.port());
        String run = client.startRun(Map.of("graph", client.addGraph("path", EdgeLists.path(9))));
        Await.until(
            "the page",
            () -> client.page("/runs/" + run).text().contains("Now checking the proof"));
        assertThat(client.get("/runs/" + run + "/proof").status()).isEqualTo(409);
        outcome.complete(RunOutcome.CANCELLED);
      }
    }
  }

  private static Client.Answer importArchive(Client client, byte[] archive) {
    return client.post("/api/experiments/import", "application/zip", archive);
  }

  private static String store(Lab lab, String graphId, RunOutcome outcome) {
    RunSpec spec = new RunSpec(graphId, "best", Map.of(), 1, Duration.ofSeconds(1), null);
    NewRun run = Runs.plan(Person.LOCAL.id(), lab.graphs().get(graphId), spec, null, null);
    lab.database().change(store -> store.runs().insertEnded(run, outcome));
    return run.item().id();
  }

  /** What the script on a run's page prints for that page's downloads, which it must accept. */
  private String python(Client client, String run) throws IOException, InterruptedException {
    return python(
        Stream.of("check_proof.py", "graph", "result.json", "proof")
            .map(file -> client.get("/runs/" + run + "/" + file).expect(200).bytes())
            .toList());
  }

  private String python(List<byte[]> files) throws IOException, InterruptedException {
    Needs.program("python3");
    List<String> command = new ArrayList<>(List.of("python3"));
    for (byte[] file : files) {
      command.add(Files.write(scratch.resolve("file" + command.size()), file).toString());
    }
    Process script = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(script.getInputStream().readAllBytes(), UTF_8);
    assertThat(script.waitFor()).as(output).isZero();
    return output;
  }
}
