package burnlab.store;

import burnlab.store.backup.Backup;
import burnlab.store.backup.Restore;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Backs up and restores a lab that this process does not serve. Both return rows by table. */
public final class Backups {
  private Backups() {}

  /** Works on a schema of any version, and leaves it as it is. */
  public static Map<String, Long> save(Location location, Path file) throws IOException {
    if (location.embedded() && !Files.exists(location.h2File())) {
      throw noLab(location);
    }
    try (HikariDataSource pool = location.connect()) {
      if (new Migrations(pool).stored() == Migrations.NONE) {
        throw noLab(location);
      }
      return Backup.write(pool, file);
    }
  }

  /** Loads all of the backup or none of it, and only where there is no work to overwrite. */
  public static Map<String, Long> restore(Path file, Location location) throws IOException {
    try (Restore backup = Restore.open(file);
        HikariDataSource pool = location.connect()) {
      return restore(backup, pool, new Migrations(pool), location);
    }
  }

  static Map<String, Long> restore(
      Restore backup, HikariDataSource pool, Migrations migrations, Location location)
      throws IOException {
    migrations.refuseNewer("backup", backup.schema());
    if (migrations.stored() > backup.schema()
        || (migrations.stored() != Migrations.NONE && Restore.wouldOverwrite(pool))) {
      throw new IllegalArgumentException(
          "There is a lab at "
              + location
              + " already. Restore into a new folder or an empty database.");
    }
    // The rows fit the schema of their day, and the later migrations then convert them.
    migrations.migrateTo(backup.schema());
    Map<String, Long> rows = backup.loadInto(pool);
    migrations.migrateToLatest();
    return rows;
  }

  private static IllegalArgumentException noLab(Location location) {
    return new IllegalArgumentException("There is no lab at " + location + ".");
  }
}
