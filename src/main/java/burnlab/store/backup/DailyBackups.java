package burnlab.store.backup;

import burnlab.store.backup.BackupFolder.Saved;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Saves the lab once a day if it differs from the last such backup, and keeps the newest few. */
public final class DailyBackups implements AutoCloseable {
  /** Twice what H2 keeps free, so that a backup never makes the lab refuse work. */
  static final long RESERVED_BYTES = 128L << 20;

  private static final Logger LOG = LoggerFactory.getLogger(DailyBackups.class);
  private static final Duration DAY = Duration.ofDays(1);

  private static final Duration RETRY = Duration.ofHours(1);
  private static final long SECONDS_BETWEEN_LOOKS = 10;

  private final DataSource database;
  private final BackupFolder folder;
  private final LongSupplier usableBytes;
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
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

  @SuppressWarnings("FutureReturnValueIgnored") // An attempt logs its own failure.
  public void start(int count) {
    kept = count;
    if (count > 0) {
      clock.scheduleWithFixedDelay(
          () -> saveIfDue(Instant.now(), count),
          SECONDS_BETWEEN_LOOKS,
          SECONDS_BETWEEN_LOOKS,
          TimeUnit.SECONDS);
    }
  }

  public State state() {
    return new State(kept, folder.latest(), failure);
  }

  void saveIfDue(Instant now, int count) {
    List<Saved> earlier = new ArrayList<>(folder.all().stream().filter(Saved::daily).toList());
    // A backup dated in the future, by a clock that was wrong, must not put off the others.
    if (now.isBefore(nextTry)
        || earlier.stream()
            .anyMatch(it -> Duration.between(it.time(), now).abs().compareTo(DAY) < 0)) {
      return;
    }
    try {
      if (!earlier.isEmpty() || Restore.holdsWork(database)) {
        nextTry = now.plus(RETRY);
        save(now, earlier, count);
        nextTry = now.plus(DAY); // Finding the lab unchanged costs as much as saving it.
      }
      failure = "";
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (failure.isEmpty() && !clock.isShutdown()) {
        LOG.warn("The daily backup failed, and will be tried again: {}", e.getMessage());
      }
      failure = String.valueOf(e.getMessage());
    }
  }

  private void save(Instant now, List<Saved> earlier, int count) throws IOException {
    Path file = folder.next(BackupFolder.DAILY, now);
    Saved last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
    if (last != null) {
      makeRoom(earlier, last.bytes());
    }
    Backup.write(database, file, this::requireRoom);
    if (last != null && sameTables(last.file(), file)) {
      Files.delete(file);
      return;
    }
    while (earlier.size() >= count) {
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

  private static boolean sameTables(Path earlier, Path later) {
    try {
      Restore.open(earlier).close(); // One that has rotted stands for nothing.
      return checksums(earlier).equals(checksums(later));
    } catch (IOException damaged) {
      return false;
    }
  }

  private static Map<String, List<Long>> checksums(Path backup) throws IOException {
    try (ZipFile zip = new ZipFile(backup.toFile())) {
      return zip.stream()
          .filter(entry -> !entry.getName().equals(Manifest.FILE))
          .collect(Collectors.toMap(ZipEntry::getName, it -> List.of(it.getCrc(), it.getSize())));
    }
  }

  @Override
  public void close() {
    clock.shutdownNow();
  }
}
