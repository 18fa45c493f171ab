package burnlab.drill;

import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.RUN_RESULT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.JarProcess;
import burnlab.Needs;
import burnlab.SampleLab;
import burnlab.release.Release;
import burnlab.store.Backups;
import burnlab.store.Database;
import burnlab.store.Location;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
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

/**
 * Kills a busy server at random moments, and kills it or fills its disk inside large writes and
 * upgrades. ".ci/crash-drill" runs it at full length.
 */
class CrashDrillIT {
  private static final int ROUNDS = Integer.getInteger("drill.rounds", 6);
  private static final int RANDOM_KILLS = Math.max(1, ROUNDS / 4);
  private static final int UPGRADES = Math.max(1, ROUNDS / 20);
  private static final int LARGE_WRITES = Math.max(1, ROUNDS / 3);
  private static final long SEED = Long.getLong("drill.seed", 1);
  private static final int MAX_STEPS_A_ROUND = 2000;
  private static final int MAX_MILLIS_A_ROUND = 3000;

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
    for (int round = 1; round <= RANDOM_KILLS; round++) {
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

  @Test
  void aLargeWriteIsWholeOrAbsentAfterAFault(@TempDir Path folder) throws Exception {
    Needs.program("prlimit");
    Needs.available(Files.exists(Path.of("/proc/self/io")), "Linux's count of written bytes");
    List<LargeWrite> kinds = LargeWrite.named(System.getProperty("drill.kinds", ""));
    Tally tally = new Tally();
    try (DrilledLab lab = new DrilledLab(folder, kinds.get(0).heap(), new Random(SEED))) {
      for (int round = 0; round < LARGE_WRITES; round++) {
        int index = round % kinds.size();
        LargeWrite kind = kinds.get(index);
        // Neighbours differ, and each pass swaps them, so two passes give each kind both faults.
        Fault fault = Fault.inTurn(index + round / kinds.size());
        tally.untilHit(kind.toString(), fault, tries -> lab.interrupt(kind, fault, tries));
      }
      lab.checkBackupAndSweep();
      assertThat(lab.wrongAnswers()).as("Wrong answers to interrupted requests").isEmpty();
    } finally {
      tally.print(SEED);
    }
    tally.assertEachWasHit();
  }

  @Test
  void aFaultDuringAnUpgradeLosesNothing(@TempDir Path folder) throws Exception {
    Needs.program("prlimit");
    Random random = new Random(SEED);
    List<Release> releases = new ArrayList<>(Release.all());
    releases.sort(Comparator.comparing(Release::version));
    Tally tally = new Tally();
    try {
      for (int round = 0; round < UPGRADES; round++) {
        Release release = releases.get(round % releases.size());
        int pass = round / releases.size();
        Upgrade upgrade = new Upgrade(release, pass % 2 == 1, folder, random);
        // The second start has the first one's leftovers to deal with.
        for (int start = 0; start < Math.min(2, UPGRADES) && upgrade.needed(); start++) {
          Fault fault = Fault.inTurn(start + pass / 2);
          tally.untilHit(
              "upgrade of " + release.version(), fault, tries -> upgrade.interrupt(fault, tries));
        }
        upgrade.finish();
      }
    } finally {
      tally.print(SEED);
    }
    tally.assertEachWasHit();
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
