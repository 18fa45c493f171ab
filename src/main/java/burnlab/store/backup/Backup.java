package burnlab.store.backup;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.apache.commons.io.output.ProxyOutputStream;

/** Streams one snapshot of every table into a zip file. Both ways return rows by table. */
public final class Backup {
  public static final String SCHEMA_QUERY =
      "select max(cast(\"version\" as integer)) from flyway_schema_history where success";

  /** A row can hold 256 KB of a file. */
  private static final int ROWS_FETCHED_AT_ONCE = 100;

  private Backup() {}

  /** Runs before each write to the file, and stops the backup by throwing. */
  @FunctionalInterface
  public interface Guard {
    void check() throws IOException;
  }

  /** The file appears only once it is whole and on disk, readable by its owner alone. */
  public static Map<String, Long> write(DataSource database, Path file) throws IOException {
    return write(database, file, () -> {});
  }

  static Map<String, Long> write(DataSource database, Path file, Guard guard) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    Path part = Files.createTempFile(folder, file.getFileName() + "-", ".part");
    try {
      Map<String, Long> rows;
      try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
        OutputStream guarded =
            new ProxyOutputStream(Channels.newOutputStream(channel)) {
              @Override
              protected void beforeWrite(int bytes) throws IOException {
                guard.check();
              }
            };
        rows = write(database, new BufferedOutputStream(guarded, 65_536));
        channel.force(true);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      BackupFolder.sync(folder);
      return rows;
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /** After a failure the zip is left unfinished, so that it cannot pass for a backup. */
  public static Map<String, Long> write(DataSource database, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    Manifest manifest;
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      manifest = writeSnapshot(connection, statement, zip);
    } catch (SQLException e) {
      throw new IOException("The database could not be read: " + e.getMessage(), e);
    }
    zip.putNextEntry(new ZipEntry(Manifest.FILE));
    Manifest.JSON.writerWithDefaultPrettyPrinter().writeValue(zip, manifest);
    zip.finish();
    out.flush();
    return manifest.rowsByTable();
  }

  private static Manifest writeSnapshot(
      Connection connection, Statement statement, ZipOutputStream zip)
      throws SQLException, IOException {
    List<Table> tables = Table.allOf(connection);
    boolean h2 = Table.inH2(connection);
    // H2's REPEATABLE READ would fix each table only when it is first read.
    connection.setTransactionIsolation(
        h2 ? Connection.TRANSACTION_SERIALIZABLE : Connection.TRANSACTION_REPEATABLE_READ);
    connection.setAutoCommit(false);
    if (h2) {
      statement.execute("set lazy_query_execution true");
    }
    try {
      statement.setFetchSize(ROWS_FETCHED_AT_ONCE);
      String time = Instant.now().toString();
      int schema = schema(statement);
      List<Manifest.Entry> entries = new ArrayList<>();
      for (Table table : tables) {
        zip.putNextEntry(new ZipEntry(Manifest.fileOf(table.name())));
        long rows = writeRows(table, statement, zip);
        entries.add(new Manifest.Entry(table.name(), table.columnNames(), rows));
      }
      return new Manifest(Manifest.FORMAT, schema, time, entries);
    } finally {
      connection.rollback();
      if (h2) {
        statement.execute("set lazy_query_execution false");
      }
    }
  }

  private static int schema(Statement statement) throws SQLException {
    try (ResultSet last = statement.executeQuery(SCHEMA_QUERY)) {
      last.next();
      return last.getInt(1);
    }
  }

  private static long writeRows(Table table, Statement statement, OutputStream out)
      throws SQLException, IOException {
    // Oldest first, in case a row refers to an earlier one.
    String query =
        "select %s from %s%s"
            .formatted(
                Table.quote(table.columnNames()),
                Table.quote(table.name()),
                table.identity().map(column -> " order by " + Table.quote(column)).orElse(""));
    long rows = 0;
    try (ResultSet row = statement.executeQuery(query);
        JsonGenerator json = Manifest.JSON.createGenerator(out).setRootValueSeparator(null)) {
      for (; row.next(); rows++) {
        json.writeStartArray();
        for (int i = 0; i < table.columns().size(); i++) {
          table.columns().get(i).write(row, i + 1, json);
        }
        json.writeEndArray();
        json.writeRaw('\n');
      }
    }
    return rows;
  }
}
