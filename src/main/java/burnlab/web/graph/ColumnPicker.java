package burnlab.web.graph;

import burnlab.store.model.Source;
import java.util.List;
import java.util.stream.IntStream;

/** The first rows of a table, and the choice of its ends, lengths and header. */
public record ColumnPicker(Source.Table table, Source.Options options) {
  public static boolean suits(Source.Table table) {
    return table.lines().stream().anyMatch(line -> line.cells().size() > 1);
  }

  /** The columns' numbers, from 1. */
  public List<Integer> columns() {
    return IntStream.rangeClosed(
            1, table.lines().stream().mapToInt(line -> line.cells().size()).max().orElse(0))
        .boxed()
        .toList();
  }

  public String cell(Source.Line line, int column) {
    return column <= line.cells().size() ? line.cells().get(column - 1) : "";
  }

  public String title(int column) {
    return column
        + table.lines().stream()
            .filter(this::isHeader)
            .map(line -> cell(line, column))
            .filter(name -> !name.isEmpty())
            .map(name -> ": " + name)
            .findFirst()
            .orElse("");
  }

  public boolean isHeader(Source.Line line) {
    return line.number() == table.headerLine();
  }

  /** The column to offer first for end 0 or 1. */
  public int end(int which) {
    return table.ends().isEmpty() ? which + 1 : table.ends().get(which);
  }

  public boolean givesLengths(int column) {
    return options.lengths().equals("" + column)
        || title(column).equalsIgnoreCase(column + ": " + options.lengths());
  }
}
