package burnlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.store.Database;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar as whoever runs a server meets it. */
class ServerIT {
  @TempDir Path data;

  @Test
  void itKeepsOthersOutOfItsFolderAndRequeuesOnSigterm() {
    String run;
    try (JarProcess server = JarProcess.serve(data)) {
      Client client = server.client();
      String grid = client.addGraph("grid", EdgeLists.beyondProof());
      try (JarProcess second = JarProcess.serve(data)) {
        assertThat(second.awaitExit()).isEqualTo(2);
        assertThat(second.output())
            .contains("Another Burnlab process", data.toString())
            .hasLineCount(1);
      }
      run = client.startRun(Map.of("graph", grid, "timeLimit", 600));
      Await.until("progress", () -> client.run(run).has("progress"));
      assertThat(client.get("/metrics").expect(200).text())
          .contains(
              "burnlab_runs{status=\"running\"} 1.0",
              "burnlab_http_requests_seconds_count{route=\"POST /api/runs\",status=\"202\"} 1");
      server.terminate();
      assertThat(server.output()).hasLineCount(1);
    }
    try (Database database = Database.inFolder(data)) {
      StoredRun requeued = database.read().runs().find(run).orElseThrow();
      assertThat(requeued.status()).isEqualTo(Status.QUEUED);
      assertThat(requeued.attempts()).isZero();
    }
  }

  @Test
  void itServesInALocaleWithOtherDigitsAndBacksUpByItself() {
    List<String> persian =
        List.of("-XX:TieredStopAtLevel=1", "-Duser.language=fa", "-Duser.country=IR");
    try (JarProcess server = JarProcess.serve(persian, data)) {
      Client client = server.client();
      String run = client.startRun(Map.of("graph", client.addGraph("path", EdgeLists.path(30))));
      assertThat(client.awaitEnd(run).at("/result/length").asInt()).isEqualTo(6);
      Await.until(
          "a daily backup on the admin's page",
          () -> client.page("/admin").select("#backups").text(),
          shown -> shown.matches("Daily 7 kept.*daily-\\d{8}-\\d{6}\\.zip"));
    }
  }

  @Test
  void theEnvironmentSetsCapsAndAProxy() {
    Map<String, String> environment =
        Map.of(
            "BURNLAB_PORT", "0",
            "BURNLAB_DATA", data.toString(),
            "BURNLAB_DATABASE", "",
            "BURNLAB_BASE_URL", "https://lab.example.org",
            "BURNLAB_WORKERS", "0",
            "BURNLAB_MAX_TIME_LIMIT", "5",
            "BURNLAB_MAX_QUEUED_RUNS", "1",
            "BURNLAB_MAX_UPLOAD_MB", "1",
            "BURNLAB_MAX_VERTICES", "10");
    try (JarProcess server = new JarProcess(List.of(), environment, "serve")) {
      Client visitor = server.client().with("Origin", "https://lab.example.org");
      String link =
          server.awaitOutput(Pattern.compile("https://lab.example.org/join/\\w+")).group();
      Client.Answer joined =
          visitor.postForm(
              URI.create(link).getPath(), Map.of("name", "root", "password", "correct horse"));
      assertThat(joined.header("Set-Cookie")).contains("Secure");
      visitor.get("/metrics").expect(401);
      Client browser = visitor.with("Cookie", joined.header("Set-Cookie").replaceFirst(";.*", ""));
      Client client =
          browser.with("X-CSRF-Token", browser.page("/account").selectFirst("[name=csrf]").val());

      assertThat(client.postText("/api/graphs", EdgeLists.path(11)).text()).contains("limit of 10");
      assertThat(client.page("/admin").text()).contains("1 MB");
      String graph = client.addGraph("path", EdgeLists.path(10));
      client.postJson("/api/runs", Map.of("graph", graph, "timeLimit", 6)).expect(400);
      client.startRun(Map.of("graph", graph));
      client.postJson("/api/runs", Map.of("graph", graph)).expect(429);
    }
  }

  /** A limit on the size of the server's files makes a write fail halfway, as a full disk does. */
  @Test
  void aFailedWriteIsExplainedAndTheServerCarriesOn() throws IOException {
    Needs.available(Files.exists(Path.of("/usr/bin/prlimit")), "prlimit");
    // Random labels, which the database cannot compress.
    String large =
        new Random(1)
            .longs(40_000, 0, Long.MAX_VALUE)
            .mapToObj(label -> "hub v" + Long.toString(label, 36) + "\n")
            .collect(Collectors.joining());
    String before;
    String after;
    try (JarProcess server = JarProcess.serve(data)) {
      Client client = server.client();
      String path = client.addGraph("path", EdgeLists.path(30));
      before = client.startRun(Map.of("graph", path));
      client.awaitEnd(before);

      limitFileSize(server, Integer.toString(large.getBytes(UTF_8).length + 1000));
      assertThat(client.postText("/api/graphs", large).expect(507).text()).contains("disk is full");
      limitFileSize(server, "unlimited");

      server.awaitOutput(Pattern.compile("Opened the database again"));
      client.postText("/api/graphs", large).expect(201);
      after = client.startRun(Map.of("graph", path));
      client.awaitEnd(after);
    }
    try (Database database = Database.inFolder(data)) {
      assertThat(List.of(before, after))
          .allSatisfy(id -> assertThat(database.read().runs().result(id)).isPresent());
    }
  }

  private static void limitFileSize(JarProcess server, String bytes) {
    Commands.run(List.of("prlimit", "--pid=" + server.pid(), "--fsize=" + bytes + ":"));
  }
}
