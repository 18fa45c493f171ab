package burnlab.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.store.backup.BackupFolder;
import burnlab.store.h2.DataFile;
import burnlab.store.h2.H2Source;
import burnlab.store.model.Outage;
import burnlab.store.model.Sha256;
import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * Where a lab is kept.
 *
 * @param folder holds the H2 database, and the backups that Burnlab takes by itself
 * @param postgresUrl null for H2
 */
public record Location(Path folder, @Nullable String postgresUrl) {
  private static final int CONNECTIONS = 16;

  /** Longer than any statement of the queue or a page, and short enough to recover in a minute. */
  private static final int SECONDS_OF_SILENCE = 25;

  /** After a network fault, each pooled connection costs this much to be found dead. */
  private static final int MILLIS_TO_VALIDATE = 1000;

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
    return folder.resolve("burnlab" + DataFile.SUFFIX);
  }

  /** Those of the lab in H2, of which a folder has only one. */
  BackupFolder backups() {
    return new BackupFolder(folder.resolve("backups"), "");
  }

  /** A lab in PostgreSQL is known by the moment that its tables were made, whatever its URL. */
  BackupFolder backups(DataSource database) {
    if (embedded()) {
      return backups();
    }
    String identity =
        DSL.using(database, SQLDialect.POSTGRES)
            .fetchSingle(
                "select current_database() || ' ' || min(installed_on) from flyway_schema_history")
            .get(0, String.class);
    return new BackupFolder(
        backups().path(), "-pg" + new Sha256().add(identity.getBytes(UTF_8)).hex().substring(0, 8));
  }

  /** Leaves out the URL's parameters, among which is the password. */
  @Override
  public String toString() {
    return postgresUrl == null
        ? folder.toString()
        : postgresUrl.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
  }

  /** For serving. Both ends give up on a connection to PostgreSQL that has gone silent. */
  HikariDataSource connect() {
    HikariConfig config = new HikariConfig();
    if (postgresUrl != null) {
      config.addDataSourceProperty("socketFactory", WriteTimeoutSockets.class.getName());
      config.addDataSourceProperty("socketTimeout", Integer.toString(SECONDS_OF_SILENCE));
      // Else the server would hold the locks of a transaction whose client has given up.
      config.setConnectionInitSql(
          "set idle_in_transaction_session_timeout = '" + SECONDS_OF_SILENCE + "s'");
      config.setValidationTimeout(MILLIS_TO_VALIDATE);
    }
    return connect(config);
  }

  /** For migrating, backing up and restoring, whose statements may take any time. */
  HikariDataSource connectWithoutTimeouts() {
    return connect(new HikariConfig());
  }

  private HikariDataSource connect(HikariConfig config) {
    config.setPoolName("burnlab");
    config.setMaximumPoolSize(CONNECTIONS);
    if (postgresUrl == null) {
      // An interrupted thread closes a "file:" database for everyone, but not an "async:" one.
      config.setDataSource(H2Source.forServing("async:" + folder.resolve("burnlab")));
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

  Outage explain(Throwable cause) {
    if ((cause instanceof SQLException e && e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1)
        || cause instanceof OverlappingFileLockException) {
      return new Outage(
          "Another Burnlab process is using the data folder "
              + folder
              + ". Stop it, or choose another folder with --data. A running instance gives"
              + " backups at /admin.",
          cause);
    }
    String why =
        cause instanceof AccessDeniedException
            ? cause.getMessage() + ": permission denied"
            : Outage.behind(cause).filter(Outage::diskIsFull).isPresent()
                ? "the disk is full. What was stored is safe; free some space."
                : cause.getMessage();
    return new Outage("Cannot open the database at " + this + ": " + why, cause);
  }
}
