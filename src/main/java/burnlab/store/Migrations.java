package burnlab.store;

import burnlab.store.backup.Backup;
import burnlab.store.backup.BackupFolder;
import burnlab.store.model.Outage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jooq.DSLContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a database's schema to the one this version needs, and never takes it backwards. */
final class Migrations {
  /** The schema of a database without tables. */
  static final int NONE = 0;

  private static final Logger LOG = LoggerFactory.getLogger(Migrations.class);

  private final DataSource pool;
  private final String[] scripts;
  private final int stored;
  private final int latest;

  Migrations(DataSource pool) {
    this(pool, "classpath:db/migration");
  }

  Migrations(DataSource pool, String... scripts) {
    this.pool = pool;
    this.scripts = scripts;
    MigrationInfoService info = flyway().load().info();
    for (MigrationInfo migration : info.all()) {
      if (migration.getState() == MigrationState.IGNORED) {
        throw new IllegalStateException(
            migration.getScript()
                + " takes a number that this database is past, so it would never run.");
      }
    }
    stored = highest(Arrays.stream(info.applied()));
    latest = highest(Arrays.stream(info.all()).filter(it -> it.getState().isResolved()));
  }

  static int storedIn(DSLContext sql) {
    return sql.fetchSingle(Backup.SCHEMA_QUERY).get(0, Integer.class);
  }

  /** The schema's version as the database had it when this was made. */
  int stored() {
    return stored;
  }

  boolean current() {
    return stored == latest;
  }

  /** What must come before an upgrade. */
  void backUpIfOlder(Location location) {
    refuseNewer("database", stored);
    if (stored != NONE && stored < latest) {
      BackupFolder backups = location.backups(pool);
      try {
        Path file = backups.saveUnlessSaved("schema-" + stored, Instant.now(), pool, () -> {});
        LOG.info("Saved {} before upgrading the database.", file);
      } catch (IOException e) {
        throw new Outage(
            "The database was not upgraded, because its backup in "
                + backups.path()
                + " failed: "
                + e,
            e);
      }
    }
  }

  void createOrRequireCurrent() {
    refuseNewer("database", stored);
    if (stored != NONE && stored < latest) {
      throw new Outage(
          "The database is from an older Burnlab. Start \"burnlab serve\" first: it takes a backup"
              + " and upgrades it.",
          null);
    }
    migrateTo(latest);
  }

  void refuseNewer(String what, int schema) {
    if (schema > latest) {
      throw new Outage(
          String.format(
              Locale.ROOT,
              "The %s is from a newer Burnlab: its schema is %d, and this version knows up to %d. Nothing was changed. Use the newer version.",
              what,
              schema,
              latest),
          null);
    }
  }

  void migrateToLatest() {
    migrateTo(latest);
  }

  void migrateTo(int schema) {
    try {
      flyway().target(MigrationVersion.fromVersion(Integer.toString(schema))).load().migrate();
    } catch (FlywayException e) {
      throw new Outage(
          "Cannot set up the database's tables: "
              + Outage.behind(e).map(Outage::getMessage).orElse(e.getMessage()),
          e);
    }
  }

  /** All pending migrations share one transaction, where the database has them for tables. */
  private FluentConfiguration flyway() {
    return Flyway.configure().dataSource(pool).locations(scripts).group(true);
  }

  private static int highest(Stream<MigrationInfo> migrations) {
    return migrations
        .filter(MigrationInfo::isVersioned)
        .map(it -> it.getVersion().getMajor().intValueExact())
        .max(Comparator.naturalOrder())
        .orElse(NONE);
  }
}
