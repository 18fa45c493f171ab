package burnlab.store.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import burnlab.store.model.PlainBytes;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RootReference;
import org.h2.mvstore.type.ObjectDataType;
import org.h2.store.fs.FilePath;
import org.jooq.DataType;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Shows in bare H2 each fault that Burnlab works around. A test fails once H2 has mended its fault,
 * and says what can then be deleted.
 */
class H2FaultsTest {
  private static final String SETTINGS =
      ";DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;TRACE_LEVEL_FILE=0;MAX_COMPACT_TIME=0";
  private static final String READ_ONLY = ";ACCESS_MODE_DATA=r";
  private static final int ROWS = 2000;
  private static final int COMMITS = 40;
  private static final int BLOCK = 4096;

  @TempDir Path folder;
  private int databases;

  @BeforeAll
  static void registerFileSystem() {
    FilePath.register(new CrashImages());
  }

  @Test
  void anInterruptedCommitStaysHalfVisible() throws Exception {
    byte[] image = killedInCommit();
    try (Connection db = connect(restore(image))) {
      assertThat(number(db, "select count(k) from t use index ()"))
          .as("If H2 shows all rows, delete H2Repairs.finishInterruptedCommits")
          .isStrictlyBetween(0L, (long) ROWS);
    }
    try (Connection db = H2Source.forServing(restore(image)).getConnection()) {
      assertThat(number(db, "select count(k) from t use index ()")).isEqualTo(ROWS);
      assertThat(number(db, "select count(k) from t where k >= 0")).isEqualTo(ROWS);
    }
  }

  /** H2 recovers a small one in memory, but tries to write while it recovers a large one. */
  @Test
  void readOnlyModeCannotOpenAFileKilledInALargeTransaction() throws Exception {
    String database = newDatabase();
    byte[] image;
    try (Connection db = open(database + ";COMPRESS=TRUE")) {
      // Twice what H2 leaves unsaved, since it counts two bytes a character.
      int padding = H2Source.storeOf(db).getAutoCommitMemory() / ROWS;
      limitUnsavedBytes(db, 1 << 28); // Only for speed.
      run(db, "create table t(n int, padding varchar)");
      write(db, "insert into t select x, space(" + padding + ")" + upTo(ROWS));
      db.setAutoCommit(false);
      write(db, "delete from t");
      image = Files.readAllBytes(file(database));
      run(db, "shutdown immediately");
    }
    String killed = restore(image);
    assertThat(catchThrowable(() -> connect(killed + READ_ONLY).close()))
        .as("If H2 opens it, CheckedFile needs Overlay only for ChunkScan, H2Repairs and salvage")
        .hasStackTraceContaining("This store is read-only");
  }

  @Test
  void aKillLosesEarlierCommitsWhileTheHeaderLags() throws Exception {
    assertThat(killsThatLoseCommits(store -> {}))
        .as("If no kill loses a commit, DataFile need not call H2Repairs.pointHeaderAtLastChunk")
        .isPositive();
    assertThat(killsThatLoseCommits(H2Repairs::pointHeaderAtLastChunk)).isZero();
  }

  private int killsThatLoseCommits(Consumer<MVStore> afterWrite) throws Exception {
    int losses = 0;
    try (Connection db = openCounter(newDatabase())) {
      for (int written = 0; written < COMMITS; written++) {
        for (byte[] image : CrashImages.during(() -> count(db))) {
          losses += counterIn(restore(image)) < written ? 1 : 0;
        }
        afterWrite.accept(H2Source.storeOf(db));
      }
    }
    return losses;
  }

  @Test
  void aStaleHeaderHidesTheNewestState() throws Exception {
    String database = newDatabase();
    int hidden = 0;
    try (Connection db = openCounter(database)) {
      byte[] first = Files.readAllBytes(file(database));
      for (int written = 1; written <= COMMITS; written++) {
        count(db);
        // The old header breaks the trail, whether or not H2 still lets it lag.
        byte[] image = Files.readAllBytes(file(database));
        System.arraycopy(first, 0, image, 0, 2 * BLOCK);
        if (counterIn(restore(image)) < written) {
          hidden++;
          String repaired = restore(image);
          ChunkScan.repairHeader(file(repaired).toString());
          assertThat(counterIn(repaired)).isEqualTo(written);
        }
      }
    }
    assertThat(hidden)
        .as("If H2 always finds the newest state, ChunkScan need not repair the header")
        .isPositive();
  }

  @Test
  void anOverwrittenEmptyChunkStopsAllFreeing() throws Exception {
    String database = newDatabase();
    byte[] image;
    try (Connection db = openCounter(database)) {
      for (int i = 0; i < COMMITS; i++) {
        count(db);
      }
      image = Files.readAllBytes(file(database));
      // Spoils the empty chunks, as does a write that reuses their space and is cut short.
      for (Chunk<?> chunk : chunks(H2Source.storeOf(db))) {
        if (chunk.maxLenLive == 0) {
          Arrays.fill(image, (int) chunk.block * BLOCK, (int) (chunk.block + 1) * BLOCK, (byte) 0);
        }
      }
    }
    assertThat(chunksAfterCounting(image, store -> {}))
        .as("If H2 frees chunks again, delete H2Repairs.forgetOverwrittenChunks")
        .isGreaterThanOrEqualTo(COMMITS);
    assertThat(chunksAfterCounting(image, H2Repairs::forgetOverwrittenChunks))
        .isLessThan(COMMITS / 2);
  }

  private int chunksAfterCounting(byte[] image, Consumer<MVStore> repair) throws Exception {
    try (Connection db = openReusingSpace(restore(image))) {
      repair.accept(H2Source.storeOf(db));
      for (int i = 0; i < COMMITS; i++) {
        count(db);
      }
      return chunks(H2Source.storeOf(db)).size();
    }
  }

  /**
   * When a commit empties one of a node's two leaves, CommitDecisionMaker puts a copy of the other
   * in the node's place, and never counts the original off.
   */
  @Test
  void aReplacedIndexPageKeepsItsChunkForEver() throws Exception {
    try (Connection db = openReusingSpace(newDatabase())) {
      MVStore store = H2Source.storeOf(db);
      run(db, "create table t(id int primary key, k int unique, padding varchar)");
      for (int i = 0; i < COMMITS; i++) {
        // The index gets two leaves. Its order is not the table's, so that only it loses a page.
        write(db, "insert into t select x, mod(x * 7, 60), space(200)" + upTo(60));
        write(db, "delete from t where k < 29"); // Exactly the first leaf.
        write(db, "delete from t");
      }
      assertThat(chunks(store).size())
          .as("If an empty table keeps few chunks, delete LostChunks")
          .isGreaterThanOrEqualTo(COMMITS);

      LostChunks lost = new LostChunks(store);
      for (int i = 0; i < 10; i++) {
        lost.free();
        store.setStoreVersion(i);
        store.commit();
      }
      assertThat(chunks(store).size()).isLessThan(COMMITS / 2);
    }
  }

  @Test
  void aTransactionDuringAWriteIsSavedInPart() throws Exception {
    String database = newDatabase();
    try (Connection db = open(database)) {
      MVStore store = H2Source.storeOf(db);
      // H2 saves maps in the order of their making.
      run(db, "create table a(n int)");
      Interlude between = store.openMap("between", Interlude.builder());
      write(db, "create table b(n int)");
      between.put(1, 1);
      between.next = () -> run(db, "begin; insert into a values 1; insert into b values 1; commit");
      store.commit();
      try (Connection crashed = connect(restore(Files.readAllBytes(file(database))))) {
        assertThat(number(crashed, "select count(n) from a"))
            .as(
                "If both tables agree, delete SingleWriterSource and let DataFile's writers overlap")
            .isNotEqualTo(number(crashed, "select count(n) from b"));
      }
    }
  }

  /** Stands in for a second thread: does some work when H2 comes to save this map. */
  private static final class Interlude extends MVMap<Object, Object> {
    CrashImages.Work next = () -> {};

    Interlude(Map<String, Object> config) {
      super(config, new ObjectDataType(), new ObjectDataType());
    }

    static MapBuilder<Interlude, Object, Object> builder() {
      return new BasicBuilder<>() {
        @Override
        protected Interlude create(Map<String, Object> config) {
          return new Interlude(config);
        }
      };
    }

    @Override
    public RootReference<Object, Object> flushAndGetRoot() {
      CrashImages.Work work = next;
      next = () -> {};
      try {
        work.run();
      } catch (SQLException e) {
        throw new IllegalStateException(e);
      }
      return super.flushAndGetRoot();
    }
  }

  @Test
  void commitsAreEitherNotWrittenOrWrittenOneByOne() throws Exception {
    String advice = "If H2 writes commits in groups before it returns, DataFile need not schedule";
    String database = newDatabase();
    // So long a delay that the background writer's turn never comes.
    try (Connection db = connect(database + ";WRITE_DELAY=3600000")) {
      run(db, "create table t(n int) as select 0; checkpoint sync; update t set n = 1");
      assertThat(counterIn(restore(Files.readAllBytes(file(database))))).as(advice).isZero();

      run(db, "set write_delay 0");
      long before = Files.size(file(database));
      for (int i = 0; i < COMMITS; i++) {
        run(db, "update t set n = n + 1");
      }
      assertThat(Files.size(file(database)) - before).as(advice).isGreaterThan(COMMITS * BLOCK / 2);
    }
  }

  @Test
  void bytesBoundAsABlobAreWrittenThreeTimes() throws Exception {
    assertThat(copiesWritten(SQLDataType.BLOB))
        .as("If the bytes are written once, delete PlainBytes and its forcedType in pom.xml")
        .isGreaterThan(1);
    assertThat(copiesWritten(SQLDataType.BLOB.asConvertedDataType(new PlainBytes()))).isOne();
  }

  private long copiesWritten(DataType<byte[]> type) throws Exception {
    byte[] bytes = new byte[256 << 10];
    new Random(1).nextBytes(bytes);
    String database = newDatabase();
    try (Connection db = open(database)) {
      run(db, "create table t(bytes bytea)");
      DSL.using(db, SQLDialect.H2)
          .insertInto(DSL.table("t"))
          .set(DSL.field("bytes", type), bytes)
          .execute();
      H2Source.storeOf(db).commit();
      return Files.size(file(database)) / bytes.length;
    }
  }

  @Test
  void anInterruptedThreadClosesTheDatabaseForEveryone() throws Exception {
    assertThat(failureAfterInterrupt("file:"))
        .as("If the other connection still works, Location need not use \"async:\"")
        .isInstanceOf(SQLException.class);
    assertThat(failureAfterInterrupt("async:")).isNull();
  }

  private Throwable failureAfterInterrupt(String scheme) throws Exception {
    String database = scheme + newDatabase();
    Connection interrupted = connect(database);
    try (Connection other = connect(database)) {
      run(other, "create table t(n int)");
      Thread.currentThread().interrupt();
      try (interrupted) {
        run(interrupted, "insert into t values 1");
      } catch (SQLException e) {
        // It may well fail itself.
      } finally {
        Thread.interrupted();
      }
      return catchThrowable(() -> run(other, "insert into t values 2"));
    }
  }

  /** The file as H2 writes it while it makes the rows of a commit visible. */
  private byte[] killedInCommit() throws Exception {
    try (Connection db = open("images:" + newDatabase())) {
      run(db, "create table t(id int primary key, k int unique)");
      db.setAutoCommit(false);
      write(db, "insert into t select x, x" + upTo(ROWS));
      limitUnsavedBytes(db, 32 << 10);
      List<byte[]> images = CrashImages.during(db::commit);
      return images.get(images.size() / 2);
    }
  }

  /** H2 writes whenever this much is unsaved. Its own limit is up to 19 MB, and has no setting. */
  private static void limitUnsavedBytes(Connection db, int bytes) throws Exception {
    Field limit = MVStore.class.getDeclaredField("autoCommitMemory");
    limit.setAccessible(true);
    limit.setInt(H2Source.storeOf(db), bytes);
  }

  private static Connection openCounter(String database) throws SQLException {
    Connection db = openReusingSpace("images:" + database);
    write(db, "create table t(n int, padding varchar) as select 0, ''");
    return db;
  }

  /** Chunks of several sizes make H2 write now at the file's end, now into a gap. */
  private static void count(Connection db) throws SQLException {
    write(db, "update t set n = n + 1, padding = space(mod(n * n, 7) * 3000)");
  }

  private static long counterIn(String database) throws SQLException {
    try (Connection db = connect(database + READ_ONLY)) {
      return number(db, "select n from t");
    }
  }

  private static List<Chunk<?>> chunks(MVStore store) {
    return store.getLayoutMap().entrySet().stream()
        .filter(entry -> entry.getKey().startsWith("chunk."))
        .<Chunk<?>>map(entry -> store.getFileStore().createChunk(entry.getValue()))
        .toList();
  }

  /** Writes only when told to and never reuses space, so that no clock has a say. */
  private static Connection open(String database) throws SQLException {
    Connection db = connect(database);
    H2Source.storeOf(db).setAutoCommitDelay(-1);
    H2Source.storeOf(db).setRetentionTime(Integer.MAX_VALUE);
    return db;
  }

  private static Connection openReusingSpace(String database) throws SQLException {
    Connection db = open(database);
    H2Source.storeOf(db).setRetentionTime(0);
    return db;
  }

  private static String upTo(int last) {
    return " from system_range(1, " + last + ") r(x)";
  }

  private static Connection connect(String database) throws SQLException {
    // A delay would start the background writer.
    String delay = database.contains("WRITE_DELAY") ? "" : ";WRITE_DELAY=0";
    return DriverManager.getConnection("jdbc:h2:" + database + delay + SETTINGS, "", "");
  }

  private String newDatabase() {
    return folder.resolve("db" + ++databases).toString();
  }

  private String restore(byte[] image) throws IOException {
    String database = newDatabase();
    Files.write(file(database), image);
    return database;
  }

  private static Path file(String database) {
    return Path.of(database + ".mv.db");
  }

  private static void write(Connection db, String sql) throws SQLException {
    run(db, sql);
    H2Source.storeOf(db).commit();
  }

  private static void run(Connection db, String sql) throws SQLException {
    try (Statement statement = db.createStatement()) {
      statement.execute(sql);
    }
  }

  private static long number(Connection db, String query) throws SQLException {
    try (Statement statement = db.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      row.next();
      return row.getLong(1);
    }
  }
}
