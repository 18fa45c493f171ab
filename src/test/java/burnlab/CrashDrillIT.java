package burnlab;

import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.RUN_RESULT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.release.Release;
import burnlab.store.Backups;
import burnlab.store.Database;
import burnlab.store.Location;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jooq.DSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a busy server at random moments. ".ci/crash-drill" runs it at full length. */
class CrashDrillIT {
  private static final int ROUNDS = Integer.getInteger("drill.rounds", 3);
  private static final long SEED = Long.getLong("drill.seed", 1);
  private static final int MAX_STEPS_A_ROUND = 2000;
  private static final int MAX_MILLIS_A_ROUND = 3000;
  private static final int ROUNDS_AN_UPGRADE = 10;
  private static final int MAX_MILLIS_AN_UPGRADE = 600;

  private final Map<String, String> files = new ConcurrentHashMap<>();
  private final Set<String> runs = ConcurrentHashMap.newKeySet();
  private final Set<String> experiments = ConcurrentHashMap.newKeySet();
  private final Map<String, JsonNode> seenFinished = new ConcurrentHashMap<>();
  private String path;
  private String grid;

  @Test
  void nothingAcknowledgedIsLostAndEveryRunEndsOnce(@TempDir Path folder) throws Exception {
    Path data = folder.resolve("data");
    Random random = new Random(SEED);
    for (int round = 1; round <= ROUNDS; round++) {
      if (round % 3 == 0) {
        try (JarProcess unused = JarProcess.serve(data)) {
          Thread.sleep(random.nextInt(MAX_MILLIS_A_ROUND)); // Killed while it recovers.
        }
      }
      killUnderLoad(data, random);
      System.out.printf(
          Locale.ROOT,
          "Round %d: %d graphs, %d runs and %d experiments acknowledged%n",
          round,
          files.size(),
          runs.size(),
          experiments.size());
    }
    try (JarProcess server = JarProcess.serve(data)) {
      checkAnswers(server.client());
    }
    checkTables(data);
    // Loading checks every key and reference afresh.
    Backups.save(new Location(data, null), folder.resolve("backup.zip"));
    Backups.restore(folder.resolve("backup.zip"), new Location(folder.resolve("copy"), null));
  }

  /** Each folder is killed twice: the second start has the first one's leftovers to deal with. */
  @Test
  void aKillDuringAnUpgradeLosesNothing(@TempDir Path folder) throws Exception {
    Random random = new Random(SEED);
    int cutShort = 0;
    for (Release release : Release.all()) {
      for (int round = 0; round <= ROUNDS / ROUNDS_AN_UPGRADE; round++) {
        Path data = Files.createTempDirectory(folder, "data");
        String file = round % 2 == 0 ? "burnlab.mv.db" : "killed.mv.db";
        Files.copy(release.file(file), data.resolve("burnlab.mv.db"));
        Path draft = data.resolve("burnlab-draft.mv.db");
        for (int kill = 0; kill < 2; kill++) {
          Instant start = Instant.now();
          try (JarProcess server = JarProcess.serve(data, "--workers", "0")) {
            Await.until(
                "the upgrade",
                () ->
                    draft.toFile().lastModified() > start.toEpochMilli()
                        || !server.output().lines().allMatch(line -> line.contains("Saved")));
            Thread.sleep(round + kill == 0 ? 0 : random.nextInt(MAX_MILLIS_AN_UPGRADE));
          }
          cutShort += Files.exists(draft) ? 1 : 0;
        }
        Database.inFolder(data).close();
        release.assertEveryRowIsIn(data, Files.createTempDirectory(folder, "scratch"));
      }
    }
    System.out.println(cutShort + " kills cut an upgrade short");
  }

  private void killUnderLoad(Path data, Random random) throws Exception {
    ExecutorService people = Executors.newCachedThreadPool();
    try (JarProcess server = JarProcess.serve(data)) {
      Client client = server.client();
      path = client.addGraph("path", EdgeLists.path(30));
      grid = client.addGraph("grid", EdgeLists.beyondProof());
      startAndWatch(client, random);
      List<Future<?>> busy = new ArrayList<>();
      for (Consumer<Random> step :
          List.<Consumer<Random>>of(
              dice -> upload(client, dice),
              dice -> startAndWatch(client, dice),
              dice -> startAndWatch(client, dice))) {
        Random dice = new Random(random.nextLong());
        busy.add(people.submit(() -> repeatUntilKilled(step, dice)));
      }
      experiments.add(SampleLab.startExperiment(client, path, 50));
      Thread.sleep(random.nextInt(MAX_MILLIS_A_ROUND));
      server.kill();
      for (Future<?> person : busy) {
        person.get();
      }
    } finally {
      people.shutdownNow();
    }
  }

  private static void repeatUntilKilled(Consumer<Random> step, Random dice) {
    try {
      for (int i = 0; i < MAX_STEPS_A_ROUND; i++) {
        step.accept(dice);
      }
    } catch (UncheckedIOException killed) {
      // The request under way was never acknowledged.
    }
  }

  private void upload(Client client, Random dice) {
    // One in twenty is stored in several chunks.
    int vertices = dice.nextInt(20) == 0 ? 40_000 : 2 + dice.nextInt(200);
    String text = EdgeLists.path(vertices) + "1 v" + Long.toHexString(dice.nextLong()) + "\n";
    files.put(client.addGraph("upload", text), text);
  }

  private void startAndWatch(Client client, Random dice) {
    // The clock ends a run on the grid, so a second result would differ from the first.
    String graph = dice.nextInt(15) == 0 ? grid : path;
    String id = client.startRun(Map.of("graph", graph, "timeLimit", 0.2));
    runs.add(id);
    seenFinished.put(id, client.awaitEnd(id));
  }

  private void checkAnswers(Client client) {
    files.forEach(
        (id, text) ->
            assertThat(client.get("/graphs/" + id + "/original").expect(200).bytes())
                .isEqualTo(text.getBytes(UTF_8)));
    runs.forEach(client::awaitEnd);
    seenFinished.forEach((id, seen) -> assertThat(client.run(id)).isEqualTo(seen));
    experiments.forEach(id -> SampleLab.awaitExperiment(client, id));
    for (String status : List.of("queued", "running")) {
      Await.until(
          "no run to be " + status,
          () -> client.get("/api/runs?status=" + status).json().path("runs").isEmpty());
    }
  }

  private void checkTables(Path data) {
    try (Database database = Database.inFolder(data)) {
      DSLContext sql = database.read().sql();
      List<String> all = sql.selectFrom(RUN).fetch(RUN.ID);
      List<String> done = sql.selectFrom(RUN).where(RUN.STATUS.eq("done")).fetch(RUN.ID);
      assertThat(done.stream().sorted()).containsExactlyElementsOf(all.stream().sorted().toList());
      assertThat(sql.selectFrom(RUN_RESULT).fetch()).hasSameSizeAs(all);
      System.out.printf(
          Locale.ROOT,
          "Seed %d: %d runs with one result each, %d of them started more than once%n",
          SEED,
          all.size(),
          sql.fetchCount(RUN, RUN.ATTEMPTS.gt(1)));
    }
  }
}
