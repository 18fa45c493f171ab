package burnlab.store;

import burnlab.store.backup.Backup;
import burnlab.store.backup.DailyBackups;
import burnlab.store.h2.DataFile;
import burnlab.store.model.Outage;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jooq.Configuration;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.jooq.impl.DefaultConfiguration;
import org.jspecify.annotations.Nullable;

/** A migrated H2 or PostgreSQL database behind a connection pool. */
public final class Database implements AutoCloseable {
  private static final int SECONDS_TO_ANSWER = 2;

  private final HikariDataSource pool;
  private final DSLContext sql;
  private final @Nullable DataFile file;
  private final DailyBackups dailyBackups;
  private final Sweeper sweeper = new Sweeper(this);
  private final int schema;
  private final CompletableFuture<Outage> superseded = new CompletableFuture<>();

  private Database(HikariDataSource pool, Location location) {
    this.pool = pool;
    sql = sqlOn(pool, location);
    schema = Migrations.storedIn(sql);
    dailyBackups = new DailyBackups(pool, location.backups(pool));
    file = location.embedded() ? new DataFile(pool, location.folder()) : null;
  }

  static DSLContext sqlOn(DataSource database, Location location) {
    Settings settings = new Settings().withRenderSchema(false).withExecuteLogging(false);
    Configuration configuration = new DefaultConfiguration().set(database).set(settings);
    return DSL.using(
        location.embedded()
            ? configuration.set(SQLDialect.H2)
            : configuration.set(SQLDialect.POSTGRES).set(new NulFilter()));
  }

  /** The embedded database in a data folder, created if need be. */
  public static Database inFolder(Path folder) {
    return open(new Location(folder, null));
  }

  /** Creates the schema, or upgrades it after saving a backup in the data folder. */
  public static Database open(Location location) {
    return open(location, Migrations::new);
  }

  static Database open(Location location, Function<DataSource, Migrations> migrationsOf) {
    if (location.embedded()) {
      try (DataFolder folder = new DataFolder(location)) {
        folder.prepare(migrationsOf);
        return connect(location);
      } catch (IOException e) {
        throw location.explain(e);
      }
    }
    try (HikariDataSource pool = location.connectWithoutTimeouts()) {
      Migrations migrations = migrationsOf.apply(pool);
      migrations.backUpIfOlder(location);
      migrations.migrateToLatest();
    }
    return connect(location);
  }

  /** For a process that shares PostgreSQL with others, and so must not upgrade it under them. */
  public static Database join(Location location) {
    try (HikariDataSource pool = location.connectWithoutTimeouts()) {
      new Migrations(pool).createOrRequireCurrent();
    }
    return connect(location);
  }

  private static Database connect(Location location) {
    HikariDataSource pool = location.connect();
    try {
      return new Database(pool, location);
    } catch (RuntimeException e) {
      pool.close();
      throw e;
    }
  }

  /** Queries outside a transaction, which must change nothing. */
  public Store read() {
    return new Store(sql);
  }

  /**
   * A small transaction that is on disk when this returns, for whatever a user is then told is
   * done.
   */
  public <T> T commit(Function<Store, T> work) {
    return file == null ? run(work) : file.commit(() -> run(work));
  }

  /** {@link #commit} for work without an outcome. */
  public void change(Consumer<Store> work) {
    commit(
        store -> {
          work.accept(store);
          return true;
        });
  }

  /** For whatever users add, of any size. It is refused if it would eat into the disk's reserve. */
  public StagedWrite stage() {
    return new StagedWrite(this);
  }

  public Sweeper sweeper() {
    return sweeper;
  }

  /** A transaction that a crash can undo until the next {@link #flush}, or for a moment. */
  public <T> T transaction(Function<Store, T> work) {
    return file == null ? run(work) : file.change(() -> run(work));
  }

  private <T> T run(Function<Store, T> work) {
    return sql.transactionResult(
        transaction -> {
          if (file == null && Migrations.storedIn(transaction.dsl()) != schema) {
            superseded.complete(
                new Outage(
                    "Another version of Burnlab has upgraded the database, so this one stops. Run the same version everywhere.",
                    null));
            throw superseded.join();
          }
          return work.apply(new Store(transaction.dsl()));
        });
  }

  /**
   * Completes once another version has upgraded PostgreSQL. Every change is refused from then on.
   */
  public CompletableFuture<Outage> superseded() {
    return superseded;
  }

  /** Makes every transaction that could have been read so far outlive a killed process. */
  public void flush() {
    if (file != null) {
      file.flush();
    }
  }

  /** Turns down new data while the disk still has room to delete, cancel and sign in. */
  void requireSpace(long bytes) {
    if (file != null && !file.hasSpace(bytes)) {
      throw Outage.fullDisk();
    }
  }

  /** Whether there is room for results. PostgreSQL's disk cannot be seen from here. */
  public boolean hasSpace() {
    return file == null || file.hasSpace(0);
  }

  /** H2 drops its unwritten changes when a write fails, and starts again as after a crash. */
  public void onReopening(Runnable recovery) {
    if (file != null) {
      file.onReopening(recovery);
    }
  }

  public boolean answers() {
    try (Connection connection = pool.getConnection()) {
      return connection.isValid(SECONDS_TO_ANSWER);
    } catch (SQLException unreachable) {
      return false;
    }
  }

  /** Writes the whole lab as it stands now, while others go on changing it. */
  public void backUp(OutputStream out) throws IOException {
    Backup.write(pool, out);
  }

  public DailyBackups dailyBackups() {
    return dailyBackups;
  }

  /** Whether this process is the database's only user. */
  public boolean embedded() {
    return file != null;
  }

  /** For db-scheduler. With H2, no other thread can write until the connection is closed. */
  public DataSource dataSource() {
    return file == null ? pool : file.singleWriter();
  }

  @Override
  public void close() {

    if (file != null) {
      file.close();
    }
    pool.close();
  }
}
