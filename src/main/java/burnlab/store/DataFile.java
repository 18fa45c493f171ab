package burnlab.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.File;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.jooq.exception.DataAccessException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides when H2 writes its file. Neither of H2's own ways will do: its background writer loses
 * acknowledged commits in a crash, and writing at every commit costs about 50 KB of file a run. So
 * changes are written when someone is about to be told of them, and else ten times a second.
 */
final class DataFile implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DataFile.class);
  private static final long TICK_MILLIS = 100;
  private static final int TICKS_BETWEEN_COMPACTIONS = 5;
  private static final long MOST_RESERVED_BYTES = 64L << 20;

  /** H2 reuses no space sooner than this after writing it. Its own default is 45 s. */
  private static final int RETENTION_MILLIS = 1000;

  private final HikariDataSource pool;
  private final File folder;
  private final Compaction compaction = new Compaction();
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "data-file");
            thread.setDaemon(true);
            return thread;
          });
  private final AtomicLong commitsBegun = new AtomicLong();
  private final AtomicLong commitsEnded = new AtomicLong();
  private final AtomicLong commitsWritten = new AtomicLong();
  private final AtomicLong writesForced = new AtomicLong();
  private volatile MVStore store;
  private volatile long versionInHeader;
  private volatile Runnable recovery = () -> {};

  /**
   * Keeps a version that is wholly on the disk from being overwritten, so a crash can return to it.
   */
  private volatile MVStore.TxCounter onDisk;

  private long ticks;
  private boolean failing;

  @SuppressWarnings("FutureReturnValueIgnored") // A tick logs its own failures.
  DataFile(HikariDataSource pool, Path folder) {
    this.pool = pool;
    this.folder = folder.toFile();
    store = takeOver(pool);
    onDisk = store.registerVersionUsage();
    clock.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** One transaction. It is counted from before others can see it until it has ended. */
  final class Change implements AutoCloseable {
    private final MVStore begunIn = store;
    private final boolean forced;
    private boolean counted;

    Change(boolean forced) {
      this.forced = forced;
    }

    void aboutToCommit() {
      counted = true;
      commitsBegun.incrementAndGet();
    }

    @Override
    public void close() {
      if (counted) {
        commitsEnded.incrementAndGet();
        requireOpen(begunIn);
        if (forced) {
          force(begunIn);
        }
      }
    }
  }

  /** Hands the commits so far to the operating system, unless that has been done. */
  void settle() {
    if (commitsWritten.get() != commitsBegun.get()) {
      write(store);
    }
  }

  /** Puts every change so far on the disk. */
  private void force(MVStore current) {
    write(current);
    long writes = current.getFileStore().getWriteCount();
    if (writes != writesForced.get()) {
      current.sync();
      writesForced.set(writes);
    }
  }

  private void write(MVStore current) {
    long ended = commitsEnded.get();
    current.commit();
    requireOpen(current);
    long version = current.getFileStore().lastChunkVersion();
    if (version != versionInHeader) {
      H2Repairs.pointHeaderAtLastChunk(current);
      versionInHeader = version;
    }
    commitsWritten.accumulateAndGet(ended, Math::max);
  }

  /** A store that a failed write has closed ignores further commits without a word. */
  private static void requireOpen(MVStore store) {
    if (store.getPanicException() != null || store.isClosed()) {
      throw new DataAccessException(
          "The database was closed",
          new SQLException("Closed", "08003", store.getPanicException()));
    }
  }

  boolean hasSpace(long bytes) {
    long total = folder.getTotalSpace();
    long lacking = bytes + Math.min(MOST_RESERVED_BYTES, total / 10) - folder.getUsableSpace();
    if (total == 0 || lacking <= 0) {
      return true;
    }
    // Deleting frees space inside the file. Half of it is counted, since it lies in pieces.
    FileStore<?> file = store.getFileStore();
    return file.size() * (100 - file.getFillRate()) / 200 >= lacking;
  }

  void onReopening(Runnable action) {
    recovery = action;
  }

  private void tick() {
    try {
      if (store.getPanicException() != null || store.isClosed()) {
        reopen();
      }
      forceAndRelease();
      if (++ticks % TICKS_BETWEEN_COMPACTIONS == 0) {
        compaction.step(store, folder.getUsableSpace());
      }
      failing = false;
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!failing) {
        LOG.error(
            "Cannot write to {}: {}",
            folder,
            Outage.behind(e).map(Outage::getMessage).orElse(e.toString()));
      }
      failing = true;
    }
  }

  private void forceAndRelease() {
    MVStore.TxCounter earlier = onDisk;
    MVStore.TxCounter current = store.registerVersionUsage();
    force(store);
    onDisk = current;
    store.deregisterVersionUsage(earlier);
  }

  private void reopen() {
    pool.getHikariPoolMXBean().softEvictConnections();
    store = takeOver(pool);
    onDisk = store.registerVersionUsage();
    writesForced.set(-1);
    recovery.run();
    LOG.warn("Opened the database again after a failed write.");
  }

  private static MVStore takeOver(HikariDataSource pool) {
    try (Connection connection = pool.getConnection()) {
      SessionLocal session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
      MVStore store = session.getDatabase().getStore().getMvStore();
      store.setAutoCommitDelay(0); // Waits for the background writer to end.
      store.setAutoCommitDelay(-1); // No background writer, and no write at each commit.
      store.setRetentionTime(RETENTION_MILLIS);
      H2Repairs.forgetOverwrittenChunks(store);
      return store;
    } catch (SQLException e) {
      throw new DataAccessException("Cannot open the database", e);
    }
  }

  @Override
  public void close() {
    if (clock.isShutdown()) {
      return;
    }
    clock.shutdown();
    try {
      if (clock.awaitTermination(2, TimeUnit.SECONDS) && !store.isClosed()) {
        store.deregisterVersionUsage(onDisk);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
