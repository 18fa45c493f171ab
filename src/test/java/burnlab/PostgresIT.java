package burnlab;

import static burnlab.store.schema.Tables.CONTENT_CHUNK;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.RUN_RESULT;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.cli.Terminal;
import burnlab.lab.Lab;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.lab.run.RunRequest;
import burnlab.release.Release;
import burnlab.store.Backups;
import burnlab.store.Database;
import burnlab.store.Location;
import burnlab.store.backup.DailyBackups;
import burnlab.web.WebApp;
import burnlab.web.http.WebSettings;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PostgresIT {
  private static Postgres postgres;

  @TempDir Path folder;

  @BeforeAll
  static void startCluster() throws IOException {
    postgres = new Postgres();
  }

  @AfterAll
  static void removeCluster() throws IOException {
    if (postgres != null) {
      postgres.close();
    }
  }

  @Test
  void aSetMovesToPostgresAndWorksThere() throws Exception {
    Map<String, Object> paths = Map.of("generator", "path", "params", Map.of("n", "3..5"));
    Path backup = folder.resolve("sets.zip");
    String set;
    try (Instance h2 = new Instance(folder.resolve("sets"))) {
      set =
          h2.client()
              .postJson("/api/graphs/generate", paths)
              .expect(201)
              .header("Location")
              .substring("/api".length());
      Files.write(backup, h2.client().get("/admin/backup").expect(200).bytes());
    }
    Location moved = new Location(folder, postgres.createDatabase("sets"));
    Backups.restore(backup, moved);
    try (Instance instance = new Instance(moved)) {
      Client client = instance.client();
      client.postJson("/api" + set + "/solve", Map.of()).expect(202);
      Await.until(
          "the set", () -> client.get("/api" + set).json().path("pendingRuns").asInt() == 0);
      assertThat(client.page(set).select("#sequence pre").text()).isEqualTo("2, 2, 3");
      assertThat(client.page("/graphs?b=2&proved=yes&sort=b").select("output").text())
          .isEqualTo("2 graphs");
      client.postForm(set + "/delete", Map.of()).redirect();
      assertThat(client.get("/api/graphs").json().path("graphs")).isEmpty();
      client.postJson("/api/graphs/generate", paths).expect(201);
    }
  }

  @Test
  void workersShareTheQueueThroughAKillAndARestartOfTheDatabase() throws Exception {
    String url = postgres.createDatabase("shared");
    try (JarProcess server = JarProcess.serve(folder, "--database", url, "--workers", "0");
        JarProcess doomed = worker(url)) {
      Client client = server.client();
      String grid = client.addGraph("grid", EdgeLists.beyondProof());
      String path = client.addGraph("path", EdgeLists.path(30));
      String interrupted = startUntilProgress(client, grid);
      try (JarProcess survivor = worker(url)) {
        String outlasting = startUntilProgress(client, grid);
        String firstStart = client.run(interrupted).path("startedAt").asText();
        List<String> small = new ArrayList<>();
        for (int seed = 0; seed < 40; seed++) {
          small.add(client.startRun(Map.of("graph", path, "seed", seed)));
        }

        doomed.kill();
        postgres.stop();
        assertThat(client.get("/health").expect(503).text()).contains("not answering");
        postgres.start();
        Await.until("the server to reconnect", () -> client.get("/health").status() == 200);

        cancelKeepingItsSchedule(client, outlasting);
        Await.until(
            "the killed worker's run to start again",
            () -> client.run(interrupted),
            run -> hasSchedule(run) && !run.path("startedAt").asText().equals(firstStart));
        cancelKeepingItsSchedule(client, interrupted);
        for (String id : small) {
          assertThat(client.awaitEnd(id).at("/result/length").asInt()).isEqualTo(6);
        }
        try (Database database = Database.join(new Location(folder, url))) {
          Map<String, Integer> attempts =
              database.read().sql().selectFrom(RUN).fetchMap(RUN.ID, RUN.ATTEMPTS);
          assertThat(attempts).hasSize(42).containsEntry(interrupted, 2);
          assertThat(small).allSatisfy(id -> assertThat(attempts).containsEntry(id, 1));
          assertThat(database.read().sql().fetchCount(RUN_RESULT)).isEqualTo(42);
        }
        assertThat(server.output() + survivor.output()).doesNotContain("secret");
      }
    }
  }

  @Test
  void aLabMovesToPostgresAndBackWithTheSameAnswers() throws Exception {
    SampleLab sample;
    Map<String, String> answers;
    Map<String, List<String>> lists;
    Path first = folder.resolve("first.zip");
    try (Instance h2 = new Instance(folder.resolve("h2"))) {
      sample = SampleLab.fill(h2.client());
      answers = sample.answers(h2.client());
      lists = lists(h2.client(), sample);
      Files.write(first, h2.client().get("/admin/backup").expect(200).bytes());
    }
    assertThat(lists.get("/graphs?q=STÄDTE")).containsOnly("/graphs/" + sample.graphs().get(1));

    Location moved = new Location(folder, postgres.createDatabase("moved"));
    Path second = folder.resolve("second.zip");
    Backups.restore(first, moved);
    try (Instance instance = new Instance(moved)) {
      Client client = instance.client();
      assertThat(sample.answers(client)).isEqualTo(answers);
      assertThat(lists(client, sample)).isEqualTo(lists);
      Backups.save(moved, second);
      for (String page : List.of("/", "/queue", "/admin", "/experiments/new", "/metrics")) {
        client.get(page).expect(200);
      }
      client.page("/compare?runs=" + String.join(",", sample.runs()));
      client.postForm("/experiments/" + sample.experiment() + "/delete", Map.of()).redirect();
      for (String graph : sample.graphs()) {
        client.postForm("/graphs/" + graph + "/delete", Map.of()).redirect();
      }
      SampleLab.fill(client).answers(client);
    }

    Location back = new Location(folder.resolve("back"), null);
    Backups.restore(second, back);
    try (Instance instance = new Instance(back)) {
      assertThat(sample.answers(instance.client())).isEqualTo(answers);
    }
  }

  @Test
  void theQueueOutlivesConnectionsThatGoSilentAndHealthTellsOfTheStall() throws Exception {
    String url = postgres.createDatabase("silent");
    try (Relay relay = new Relay(postgres.port());
        Instance instance =
            new Instance(
                new Location(folder, url.replace(":" + postgres.port(), ":" + relay.port())))) {
      Client client = instance.client();
      String path = client.addGraph("path", EdgeLists.path(30));
      // The worker's claim reaches the server, which then holds the run's row for nobody.
      relay.goSilentAfter("update \"run\"");
      String run;
      try (Database direct = Database.join(new Location(folder, url))) {
        RunRequest request = new RunRequest(path, "best", Map.of(), "1", "", "");
        run = Lab.on(direct, Caps.defaults()).runs().start(Person.LOCAL, request);
      }

      Await.until("a stall", () -> client.get("/health").text().contains("stalled"));
      assertThat(client.get("/metrics").text()).contains("burnlab_queue_stalled 1");
      Await.until("the queue to recover", () -> client.get("/health").status() == 200);
      assertThat(client.awaitEnd(run).at("/result/length").asInt()).isEqualTo(6);
    }
  }

  @Test
  void aWorkerStopsWithAMessageOnceAnotherVersionHasUpgradedTheDatabase() throws Exception {
    String url = postgres.createDatabase("upgraded");
    try (JarProcess worker = worker(url);
        Connection connection = DriverManager.getConnection(url)) {
      connection
          .createStatement()
          .execute(
              "insert into flyway_schema_history values (9000, '9000', 'later', 'SQL', 'V9000__later.sql', 0, 'test', now(), 0, true)");
      assertThat(worker.awaitExit()).isEqualTo(2);
      assertThat(worker.output()).contains("Another version of Burnlab has upgraded the database");
    }
  }

  @Test
  void labsThatShareADataFolderKeepTheirOwnDailyBackups() throws Exception {
    Instant now = Instant.now();
    for (String name : List.of("first_lab", "second_lab")) {
      try (Database database = Database.open(new Location(folder, postgres.createDatabase(name)))) {
        database.change(store -> store.accounts().insert(name, "hash", true));
        DailyBackups backups = database.dailyBackups();
        backups.keep(1);
        assertThat(backups.due(now)).isTrue();
        assertThat(backups.save(now, () -> {}).latest()).isPresent();
      }
    }
    assertThat(folder.resolve("backups").toFile().list()).hasSize(2);
    Database.inFolder(folder).close(); // Nor are they taken for those of a lost H2 file.
  }

  @Test
  void aLargeStatementToASilentDatabaseTimesOut() throws Exception {
    String url = postgres.createDatabase("blocked");
    try (Relay relay = new Relay(postgres.port());
        Database database =
            Database.open(
                new Location(
                    folder,
                    url.replace(":" + postgres.port(), ":" + relay.port()) + "&socketTimeout=1"))) {
      relay.goSilentAfter("length(");
      CompletableFuture<?> statement =
          CompletableFuture.runAsync(
              () -> database.read().sql().fetch("select length(?)", "x".repeat(50_000_000)));
      Await.until("the statement to fail", statement::isCompletedExceptionally);
    }
  }

  @Test
  void largeWritesAndDeletionsWorkAndTheLastReleaseIsUpgraded() throws Exception {
    Location location = new Location(folder, postgres.createDatabase("large"));
    Release release = new Release("0.2.0");
    Backups.restore(release.file("backup.zip"), location);
    try (Lab lab = Lab.on(Database.open(location), Caps.defaults());
        WebApp web = WebApp.start(lab, new WebSettings("127.0.0.1", 0, false, null))) {
      Client client = new Client(web.port());
      release.contents().sample().answers(client);
      int chunks = lab.read().sql().fetchCount(CONTENT_CHUNK);
      String text = EdgeLists.path(9) + ("# " + "x".repeat(999) + "\n").repeat(9000);
      String graph = client.addGraph("large", text);
      String experiment = SampleLab.startExperiment(client, graph, 1200);
      assertThat(client.get("/graphs/" + graph + "/original").text()).isEqualTo(text);
      assertThat(client.get("/api/experiments/" + experiment).json().path("total").asInt())
          .isEqualTo(1200);
      client.postForm("/graphs/" + graph + "/delete", Map.of()).redirect();
      assertThat(client.get("/api/experiments/" + experiment).json().path("total").asInt())
          .isZero();
      assertThat(lab.read().sql().fetchCount(CONTENT_CHUNK)).isEqualTo(chunks);
    }
  }

  @Test
  void anOldBackupGoesIntoAStartedLabWhateverThePasswordAndNulIsJustText() throws Exception {
    String password = "a+b&c%d =é";
    String url = postgres.createDatabase("started");
    postgres.createGuardedUser(password);
    try (Instance instance = new Instance(new Location(folder, url))) {
      instance.client().postJson("/api/runs", Map.of("graph", "a\0b")).expect(404);
    }
    String guarded = url.replaceFirst("\\?.*", "?user=guarded");
    Path backup = new Release("0.1.0").file("backup.zip");
    assertThat(
            Terminal.run("restore", backup, "--database", guarded, "--database-password", "x")
                .err())
        .contains("password authentication failed");
    assertThat(
            Terminal.run("restore", backup, "--database", guarded, "--database-password", password)
                .out())
        .contains("Restored 2 graphs, 7 runs");
  }

  /** The permalinks on every list, under every filter and order. */
  private static Map<String, List<String>> lists(Client client, SampleLab sample) {
    List<String> queries =
        new ArrayList<>(
            List.of(
                "",
                "q=STÄDTE",
                "q=100%25",
                "q=_",
                "q=%5C",
                "q=%00",
                "q=path+best",
                "q=seeds",
                "tag=roads",
                "owner=local",
                "kind=weighted",
                "kind=disconnected",
                "algorithm=best",
                "status=done",
                "status=optimal",
                "status=failed",
                "page=2",
                "graph=" + sample.graphs().get(0),
                "experiment=" + sample.experiment()));
    for (String column :
        List.of(
            "name",
            "vertices",
            "edges",
            "components",
            "algorithm",
            "length",
            "lowerBound",
            "seconds")) {
      queries.addAll(List.of("sort=" + column, "sort=-" + column));
    }
    Map<String, List<String>> lists = new LinkedHashMap<>();
    for (String list : List.of("/graphs", "/runs", "/experiments")) {
      for (String query : queries) {
        String address = list + "?" + query;
        lists.put(
            address, client.page(address).select("tbody a[href^=" + list + "/]").eachAttr("href"));
      }
    }
    return lists;
  }

  private static JarProcess worker(String url) {
    JarProcess worker =
        new JarProcess(List.of(), Map.of("BURNLAB_DATABASE", url), "worker", "--workers", "1");
    worker.awaitOutput(Pattern.compile("Working on the queue"));
    return worker;
  }

  private static String startUntilProgress(Client client, String graph) {
    String id = client.startRun(Map.of("graph", graph, "timeLimit", 600));
    Await.until("progress from another process", () -> client.run(id), PostgresIT::hasSchedule);
    return id;
  }

  private static boolean hasSchedule(JsonNode run) {
    return run.at("/progress/length").asInt() > 0;
  }

  private static void cancelKeepingItsSchedule(Client client, String id) {
    client.postText("/api/runs/" + id + "/cancel", "").expect(200);
    JsonNode ended = client.awaitEnd(id);
    assertThat(ended.path("status").asText()).isEqualTo("cancelled");
    assertThat(ended.at("/result/schedule")).isNotEmpty();
  }
}
