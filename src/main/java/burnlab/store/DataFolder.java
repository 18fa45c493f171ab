package burnlab.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import burnlab.store.backup.BackupFolder;
import burnlab.store.backup.Restore;
import burnlab.store.h2.Ballast;
import burnlab.store.h2.CheckedFile;
import burnlab.store.h2.DataFile;
import burnlab.store.h2.H2Source;
import burnlab.store.model.Outage;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Function;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * H2's folder, locked while its database is checked, created, upgraded or restored. H2 cannot roll
 * back a change of tables, so each is made in a draft, which replaces the database by one rename.
 */
final class DataFolder implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(DataFolder.class);
  private static final String DRAFT = "burnlab-draft";

  /** The draft, the tables that are rebuilt in it, and the backup. */
  private static final int UPGRADE_COPIES = 4;

  private final Location location;
  private final Path file;
  private final Path draft;
  private final FileChannel lock;

  @FunctionalInterface
  interface Work {
    void doIn(DataSource draft) throws IOException;
  }

  DataFolder(Location location) throws IOException {
    this.location = location;
    file = location.h2File();
    draft = location.folder().resolve(DRAFT + DataFile.SUFFIX);
    BackupFolder.createPrivately(location.folder());
    new Ballast(location.folder()).dropIfDiskIsFull();
    lock = FileChannel.open(location.folder().resolve("burnlab.lock"), CREATE, WRITE);
    try {
      if (lock.tryLock() == null) {
        throw new OverlappingFileLockException();
      }
      Files.deleteIfExists(draft);
    } catch (IOException | OverlappingFileLockException e) {
      lock.close();
      throw location.explain(e);
    }
  }

  /** Opens the database for reading, or says why it cannot be trusted and what to do. */
  static CheckedFile check(Location location) throws IOException {
    try {
      return CheckedFile.open(location.h2File());
    } catch (OverlappingFileLockException inUse) {
      throw location.explain(inUse);
    } catch (CheckedFile.Damaged damage) {
      throw damaged(location, damage);
    }
  }

  /** Leaves a whole database with the latest schema, or else the file as it was. */
  void prepare(Function<DataSource, Migrations> migrationsOf) throws IOException {
    if (Files.exists(file)) {
      try (CheckedFile checked = check(location)) {
        Migrations migrations = migrationsOf.apply(checked.database());
        migrations.refuseNewer("database", migrations.stored());
        if (migrations.current()) {
          checked.close();
          CheckedFile.prepareForWriting(file);
          return;
        } else if (migrations.stored() != Migrations.NONE) {
          upgradeDraft(checked, migrationsOf);
          // Last, so that an upgrade that fails leaves nothing behind.
          migrations.backUpIfOlder(location);
          checked.close();
          install();
          return;
        } else if (Restore.holdsWork(checked.database())) {
          throw refusal(location, "has lost the record of its tables' version");
        }
      }
    }
    if (location.backups().latest().isPresent()) {
      throw refusal(location, "is missing or empty, though the folder has backups of a lab");
    }
    inDraft(database -> migrationsOf.apply(database).migrateToLatest());
    if (Files.exists(file)) {
      Path kept = file.resolveSibling(file.getFileName() + ".unfinished-" + BackupFolder.now());
      Files.move(file, kept);
      LOG.warn("The first start here was cut short and stored nothing. Its file is {}.", kept);
    }
    install();
  }

  private void upgradeDraft(CheckedFile checked, Function<DataSource, Migrations> migrationsOf)
      throws IOException {
    try {
      checked.copyTo(draft);
      CheckedFile.prepareForWriting(draft);
      inDraft(database -> migrationsOf.apply(database).migrateToLatest());
    } catch (IOException | RuntimeException e) {
      if (Outage.behind(e).filter(Outage::diskIsFull).isEmpty()) {
        throw e;
      }
      throw new Outage(
          "The disk is too full to upgrade "
              + file
              + ". That needs room for a copy, which may grow, and for a backup: free about "
              + (1 + UPGRADE_COPIES * Files.size(file) / 1_000_000)
              + " MB. Nothing was changed.",
          e);
    }
  }

  /** Makes a new database in place of one that holds no work. */
  void create(Work work) throws IOException {
    if (Files.exists(file)) {
      try (CheckedFile checked = check(location)) {
        Backups.refuseOverwriting(checked.database(), location);
      }
    }
    inDraft(work);
    try {
      CheckedFile.open(draft).close();
    } catch (CheckedFile.Damaged damage) {
      throw new Outage(
          "Nothing was restored, because the lab would not start: " + damage.getMessage() + ".",
          damage);
    }
    install();
  }

  private void inDraft(Work work) throws IOException {
    DataSource database = H2Source.forMigrating("file:" + draft.resolveSibling(DRAFT));
    try (Connection keptOpen = database.getConnection()) {
      work.doIn(database);
      keptOpen.createStatement().execute("checkpoint sync"); // Closing would hide a failed write.
    } catch (SQLException e) {
      throw location.explain(e);
    }
    CheckedFile.prepareForWriting(draft);
  }

  private void install() throws IOException {
    Files.move(draft, file, ATOMIC_MOVE);
    BackupFolder.sync(location.folder());
  }

  private static Outage damaged(Location location, CheckedFile.Damaged damage) {
    return refusal(
        location,
        "is damaged: "
            + damage.getMessage()
            + ". A power cut, a failing disk or an incomplete copy can do that. To save the newest"
            + " state that is whole, run \"burnlab backup salvaged.zip --salvage --data "
            + location
            + "\"");
  }

  private static Outage refusal(Location location, String finding) {
    String latest =
        location
            .backups()
            .latest()
            .map(backup -> "The latest backup is " + backup.file() + ".")
            .orElse("This folder holds no backup.");
    return new Outage(
        "The database "
            + location.h2File()
            + " "
            + finding
            + ". Nothing was changed. Restore a backup with \"burnlab restore FILE --data"
            + " NEW-FOLDER\", and serve that folder. "
            + latest,
        null);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      Files.deleteIfExists(draft);
    }
  }
}
