package burnlab.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.impl.DSL;
import org.jooq.tools.jdbc.JDBCUtils;

/** A migrated H2 or PostgreSQL database behind a connection pool. */
public final class Database implements AutoCloseable {
  // H2's defaults lose acknowledged commits in a crash (WRITE_DELAY), and an interrupted thread
  // closes a "file:" database for everyone (async).
  private static final String H2_URL =
      "jdbc:h2:async:%s;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;WRITE_DELAY=0"
          + ";DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=30000;CACHE_SIZE=131072";

  private final HikariDataSource pool;
  private final DSLContext sql;

  private Database(String url) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setMaximumPoolSize(16);
    pool = new HikariDataSource(config);
    Settings settings = new Settings().withRenderSchema(false).withExecuteLogging(false);
    sql = DSL.using(pool, JDBCUtils.dialect(url), settings);
  }

  /** The embedded database in a data folder, created if need be. */
  public static Database inFolder(Path folder) {
    return at(H2_URL.formatted(folder.toAbsolutePath().resolve("burnlab")));
  }

  public static Database at(String jdbcUrl) {
    Database database = new Database(jdbcUrl);
    try {
      Flyway.configure().dataSource(database.pool).load().migrate();
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
    return database;
  }

  /** Queries outside a transaction. */
  public Store read() {
    return new Store(sql);
  }

  /** A transaction that is on disk when this returns, for whatever a user is then told is done. */
  public <T> T commit(Function<Store, T> work) {
    T outcome = transaction(work);
    if (embedded()) {
      sql.execute("checkpoint sync");
    }
    return outcome;
  }

  /** {@link #commit} for work without an outcome. */
  public void change(Consumer<Store> work) {
    commit(
        store -> {
          work.accept(store);
          return true;
        });
  }

  /** A transaction that survives a killed process, but perhaps not a power cut. */
  public <T> T transaction(Function<Store, T> work) {
    return sql.transactionResult(transaction -> work.apply(new Store(transaction.dsl())));
  }

  /** Whether this process is the database's only user. */
  public boolean embedded() {
    return sql.family() == SQLDialect.H2;
  }

  public DataSource dataSource() {
    return pool;
  }

  @Override
  public void close() {
    pool.close();
  }
}
