package burnlab.store.backup;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.DateTimeException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A backup file whose checksums hold, ready to be loaded. */
public final class Restore implements AutoCloseable {
  private static final int ROWS_SENT_AT_ONCE = 100;

  /** The schema of 0.2.0, whose backups may hold half of a commit that was interrupted. */
  private static final int LAST_WITH_HALF_COMMITS = 8;

  private final ZipFile zip;
  private final Manifest manifest;

  private Restore(ZipFile zip, Manifest manifest) {
    this.zip = zip;
    this.manifest = manifest;
  }

  public static Restore open(Path file) throws IOException {
    long bytes = Files.size(file);
    try {
      ZipFile zip = new ZipFile(file.toFile());
      try {
        return new Restore(zip, check(zip));
      } catch (IOException e) {
        zip.close();
        throw e;
      }
    } catch (IOException e) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "%s (%d bytes) is not a whole Burnlab backup: %s",
              file,
              bytes,
              e.getMessage()),
          e);
    }
  }

  private static Manifest check(ZipFile zip) throws IOException {
    // ZipFile itself never compares checksums.
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        in.transferTo(OutputStream.nullOutputStream());
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new IOException(entry.getName() + " is damaged");
        }
      }
    }
    try (InputStream in = read(zip, Manifest.FILE)) {
      Manifest manifest = Manifest.JSON.readValue(in, Manifest.class);
      if (manifest.format() != Manifest.FORMAT) {
        throw new IOException("its format, " + manifest.format() + ", needs a newer Burnlab");
      }
      return manifest;
    }
  }

  private static InputStream read(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new IOException("it has no " + name);
    }
    return zip.getInputStream(entry);
  }

  public int schema() {
    return manifest.schema();
  }

  /** Equal for backups that hold the same rows. */
  Map<String, List<Long>> checksums() {
    return zip.stream()
        .filter(entry -> !entry.getName().equals(Manifest.FILE))
        .collect(Collectors.toMap(ZipEntry::getName, it -> List.of(it.getCrc(), it.getSize())));
  }

  public Map<String, Long> rowsByTable() {
    return manifest.rowsByTable();
  }

  /** False for a lab that was only ever started: it has its own account and a setup link. */
  public static boolean holdsWork(DataSource database) throws IOException {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      for (Table table : Table.allOf(connection)) {
        long rows = number(statement, "select count(*) from " + Table.quote(table.name()));
        if (rows > (Set.of("account", "credential").contains(table.name()) ? 1 : 0)) {
          return true;
        }
      }
      return false;
    } catch (SQLException e) {
      throw new IOException("The database could not be read: " + e.getMessage(), e);
    }
  }

  /**
   * Replaces every row; PostgreSQL does it in one transaction. The tables must be those of {@link
   * #schema}.
   */
  public void loadInto(DataSource database) throws IOException {
    try (Connection connection = database.getConnection();
        Statement statement = connection.createStatement()) {
      List<Table> tables = Table.allOf(connection);
      requireSameTables(tables);
      connection.setAutoCommit(false); // The pool rolls back what is not committed.
      for (int i = tables.size() - 1; i >= 0; i--) {
        statement.execute("delete from " + Table.quote(tables.get(i).name()));
      }
      for (Table table : tables) {
        load(table, connection);
      }
      // Last, because H2 commits at "alter table".
      for (Table table : tables) {
        continueNumbering(table, statement);
      }
      connection.commit();
      connection.setAutoCommit(true);
      statement.execute(Table.inH2(connection) ? "checkpoint sync" : "analyze");
    } catch (SQLException | IOException | IllegalArgumentException | DateTimeException e) {
      throw new IOException("Nothing was restored: " + e.getMessage(), e);
    }
  }

  private void requireSameTables(List<Table> tables) throws IOException {
    List<String> here = tables.stream().map(Table::name).sorted().toList();
    List<String> saved = manifest.rowsByTable().keySet().stream().sorted().toList();
    if (!here.equals(saved)) {
      throw new IOException("the backup has the tables " + saved + ", but its schema has " + here);
    }
  }

  private void load(Table table, Connection connection) throws SQLException, IOException {
    Manifest.Entry saved =
        manifest.tables().stream()
            .filter(it -> it.name().equals(table.name()))
            .findAny()
            .orElseThrow();
    List<Column> columns =
        table.columns().stream()
            .filter(column -> saved.columns().contains(column.name()))
            .sorted(Comparator.comparingInt(column -> saved.columns().indexOf(column.name())))
            .toList();
    if (columns.size() != saved.columns().size()) {
      throw new IOException(
          "the table %s has %s, not %s"
              .formatted(table.name(), table.columnNames(), saved.columns()));
    }
    String sql =
        "insert into %s (%s) values (?%s)"
            .formatted(
                Table.quote(table.name()),
                Table.quote(saved.columns()),
                ", ?".repeat(columns.size() - 1));
    long rows = 0;
    try (JsonParser json = Manifest.JSON.createParser(read(zip, Manifest.fileOf(table.name())));
        PreparedStatement insert = connection.prepareStatement(sql)) {
      while (json.nextToken() == JsonToken.START_ARRAY) {
        Map<String, @Nullable Object> row = new LinkedHashMap<>();
        for (Column column : columns) {
          row.put(column.name(), column.read(json));
        }
        if (json.nextToken() != JsonToken.END_ARRAY) {
          throw new IOException("row " + (rows + 1) + " of " + table.name() + " is too long");
        }
        if (schema() > LAST_WITH_HALF_COMMITS || outlivesItsParents(row, table, connection)) {
          int index = 1;
          for (Object value : row.values()) {
            insert.setObject(index++, value);
          }
          insert.addBatch();
        }
        if (++rows % ROWS_SENT_AT_ONCE == 0) {
          insert.executeBatch();
          if (Table.inH2(connection)) {
            connection.commit(); // It is a draft, which is thrown away after a failure.
          }
        }
      }
      insert.executeBatch();
    }
    if (rows != saved.rows()) {
      throw new IOException(table.name() + " has " + rows + " rows of " + saved.rows());
    }
  }

  /** Finishes an interrupted deletion as its foreign keys would have. False if the row goes too. */
  private static boolean outlivesItsParents(
      Map<String, @Nullable Object> row, Table table, Connection connection) throws SQLException {
    for (Table.Reference key : table.references()) {
      boolean cascades = key.deleteRule() == DatabaseMetaData.importedKeyCascade;
      if (cascades || key.deleteRule() == DatabaseMetaData.importedKeySetNull) {
        String query =
            "select 1 from %s where %s = ?"
                .formatted(Table.quote(key.parent()), Table.quote(key.parentColumn()));
        try (PreparedStatement parent = connection.prepareStatement(query)) {
          parent.setObject(1, row.get(key.column()));
          if (row.get(key.column()) != null && !parent.executeQuery().next()) {
            if (cascades) {
              return false;
            }
            row.put(key.column(), null);
          }
        }
      }
    }
    return true;
  }

  private static void continueNumbering(Table table, Statement statement) throws SQLException {
    if (table.identity().isPresent()) {
      String name = Table.quote(table.name());
      String column = Table.quote(table.identity().get());
      long next = 1 + number(statement, "select max(" + column + ") from " + name);
      statement.execute(
          String.format(
              Locale.ROOT, "alter table %s alter column %s restart with %d", name, column, next));
    }
  }

  private static long number(Statement statement, String query) throws SQLException {
    try (ResultSet result = statement.executeQuery(query)) {
      result.next();
      return result.getLong(1);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
