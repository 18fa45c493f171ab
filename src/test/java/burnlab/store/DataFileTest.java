package burnlab.store;

import static burnlab.store.schema.Tables.CONTENT_CHUNK;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.Await;
import burnlab.store.h2.CheckedFile;
import burnlab.store.h2.DataFile;
import burnlab.store.h2.H2Source;
import burnlab.store.model.Content;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.store.fs.FilePath;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** These lean on H2's insides, as the code does, so that a new H2 cannot break it unnoticed. */
class DataFileTest {
  private static final int BLOCK_BYTES = 4096;

  @TempDir Path data;

  @Test
  void theFileShrinksAgainAlsoAfterACrashThatOverwroteAnEmptyChunk() throws IOException {
    Database.inFolder(data).close();
    Path file = new Location(data, null).h2File();
    crashWhileOverwritingAnEmptyChunk(file);

    try (Database database = Database.inFolder(data)) {
      Random random = new Random(1);
      List<String> ids = new ArrayList<>();
      for (int i = 0; i < 50; i++) {
        byte[] noise = new byte[200_000];
        random.nextBytes(noise);
        ids.add(database.commit(store -> store.contents().put(Content.of(noise))));
      }
      assertThat(Files.size(file)).isGreaterThan(10_000_000);
      ids.forEach(
          id ->
              database.change(
                  store ->
                      store
                          .sql()
                          .deleteFrom(CONTENT_CHUNK)
                          .where(CONTENT_CHUNK.CONTENT_ID.eq(id))
                          .execute()));
      Await.until("a small file", () -> file.toFile().length(), bytes -> bytes < 5_000_000);
    }
  }

  @Test
  void aCrashThatOverwroteAnEmptyChunkLosesNothing() throws IOException {
    Database.inFolder(data).close();
    Path file = new Location(data, null).h2File();
    crashWhileOverwritingAnEmptyChunk(file);
    long written = newestVersion(Files.readAllBytes(file));
    CheckedFile.prepareForWriting(file);
    assertThat(versionOpened(file)).isEqualTo(written);
  }

  @Test
  void aCrashBetweenWritingAChunkAndTheHeaderLosesNothing() throws Exception {
    Path file = new Location(data, null).h2File();
    Path crashed = data.resolve("crashed.mv.db");
    int tried = 0;
    try (Database database = Database.inFolder(data)) {
      Random random = new Random(1);
      for (int step = 0; step < 150; step++) {
        byte[] before = steady(file);
        long acknowledged = newestVersion(before);
        addAndDelete(database, random);
        byte[] after = steady(file);
        if (newestVersion(after) == acknowledged + 1 && after.length == before.length) {
          tried++;
          Files.write(crashed, withHeader(before, after));
          CheckedFile.open(crashed).close();
          assertThat(versionOpened(crashed)).as("killed").isGreaterThanOrEqualTo(acknowledged);
          Files.write(crashed, withHeader(after, before));
          CheckedFile.prepareForWriting(crashed);
          assertThat(versionOpened(crashed)).as("power cut").isGreaterThanOrEqualTo(acknowledged);
        }
        if (step % 50 == 49) {
          Thread.sleep(1100); // Only then is space reused.
        }
      }
    }
    assertThat(tried).isPositive();
  }

  private static void addAndDelete(Database database, Random random) {
    byte[] noise = new byte[1 + random.nextInt(9000)];
    random.nextBytes(noise);
    database.change(
        store -> {
          store.sql().deleteFrom(CONTENT_CHUNK).execute();
          store.contents().put(Content.of(noise));
        });
  }

  private static byte[] steady(Path file) throws IOException {
    byte[] first = Files.readAllBytes(file);
    return Arrays.equals(first, Files.readAllBytes(file)) ? first : steady(file);
  }

  private static byte[] withHeader(byte[] header, byte[] body) {
    byte[] mixed = body.clone();
    System.arraycopy(header, 0, mixed, 0, 2 * BLOCK_BYTES);
    return mixed;
  }

  private static long newestVersion(byte[] file) {
    return Pattern.compile("chunk:\\w+,[^\n]*?version:(\\w+),fletcher")
        .matcher(new String(file, ISO_8859_1))
        .results()
        .mapToLong(footer -> Long.parseLong(footer.group(1), 16))
        .max()
        .orElseThrow();
  }

  private static long versionOpened(Path file) {
    try (MVStore store = new MVStore.Builder().fileName(file.toString()).readOnly().open()) {
      return store.getCurrentVersion();
    }
  }

  @Test
  void spaceIsStillReusedAfterAFailedFsync() throws IOException {
    Database.inFolder(data).close();
    FilePath.register(new FailingSync());
    HikariConfig config = new HikariConfig();
    config.setDataSource(H2Source.forServing("failing-sync:" + data.resolve("burnlab")));
    try (HikariDataSource pool = new HikariDataSource(config);
        DataFile file = new DataFile(pool, data)) {
      Store store = new Store(DSL.using(pool, SQLDialect.H2));
      FailingSync.NEXT.set(true);
      file.change(() -> store.accounts().insert("Ada", "hash", true));
      Await.until("the failure", () -> !FailingSync.NEXT.get());

      byte[] noise = new byte[10_000_000];
      new Random(1).nextBytes(noise);
      file.commit(() -> store.contents().put(Content.of(noise)));
      file.commit(() -> store.sql().deleteFrom(CONTENT_CHUNK).execute());
      Path stored = new Location(data, null).h2File();
      Await.until("a small file", () -> stored.toFile().length(), bytes -> bytes < 5_000_000);
    }
  }

  @Test
  void moreThanTheDiskHoldsIsRefusedBeforehand() {
    try (Database database = Database.inFolder(data)) {
      database.requireSpace(1000);
      assertThatThrownBy(() -> database.requireSpace(2 * data.toFile().getTotalSpace()))
          .hasMessageContaining("disk is full");
    }
  }

  private static void crashWhileOverwritingAnEmptyChunk(Path file) throws IOException {
    MVStore store = new MVStore.Builder().fileName(file.toString()).autoCommitDisabled().open();
    for (int version = 1; version <= 10; version++) {
      store.setStoreVersion(version);
      store.commit();
    }
    Map<String, String> empty =
        store.getLayoutMap().values().stream()
            .filter(entry -> entry.contains("livePages:0,"))
            .map(DataUtils::parseMap)
            .max(Comparator.comparing(chunk -> Long.parseLong(chunk.get("version"), 16)))
            .orElseThrow();
    store.closeImmediately();
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
      bytes.seek(Long.parseLong(empty.get("block"), 16) * BLOCK_BYTES);
      bytes.write(new byte[Integer.parseInt(empty.get("len"), 16) * BLOCK_BYTES]);
    }
  }
}
