package burnlab.store.backup;

import burnlab.store.backup.BackupFolder.Saved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Saves the lab once a day if it differs from the last such backup, and keeps the newest few. */
public final class DailyBackups {
  /** Twice what H2 keeps free, so that a backup never makes the lab refuse work. */
  static final long RESERVED_BYTES = 128L << 20;

  private static final Logger LOG = LoggerFactory.getLogger(DailyBackups.class);
  private static final Duration DAY = Duration.ofDays(1);

  private static final Duration RETRY = Duration.ofHours(1);

  private final DataSource database;
  private final BackupFolder folder;
  private final LongSupplier usableBytes;

  private volatile int kept;
  private volatile String failure = "";
  private Instant nextTry = Instant.MIN;

  /**
   * What the admin is shown.
   *
   * @param kept 0 if daily backups are off
   * @param failure why the last attempt failed; empty if it did not
   */
  public record State(int kept, Optional<Saved> latest, String failure) {}

  public DailyBackups(DataSource database, BackupFolder folder) {
    this(database, folder, () -> folder.path().toFile().getUsableSpace());
  }

  DailyBackups(DataSource database, BackupFolder folder, LongSupplier usableBytes) {
    this.database = database;
    this.folder = folder;
    this.usableBytes = usableBytes;
  }

  public State state() {
    return new State(kept, folder.latest(), failure);
  }

  public void keep(int count) {
    kept = count;
  }

  public boolean due(Instant now) {
    // A backup dated in the future, by a clock that was wrong, must not put off the others.
    return kept > 0
        && !now.isBefore(nextTry)
        && folder.all(BackupFolder.DAILY).stream()
            .noneMatch(it -> Duration.between(it.time(), now).abs().compareTo(DAY) < 0);
  }

  /** {@code check} runs before each write to the backup, and stops it by throwing. */
  public State save(Instant now, Runnable check) {
    List<Saved> earlier = new ArrayList<>(folder.all(BackupFolder.DAILY));
    try {
      if (!earlier.isEmpty() || Restore.holdsWork(database)) {
        nextTry = now.plus(RETRY);
        rotate(now, earlier, check);
        nextTry = now.plus(DAY); // Finding the lab unchanged costs as much as saving it.
      }
      failure = "";
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (failure.isEmpty()) {
        LOG.warn("The daily backup was not saved, and will be tried again: {}", e.getMessage());
      }
      failure = String.valueOf(e.getMessage());
    }
    return state();
  }

  private void rotate(Instant now, List<Saved> earlier, Runnable check) throws IOException {
    Saved last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
    if (last != null) {
      makeRoom(earlier, last.bytes());
    }
    Path file =
        folder.saveUnlessSaved(
            BackupFolder.DAILY,
            now,
            database,
            () -> {
              check.run();
              requireRoom();
            });
    while (last != null && !file.equals(last.file()) && earlier.size() >= kept) {
      Files.deleteIfExists(earlier.remove(0).file());
    }
  }

  /** Gives up the oldest backups, but never the last one, and only if that makes enough room. */
  private void makeRoom(List<Saved> earlier, long bytes) throws IOException {
    long lacking = bytes + RESERVED_BYTES - usableBytes.getAsLong();
    if (lacking <= earlier.stream().mapToLong(Saved::bytes).sum() - bytes) {
      while (lacking > 0) {
        lacking -= earlier.get(0).bytes();
        Files.deleteIfExists(earlier.remove(0).file());
      }
    }
  }

  private void requireRoom() throws IOException {
    if (usableBytes.getAsLong() < RESERVED_BYTES) {
      throw new IOException("There is too little space in " + folder.path() + ".");
    }
  }
}
