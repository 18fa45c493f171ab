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

  /** Space is reused this long after it is freed, by when what replaced it is on the disk. */
  private static final int RETENTION_MILLIS = 1000;

  private final HikariDataSource pool;
  private final File folder;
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
  private volatile Runnable recovery = () -> {};
  private long ticks;
  private boolean failing;

  @SuppressWarnings("FutureReturnValueIgnored") // A tick logs its own failures.
  DataFile(HikariDataSource pool, Path folder) {
    this.pool = pool;
    this.folder = folder.toFile();
    store = takeOver(pool);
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
      force(store);
      if (++ticks % TICKS_BETWEEN_COMPACTIONS == 0) {
        Compaction.step(store, folder.getUsableSpace());
        force(store);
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

  private void reopen() {
    pool.getHikariPoolMXBean().softEvictConnections();
    store = takeOver(pool);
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
      return store;
    } catch (SQLException e) {
      throw new DataAccessException("Cannot open the database", e);
    }
  }

  @Override
  public void close() {
    clock.shutdown();
    try {
      if (!clock.awaitTermination(2, TimeUnit.SECONDS)) {
        LOG.warn("Closing the database during a write.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
