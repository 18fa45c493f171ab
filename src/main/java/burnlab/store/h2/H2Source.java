package burnlab.store.h2;

import java.sql.Connection;
import java.sql.SQLException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.db.Store;
import org.jooq.tools.jdbc.SingleConnectionDataSource;
import org.jspecify.annotations.Nullable;

/**
 * The only way to an H2 database, which opens with its first connection and closes with its last.
 * H2 also opens it anew after a failed write, and each time it is repaired before anyone sees it.
 */
public final class H2Source extends SingleConnectionDataSource {
  private static final long MAX_CACHE_KILOBYTES = 524_288;

  /** Past this, H2 sorts a list page's rows on disk. */
  private static final long MAX_ROWS_IN_MEMORY = 500_000;

  /** H2 counts rows and not bytes, and a migration may copy rows of 256 KB each. */
  private static final String FEW_ROWS_IN_MEMORY = ";MAX_MEMORY_ROWS=100";

  private final JdbcDataSource h2 = new JdbcDataSource();
  private @Nullable Store repaired;

  private H2Source(String database, String settings) {
    super(null);
    h2.setURL(
        "jdbc:h2:"
            + database
            + ";DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;DB_CLOSE_ON_EXIT=FALSE"
            + ";LOCK_TIMEOUT=30000;QUERY_CACHE_SIZE=64;TRACE_LEVEL_FILE=0;COMPRESS=TRUE"
            + (";CACHE_SIZE=" + Math.min(MAX_CACHE_KILOBYTES, heapKilobytes() / 8))
            + settings);
  }

  /** {@code database} is one of H2's file systems and a path without the suffix. */
  public static H2Source forServing(String database) {
    return new H2Source(
        database, ";MAX_MEMORY_ROWS=" + Math.min(MAX_ROWS_IN_MEMORY, heapKilobytes() / 2));
  }

  public static H2Source forMigrating(String database) {
    return new H2Source(database, FEW_ROWS_IN_MEMORY);
  }

  static H2Source forChecking(String database) {
    return new H2Source(database, ";AUTO_COMPACT_FILL_RATE=0;MAX_COMPACT_TIME=0");
  }

  @Override
  public synchronized Connection getConnection() throws SQLException {
    Connection connection = h2.getConnection();
    try {
      Store engine = engine(connection);
      if (!engine.equals(repaired)) {
        H2Repairs.finishInterruptedCommits(engine);
        repaired = engine;
      }
      return connection;
    } catch (RuntimeException e) {
      try (connection) {
        throw new SQLException("An interrupted commit could not be finished: " + e.getMessage(), e);
      }
    }
  }

  static MVStore storeOf(Connection connection) throws SQLException {
    return engine(connection).getMvStore();
  }

  private static Store engine(Connection connection) throws SQLException {
    return ((SessionLocal) connection.unwrap(JdbcConnection.class).getSession())
        .getDatabase()
        .getStore();
  }

  private static long heapKilobytes() {
    return Runtime.getRuntime().maxMemory() >> 10;
  }
}
