package burnlab.store.backup;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A table as the database describes it, so that a backup needs no list of tables to keep up. */
public record Table(String name, List<Column> columns, List<Reference> references) {
  /** A foreign key, and what the deletion of its parent row does. */
  record Reference(String column, String parent, String parentColumn, int deleteRule) {}

  /** Migrating rebuilds the first, and workers issue themselves new tasks in the second. */
  private static final Set<String> LEFT_OUT = Set.of("flyway_schema_history", "scheduled_tasks");

  /** Each table after those it refers to. */
  static List<Table> allOf(Connection connection) throws SQLException {
    List<Table> waiting = new ArrayList<>();
    String[] types = {"TABLE", "BASE TABLE"};
    try (ResultSet tables =
        connection.getMetaData().getTables(null, connection.getSchema(), "%", types)) {
      while (tables.next()) {
        String name = tables.getString("TABLE_NAME");
        if (!LEFT_OUT.contains(name)) {
          waiting.add(describe(connection, name));
        }
      }
    }
    List<Table> ordered = new ArrayList<>();
    Set<String> placed = new HashSet<>();
    while (!waiting.isEmpty()) {
      Table next =
          waiting.stream()
              .filter(
                  table -> table.references().stream().allMatch(it -> placed.contains(it.parent())))
              .findFirst()
              .orElse(waiting.get(0));
      waiting.remove(next);
      ordered.add(next);
      placed.add(next.name());
    }
    return ordered;
  }

  private static Table describe(Connection connection, String name) throws SQLException {
    DatabaseMetaData catalog = connection.getMetaData();
    List<Column> columns = new ArrayList<>();
    try (ResultSet column = catalog.getColumns(null, connection.getSchema(), name, "%")) {
      while (column.next()) {
        // The name is taken as a pattern, in which "_" matches any character.
        if (column.getString("TABLE_NAME").equals(name)
            && !"YES".equals(column.getString("IS_GENERATEDCOLUMN"))) {
          columns.add(Column.describedBy(column));
        }
      }
    }
    List<Reference> references = new ArrayList<>();
    try (ResultSet keys = catalog.getImportedKeys(null, connection.getSchema(), name)) {
      while (keys.next()) {
        references.add(
            new Reference(
                keys.getString("FKCOLUMN_NAME"),
                keys.getString("PKTABLE_NAME"),
                keys.getString("PKCOLUMN_NAME"),
                keys.getInt("DELETE_RULE")));
      }
    }
    references.removeIf(it -> it.parent().equals(name));
    return new Table(name, columns, references);
  }

  static boolean inH2(Connection connection) throws SQLException {
    return connection.getMetaData().getDatabaseProductName().equals("H2");
  }

  static String quote(String identifier) {
    return '"' + identifier.replace("\"", "\"\"") + '"';
  }

  static String quote(List<String> identifiers) {
    return identifiers.stream().map(Table::quote).collect(Collectors.joining(", "));
  }

  List<String> columnNames() {
    return columns.stream().map(Column::name).toList();
  }

  Optional<String> identity() {
    return columns.stream().filter(Column::identity).map(Column::name).findFirst();
  }
}
