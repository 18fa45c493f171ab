package burnlab.store;

import static burnlab.store.schema.Tables.ATTACHMENT;
import static burnlab.store.schema.Tables.CONTENT_CHUNK;
import static burnlab.store.schema.Tables.LOOSE_CONTENT;
import static burnlab.store.schema.Tables.PENDING_WRITE;
import static burnlab.store.schema.Tables.RUN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.Labs;
import burnlab.SampleLab;
import burnlab.burn.Burner;
import burnlab.burn.best.Best;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.experiment.design.ExperimentRequest;
import burnlab.lab.experiment.design.Settings;
import burnlab.lab.graph.PreparedGraph;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.lab.run.RunSolver;
import burnlab.lab.run.Runs;
import burnlab.store.model.Content;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredExperiment;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredSet;
import burnlab.store.query.Batches;
import burnlab.store.schema.DefaultSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedWriteTest {
  private static final int RUNS = 1200;

  @TempDir Path data;

  @Test
  void aLargeWriteShowsNowhereUntilItsLastCommitAndAFailedOneLeavesNothing() {
    try (Instance instance = new Instance(data)) {
      Lab lab = instance.lab();
      Client client = instance.client();
      SampleLab sample = SampleLab.fill(client);
      Map<String, String> before = answers(client, sample);
      Map<String, Integer> rows = rowCounts(lab.database());
      Map<String, String> meanwhile = new HashMap<>();

      assertThatThrownBy(
              () ->
                  writeMuch(
                      lab,
                      sample,
                      () -> {
                        meanwhile.putAll(answers(client, sample));
                        throw new IllegalStateException("cut short");
                      }))
          .hasMessage("cut short");

      assertThat(before)
          .allSatisfy(
              (address, text) ->
                  assertThat(meanwhile.get(address).lines())
                      .as(address)
                      .containsExactlyElementsOf(text.lines().toList()));
      assertThat(answers(client, sample)).isEqualTo(before);
      assertThat(rowCounts(lab.database())).isEqualTo(rows);
      writeMuch(lab, sample, () -> {});
      assertThat(answers(client, sample))
          .allSatisfy(
              (address, text) -> assertThat(text).as(address).isNotEqualTo(before.get(address)));
    }
  }

  @Test
  void whatACrashLeavesOfAWriteOrADeletionIsSweptAway(@TempDir Path crashed) throws IOException {
    Map<String, Integer> rows;
    String experiment;
    try (Lab lab = Lab.on(Database.inFolder(data), Caps.defaults())) {
      Database database = lab.database();
      String graph = Labs.add(lab, "path", Generators.path(5));
      rows = rowCounts(database);
      ExperimentRequest request =
          new ExperimentRequest(
              "",
              "",
              "",
              List.of(graph),
              List.of(),
              List.of(Settings.of("alpha-approx", Map.of())),
              "1",
              "" + RUNS,
              "");
      Item item = lab.experiments().start(Person.LOCAL, request).item();
      experiment = item.id();
      String deletion = database.commit(store -> store.deletions().begin(item));
      database.change(store -> store.deletions().purgeSome(deletion));
      assertThat(database.read().sql().fetchCount(RUN)).isEqualTo(RUNS - Batches.MAX_ROWS);
      database
          .stage()
          .content(noise(6_000_000))
          .checking(
              () -> {
                if (database.read().sql().fetchCount(LOOSE_CONTENT) > 0) {
                  copy(data, crashed);
                }
              })
          .finish(store -> {});
    }
    try (Lab lab = Lab.on(Database.inFolder(crashed), Caps.defaults())) {
      assertThatThrownBy(() -> lab.experiments().get(experiment))
          .hasMessageContaining("was deleted");
      assertThat(rowCounts(lab.database()).get("content_chunk")).isGreaterThan(10);
      lab.database().sweeper().sweep();
      rows.put("tombstone", RUNS + 1);
      assertThat(rowCounts(lab.database())).isEqualTo(rows);
    }
  }

  @Test
  void contentThatAnOpenWriteSharesWithAFailedOneIsKept() {
    try (Database database = Database.inFolder(data)) {
      Content shared = noise(9_000_000);
      AtomicInteger batches = new AtomicInteger();
      database
          .stage()
          .content(shared)
          .checking(
              () -> {
                if (batches.incrementAndGet() == 3) {
                  assertThatThrownBy(
                          () ->
                              database
                                  .stage()
                                  .content(shared)
                                  .finish(store -> store.sql().execute("fail")))
                      .isNotNull();
                  database.sweeper().sweep();
                  assertThat(database.read().sql().fetchCount(CONTENT_CHUNK)).isEqualTo(32);
                }
              })
          .finish(store -> store.attachments().put("item", shared));
      database.sweeper().sweep();
      assertThat(batches).hasValue(3);
      assertThat(database.read().attachments().find("item")).contains(shared.bytes());
    }
  }

  @Test
  void aFailedAttemptToMendLostContentLeavesALabThatStarts() {
    try (Database database = Database.inFolder(data)) {
      Content lost = noise(9_000_000);
      database.change(
          store -> store.sql().insertInto(ATTACHMENT).values("item", lost.id()).execute());
      assertThatThrownBy(
              () -> database.stage().content(lost).finish(store -> store.sql().execute("fail")))
          .isNotNull();
      database.sweeper().sweep();
    }
    Database.inFolder(data).close();
  }

  @Test
  void aGraphCanBeAddedAgainWhileItsDeletionIsUnfinished() {
    try (Lab lab = Lab.on(Database.inFolder(data), Caps.defaults())) {
      Item first = lab.graphs().get(Labs.add(lab, "path", Generators.path(5))).item();
      lab.database().commit(store -> store.deletions().begin(first));
      String second = Labs.add(lab, "path", Generators.path(5));
      lab.database().sweeper().sweep();
      assertThat(second).isNotEqualTo(first.id());
      assertThat(lab.graphs().load(second).vertexCount()).isEqualTo(5);
    }
  }

  /** Every kind of row, on new graphs and on old ones. {@code late} runs before the last commit. */
  private static void writeMuch(Lab lab, SampleLab sample, Runnable late) {
    StoredGraph old = lab.graphs().get(sample.graphs().get(1));
    StoredExperiment experiment = lab.experiments().get(sample.experiment());
    lab.jobs()
        .run(
            Person.LOCAL,
            "much",
            job ->
                lab.graphs()
                    .add(
                        job,
                        graphs -> {
                          StoredGraph fresh =
                              graphs.add(
                                  PreparedGraph.made(
                                      "fresh", Generators.cycle(99), "generated", ""));
                          graphs.add(
                              PreparedGraph.made(
                                  "again", lab.graphs().load(old), "generated", "Another source."));
                          graphs.tagAll("staged");
                          StoredSet set =
                              new StoredSet(
                                  Item.create(Kind.SET, "staged", "local"),
                                  "staged",
                                  "cycle",
                                  List.of(),
                                  1);
                          RunSpec spec =
                              new RunSpec(
                                  sample.graphs().get(0),
                                  "greedy",
                                  Map.of(),
                                  1,
                                  Duration.ofSeconds(1),
                                  null);
                          RunSpec onOld =
                              new RunSpec(
                                  old.id(), "best", Map.of(), 1, Duration.ofSeconds(1), null);
                          Graph graph = lab.graphs().load(old);
                          RunOutcome proved =
                              RunSolver.outcome(
                                  graph,
                                  Burner.solve(
                                      graph, new Best(), Map.of(), 1, Duration.ofHours(1)));
                          StagedWrite write =
                              graphs
                                  .write()
                                  .add(
                                      5,
                                      0,
                                      store -> {
                                        store.sets().insert(set);
                                        store
                                            .sets()
                                            .addMember(
                                                set,
                                                0,
                                                new StoredSet.Member(
                                                    fresh.id(), "fresh", List.of()));
                                        store
                                            .experiments()
                                            .insert(
                                                new StoredExperiment(
                                                    Item.create(Kind.EXPERIMENT, "staged", "local"),
                                                    experiment.design(),
                                                    0));
                                        store
                                            .runs()
                                            .insertEnded(
                                                Runs.plan("local", old, onOld, null, null), proved);
                                        store
                                            .queue()
                                            .insert(
                                                List.of(
                                                    Runs.plan(
                                                        "local",
                                                        old,
                                                        spec,
                                                        experiment.id(),
                                                        null)));
                                      });
                          write
                              .add(Batches.MAX_ROWS, 0, store -> {})
                              .checking(
                                  () -> {
                                    if (lab.read().sql().fetchExists(PENDING_WRITE)) {
                                      late.run();
                                    }
                                  });
                          return write.commit(store -> set);
                        }));
  }

  @Test
  void theRunsOfADeletedItemAreNotListedWhileTheyWaitForTheirTurn(@TempDir Path folder) {
    try (Instance instance = new Instance(folder)) {
      Client client = instance.client();
      Lab lab = instance.lab();
      String graph = client.addGraph("path", EdgeLists.path(4));
      String experiment = SampleLab.startExperiment(client, graph, 3);
      SampleLab.awaitExperiment(client, experiment);
      client.awaitEnd(client.startRun(Map.of("graph", graph)));

      lab.database()
          .change(store -> store.deletions().begin(lab.experiments().get(experiment).item()));
      assertThat(client.get("/api/runs").json().path("runs")).hasSize(1);
      Item item = lab.graphs().get(graph).item();
      lab.database().change(store -> store.deletions().begin(item));
      assertThat(client.get("/api/runs").json().path("runs")).isEmpty();
    }
  }

  private static Map<String, String> answers(Client client, SampleLab sample) {
    return Stream.of(
            "/",
            "/graphs",
            "/graphs?tag=staged",
            "/graphs?proved=yes",
            "/graphs/" + sample.graphs().get(1),
            "/api/graphs",
            "/api/graphs/" + sample.graphs().get(1),
            "/runs",
            "/runs?sort=length",
            "/runs?q=greedy",
            "/sets",
            "/experiments",
            "/experiments/new",
            "/api/experiments/" + sample.experiment(),
            "/experiments/" + sample.experiment() + "/runs.csv")
        .collect(
            Collectors.toMap(
                address -> address, address -> client.get(address).expect(200).text()));
  }

  private static Map<String, Integer> rowCounts(Database database) {
    Map<String, Integer> counts = new TreeMap<>();
    DefaultSchema.DEFAULT_SCHEMA
        .getTables()
        .forEach(table -> counts.put(table.getName(), database.read().sql().fetchCount(table)));
    counts.remove("scheduled_tasks");
    counts.remove("loose_content");
    return counts;
  }

  private static Content noise(int length) {
    byte[] bytes = new byte[length];
    new Random(1).nextBytes(bytes);
    return Content.of(bytes);
  }

  private static void copy(Path data, Path crashed) {
    try {
      Files.copy(
          data.resolve("burnlab.mv.db"),
          crashed.resolve("burnlab.mv.db"),
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
