package burnlab.store;

import burnlab.store.backup.Backup;
import burnlab.store.backup.Restore;
import burnlab.store.h2.CheckedFile;
import burnlab.store.schema.DefaultSchema;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Backs up and restores a lab that this process does not serve. Each returns rows by table. */
public final class Backups {
  private static final Logger LOG = LoggerFactory.getLogger(Backups.class);

  private Backups() {}

  /** Works on a schema of any version, and leaves it as it is. */
  public static Map<String, Long> save(Location location, Path file) throws IOException {
    if (!location.embedded()) {
      try (HikariDataSource pool = location.connectWithoutTimeouts()) {
        return save(pool, location, file);
      }
    }
    if (!Files.exists(location.h2File())) {
      throw noLab(location);
    }
    try (CheckedFile checked = DataFolder.check(location)) {
      return save(checked.database(), location, file);
    }
  }

  /** Saves the newest whole state of a damaged H2 file, and leaves that file as it is. */
  public static Map<String, Long> salvage(Location location, Path file) throws IOException {
    if (!location.embedded()) {
      throw new IllegalArgumentException("Only a data folder can be salvaged, not PostgreSQL.");
    }
    try (CheckedFile checked = CheckedFile.salvage(location.h2File())) {
      return save(checked.database(), location, file);
    } catch (OverlappingFileLockException inUse) {
      throw location.explain(inUse);
    } catch (CheckedFile.Damaged damage) {
      throw new IOException(
          "No recent state of " + location.h2File() + " is whole. Restore a backup.", damage);
    }
  }

  private static Map<String, Long> save(DataSource database, Location location, Path file)
      throws IOException {
    if (new Migrations(database).stored() == Migrations.NONE) {
      throw noLab(location);
    }
    return Backup.write(database, file);
  }

  /** Loads all of the backup or none of it, and only where there is no work to overwrite. */
  public static Map<String, Long> restore(Path file, Location location) throws IOException {
    return restore(file, location, Migrations::new);
  }

  static Map<String, Long> restore(
      Path file, Location location, Function<DataSource, Migrations> migrationsOf)
      throws IOException {
    try (Restore backup = Restore.open(file)) {
      if (location.embedded()) {
        try (DataFolder folder = new DataFolder(location)) {
          folder.create(draft -> load(backup, draft, location, migrationsOf.apply(draft)));
        }
      } else {
        try (HikariDataSource pool = location.connectWithoutTimeouts()) {
          Migrations migrations = migrationsOf.apply(pool);
          migrations.refuseNewer("database", migrations.stored());
          if (migrations.stored() != Migrations.NONE) {
            refuseOverwriting(pool, location);
          }
          if (migrations.stored() > backup.schema()) {
            dropTables(pool);
          }
          load(backup, pool, location, migrations);
        }
      }
      return backup.rowsByTable();
    }
  }

  /** The rows fit the schema of their day, and the later migrations then convert them. */
  private static void load(
      Restore backup, DataSource database, Location location, Migrations migrations)
      throws IOException {
    migrations.refuseNewer("backup", backup.schema());
    migrations.migrateTo(backup.schema());
    backup.loadInto(database);
    migrations.migrateToLatest();
    for (String graphId :
        new Store(Database.sqlOn(database, location)).contents().deleteIncomplete()) {
      LOG.warn(
          "The backup has only part of the graph {}, or of its file. Upload or generate it again, which mends it under the same link.",
          graphId);
    }
  }

  /** Clears a lab that was only ever started, since its tables are too new for the backup. */
  private static void dropTables(DataSource postgres) {
    String tables =
        DefaultSchema.DEFAULT_SCHEMA.getTables().stream()
            .map(table -> table.getUnqualifiedName().toString())
            .collect(Collectors.joining(", "));
    DSL.using(postgres, SQLDialect.POSTGRES)
        .execute("drop table if exists flyway_schema_history, " + tables);
  }

  static void refuseOverwriting(DataSource database, Location location) throws IOException {
    if (Restore.holdsWork(database)) {
      throw new IllegalArgumentException(
          "There is a lab at "
              + location
              + " already. Restore into a new folder or an empty database.");
    }
  }

  private static IllegalArgumentException noLab(Location location) {
    return new IllegalArgumentException("There is no lab at " + location + ".");
  }
}
