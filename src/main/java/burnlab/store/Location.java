package burnlab.store;

import burnlab.store.h2.H2Repairs;
import burnlab.store.model.Outage;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.h2.api.ErrorCode;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/**
 * Where a lab is kept.
 *
 * @param folder holds the H2 database, and the backups taken before upgrades
 * @param postgresUrl null for H2
 */
public record Location(Path folder, @Nullable String postgresUrl) {
  // An interrupted thread closes a "file:" database for everyone, but not an "async:" one.
  private static final String H2_URL =
      "jdbc:h2:async:%s;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH;DB_CLOSE_ON_EXIT=FALSE"
          + ";LOCK_TIMEOUT=30000;QUERY_CACHE_SIZE=64;TRACE_LEVEL_FILE=0;COMPRESS=TRUE"
          + ";CACHE_SIZE=%d;MAX_MEMORY_ROWS=%d";
  private static final int CONNECTIONS = 16;

  public Location {
    folder = folder.toAbsolutePath().normalize();
    if (postgresUrl != null && !postgresUrl.startsWith("jdbc:postgresql:")) {
      throw new IllegalArgumentException(
          "The database must look like jdbc:postgresql://HOST:5432/NAME?user=USER&password=SECRET."
              + " For H2, name a folder with --data instead.");
    }
    if (postgresUrl == null && folder.toString().contains(";")) {
      throw new IllegalArgumentException("H2 cannot open a path with a \";\" in it: " + folder);
    }
  }

  boolean embedded() {
    return postgresUrl == null;
  }

  Path h2File() {
    return folder.resolve("burnlab.mv.db");
  }

  /** Leaves out the URL's parameters, among which is the password. */
  @Override
  public String toString() {
    return postgresUrl == null
        ? folder.toString()
        : postgresUrl.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
  }

  HikariDataSource connect() {
    HikariConfig config = new HikariConfig();
    config.setPoolName("burnlab");
    config.setMaximumPoolSize(CONNECTIONS);
    if (postgresUrl == null) {
      createPrivately(folder);
      try {
        H2Repairs.findLastChunkAfterCrash(h2File());
      } catch (IOException | MVStoreException e) {
        throw explain(e);
      }
      long heapKilobytes = Runtime.getRuntime().maxMemory() >> 10;
      // Past MAX_MEMORY_ROWS, H2 sorts a list page's rows on disk.
      config.setJdbcUrl(
          H2_URL.formatted(
              folder.resolve("burnlab"),
              Math.min(524_288, heapKilobytes / 8),
              Math.min(500_000, heapKilobytes / 2)));
      config.setConnectionTimeout(15_000);
      config.setMaxLifetime(0); // The file is closed and unlocked with its last connection.
    } else {
      try {
        DriverManager.getDriver(postgresUrl);
      } catch (SQLException e) {
        throw new IllegalArgumentException("The database's URL is malformed: " + this, e);
      }
      config.setJdbcUrl(postgresUrl);
      config.setMinimumIdle(2); // Many workers share the server's connections.
      config.setConnectionTimeout(5000);
      config.addDataSourceProperty("ApplicationName", "burnlab");
      config.addDataSourceProperty("tcpKeepAlive", "true");
      config.addDataSourceProperty("reWriteBatchedInserts", "true");
    }
    try {
      return new HikariDataSource(config);
    } catch (PoolInitializationException e) {
      throw explain(e.getCause() == null ? e : e.getCause());
    }
  }

  private Outage explain(Throwable cause) {
    if ((cause instanceof SQLException e && e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1)
        || (cause instanceof MVStoreException m
            && m.getErrorCode() == DataUtils.ERROR_FILE_LOCKED)) {
      return new Outage(
          "Another Burnlab process is using the data folder "
              + folder
              + ". Stop it, or choose another folder with --data. A running instance gives"
              + " backups at /admin.",
          cause);
    }
    return Outage.behind(cause)
        .filter(Outage::diskIsFull)
        .orElse(
            new Outage("Cannot open the database at " + this + ": " + cause.getMessage(), cause));
  }

  /** The folder will hold password hashes and unpublished work. */
  static void createPrivately(Path folder) {
    if (Files.isDirectory(folder)) {
      return;
    }
    try {
      Files.createDirectories(folder);
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
    } catch (IOException e) {
      String why = Files.exists(folder) ? "it is a file" : e.toString();
      throw new Outage("Cannot create the folder " + folder + ": " + why, e);
    }
  }
}
