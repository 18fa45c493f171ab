package burnlab.store.h2;

import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;

/** The settings with which every H2 database is opened. */
public final class H2Url {
  private static final long MOST_CACHE_KILOBYTES = 524_288;

  /** Past this, H2 sorts a list page's rows on disk. */
  private static final long MOST_ROWS_IN_MEMORY = 500_000;

  private H2Url() {}

  /** {@code database} is one of H2's file systems and a path without the suffix. */
  public static String of(String database) {
    long heapKilobytes = Runtime.getRuntime().maxMemory() >> 10;
    return "jdbc:h2:"
        + database
        + ";DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;DB_CLOSE_ON_EXIT=FALSE"
        + ";LOCK_TIMEOUT=30000;QUERY_CACHE_SIZE=64;TRACE_LEVEL_FILE=0;COMPRESS=TRUE"
        + (";CACHE_SIZE=" + Math.min(MOST_CACHE_KILOBYTES, heapKilobytes / 8))
        + (";MAX_MEMORY_ROWS=" + Math.min(MOST_ROWS_IN_MEMORY, heapKilobytes / 2));
  }

  /** The database closes with its last connection. */
  public static DataSource unpooled(String url) {
    JdbcDataSource source = new JdbcDataSource();
    source.setURL(url);
    return source;
  }
}
