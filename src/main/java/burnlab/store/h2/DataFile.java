package burnlab.store.h2;

import burnlab.store.model.Outage;
import com.zaxxer.hikari.HikariDataSource;
import java.io.File;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.jooq.exception.DataAccessException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides when H2 writes its file. Neither of H2's own ways will do: its background writer loses
 * acknowledged commits in a crash, and writing at every commit costs about 50 KB of file a run. So
 * changes are written when someone is about to be told of them, and else ten times a second.
 *
 * <p>Whatever changes or writes the database holds one lock; reading does not. H2 saves its tables
 * one after another, so a change made meanwhile can be saved in part, and a crash would keep it so.
 */
public final class DataFile implements AutoCloseable {
  public static final String SUFFIX = ".mv.db";

  private static final Logger LOG = LoggerFactory.getLogger(DataFile.class);
  private static final long TICK_MILLIS = 100;
  private static final long RECHECK_MILLIS = 50;
  private static final int TICKS_BETWEEN_COMPACTIONS = 5;
  private static final long MAX_RESERVED_BYTES = 64L << 20;

  /** H2 reuses no space sooner than this after writing it. Its own default is 45 s. */
  private static final int RETENTION_MILLIS = 1000;

  private final HikariDataSource pool;
  private final File folder;
  private final Ballast ballast;
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "data-file");
            thread.setDaemon(true);
            return thread;
          });
  private final ReentrantLock writeLock = new ReentrantLock(true);
  private final AtomicLong writesForced = new AtomicLong();
  private volatile MVStore store;
  private volatile boolean unwritten;
  private long versionInHeader;
  private volatile Runnable recovery = () -> {};

  /**
   * Keeps a version that is wholly on the disk from being overwritten, so a crash can return to it.
   */
  private final AtomicReference<MVStore.TxCounter> onDisk = new AtomicReference<>();

  private Compaction compaction;
  private long ticks;
  private boolean failing;

  @SuppressWarnings("FutureReturnValueIgnored") // A tick logs its own failures.
  public DataFile(HikariDataSource pool, Path folder) {
    this.pool = pool;
    this.folder = folder.toFile();
    ballast = new Ballast(folder);
    store = takeOver(pool);
    onDisk.set(store.registerVersionUsage());
    compaction = new Compaction(store);
    clock.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Runs a transaction, and puts it on the disk. */
  public <T> T commit(Supplier<T> transaction) {
    MVStore current;
    T outcome;
    writeLock.lock();
    try {
      ballast.dropIfDiskIsFull();
      reopenIfClosed();
      flush(); // So that no page has to wait for this one.
      current = store;
      outcome = transaction.get();
      write(current);
    } finally {
      writeLock.unlock();
    }
    force(current);
    return outcome;
  }

  /** Runs a short transaction, and leaves it to be written with others. */
  public <T> T change(Supplier<T> transaction) {
    writeLock.lock();
    try {
      reopenIfClosed();
      unwritten = true;
      return transaction.get();
    } finally {
      writeLock.unlock();
    }
  }

  public DataSource singleWriter() {
    return new SingleWriterSource(pool, writeLock);
  }

  /** Hands the changes so far to the operating system, unless that has been done. */
  public void flush() {
    try {
      while (unwritten) {
        // Whoever has the write lock may write them meanwhile.
        if (writeLock.tryLock(RECHECK_MILLIS, TimeUnit.MILLISECONDS)) {
          try {
            write(store);
          } finally {
            writeLock.unlock();
          }
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new DataAccessException("Interrupted while waiting to write", e);
    }
  }

  /** Needs the write lock. */
  private void write(MVStore current) {
    current.commit();
    requireOpen(current);
    long version = current.getFileStore().lastChunkVersion();
    if (version != versionInHeader) {
      H2Repairs.pointHeaderAtLastChunk(current);
      versionInHeader = version;
    }
    unwritten = false;
  }

  /** Puts what has been written on the disk. */
  private void force(MVStore current) {
    long writes = current.getFileStore().getWriteCount();
    if (writes != writesForced.get()) {
      current.sync();
      writesForced.set(writes);
    }
  }

  /** A store that a failed write has closed ignores further commits without a word. */
  private static void requireOpen(MVStore store) {
    if (store.getPanicException() != null || store.isClosed()) {
      throw new DataAccessException(
          "The database was closed",
          new SQLException("Closed", "08003", store.getPanicException()));
    }
  }

  public boolean hasSpace(long bytes) {
    long total = folder.getTotalSpace();
    long lacking = bytes + Math.min(MAX_RESERVED_BYTES, total / 10) - folder.getUsableSpace();
    if (total == 0 || lacking <= 0) {
      return true;
    }
    // Deleting frees space inside the file. Half of it is counted, since it lies in pieces.
    FileStore<?> file = store.getFileStore();
    return file.size() * (100 - file.getFillRate()) / 200 >= lacking;
  }

  public void onReopening(Runnable action) {
    recovery = action;
  }

  private void tick() {
    try {
      writeAndCompact();
      failing = false;
      if (ticks % TICKS_BETWEEN_COMPACTIONS == 0) {
        ballast.restore();
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!failing) {
        LOG.error("Cannot write to {}: {}", folder, Outage.describe(e));
      }
      failing = true;
    }
  }

  private void writeAndCompact() {
    MVStore written;
    MVStore.TxCounter earlier;
    MVStore.TxCounter current;
    writeLock.lock();
    try {
      reopenIfClosed();
      earlier = onDisk.get();
      if (++ticks % TICKS_BETWEEN_COMPACTIONS == 0) {
        compaction.step(folder.getUsableSpace());
      }
      written = store;
      write(written);
      current = written.registerVersionUsage();
    } finally {
      writeLock.unlock();
    }
    try {
      force(written);
    } catch (RuntimeException e) {
      written.deregisterVersionUsage(current); // Else no space would ever be reused.
      throw e;
    }
    // It fails if the file was opened anew meanwhile.
    if (onDisk.compareAndSet(earlier, current)) {
      written.deregisterVersionUsage(earlier);
    }
  }

  /** Needs the write lock, so that nothing changes the file before its writing is taken over. */
  private void reopenIfClosed() {
    if (store.getPanicException() == null && !store.isClosed()) {
      return;
    }
    pool.getHikariPoolMXBean().softEvictConnections();
    store = takeOver(pool);
    onDisk.set(store.registerVersionUsage());
    compaction = new Compaction(store);
    writesForced.set(-1);
    recovery.run();
    LOG.warn("Opened the database again after a failed write.");
  }

  private static MVStore takeOver(HikariDataSource pool) {
    try (Connection connection = pool.getConnection()) {
      MVStore store = H2Source.storeOf(connection);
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
        if (folder.getUsableSpace() < MAX_RESERVED_BYTES) {
          // H2 would compact as it closes, and take the room that the next start needs.
          flush();
          force(store);
          store.closeImmediately();
        } else {
          store.deregisterVersionUsage(onDisk.get());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      LOG.error("Cannot write to {}: {}", folder, Outage.describe(e));
    }
  }
}
