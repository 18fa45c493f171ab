package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.format.model.TablePreview;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The first data rows of a table, and what can be told about its columns from them. */
public record Sample(char separator, List<Row> rows, boolean complete) {
  private static final int MAX_ROWS = 2000;
  private static final int PREVIEW_ROWS = 7;
  private static final int PREVIEW_COLUMNS = 40;
  private static final Pattern DATE =
      Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");

  public static Sample of(Head head, Source source, char separator) throws IOException {
    Rows reader = head.rows(source, separator);
    List<Row> rows = new ArrayList<>();
    try {
      while (rows.size() < MAX_ROWS && reader.nextData()) {
        if (!Separators.isLayout(reader)) {
          rows.add(
              new Row(
                  reader.line(),
                  IntStream.range(0, reader.count()).mapToObj(reader::label).toList()));
        }
      }
    } catch (FormatException cutInsideQuotes) {
      // If the file itself is at fault, reading it says so.
      return new Sample(separator, rows, false);
    }
    return new Sample(separator, rows, head.complete() && rows.size() < MAX_ROWS);
  }

  public int size() {
    return rows.size();
  }

  Row row(int index) {
    return rows.get(index);
  }

  Sample from(int index) {
    return new Sample(separator, rows.subList(Math.min(index, size()), size()), complete);
  }

  Sample withoutTotal() {
    return size() > 0 && MatrixMargins.TOTAL.matcher(row(size() - 1).get(0)).matches()
        ? first(size() - 1)
        : this;
  }

  Sample first(int count) {
    return new Sample(separator, rows.subList(0, count), complete);
  }

  /** Without the rows of one field, which are isolated vertices. */
  Sample edges() {
    return new Sample(separator, rows.stream().filter(row -> row.width() > 1).toList(), complete);
  }

  int widest() {
    return rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  int narrowest() {
    return rows.stream().mapToInt(Row::width).min().orElse(0);
  }

  /** The column's values, without the empty ones. */
  List<String> column(int column) {
    return rows.stream().map(row -> row.get(column)).filter(value -> !value.isEmpty()).toList();
  }

  boolean all(int column, Predicate<String> test) {
    List<String> values = column(column);
    return !values.isEmpty() && values.stream().allMatch(test);
  }

  boolean numeric(int column) {
    return all(column, Numbers::looksNumeric);
  }

  /** Whether the column holds numbers, allowing for gaps such as "n/a" and for typing errors. */
  boolean mostlyNumeric(int column) {
    List<String> values = column(column);
    return !values.isEmpty()
        && 2 * values.stream().filter(Numbers::looksNumeric).count() >= values.size();
  }

  boolean distinct(int column) {
    return new HashSet<>(column(column)).size() == size();
  }

  /** Whether the column numbers the rows, from 0 or 1. */
  boolean countsRows(int column) {
    long first = rows.isEmpty() ? -1 : Numbers.natural(row(0).get(column));
    return (first == 0 || first == 1)
        && IntStream.range(0, size())
            .allMatch(i -> Numbers.natural(row(i).get(column)) == first + i);
  }

  boolean ascendsByFirstColumn() {
    return firstColumnMoves(1);
  }

  boolean descendsByFirstColumn() {
    return firstColumnMoves(-1);
  }

  private boolean firstColumnMoves(int direction) {
    long[] values = column(0).stream().mapToLong(Numbers::natural).toArray();
    return values.length > 1
        && values[0] != values[values.length - 1]
        && IntStream.range(1, values.length)
            .allMatch(i -> Long.compare(values[i], values[i - 1]) != -direction);
  }

  /** The share of values that two columns have in common, of the column with fewer. */
  double overlap(int one, int other) {
    Set<String> first = new HashSet<>(column(one));
    Set<String> second = new HashSet<>(column(other));
    return first.stream().filter(second::contains).count()
        / (double) Math.max(1, Math.min(first.size(), second.size()));
  }

  boolean mentions(String label) {
    return rows.stream().anyMatch(row -> row.fields().contains(label));
  }

  /** Whether the column holds dates or times of day, written for people. */
  boolean dates(int column) {
    return nearlyAll(column, LabelChecks::isDate);
  }

  boolean years(int column) {
    return nearlyAll(
        column, value -> Numbers.natural(value) >= 1700 && Numbers.natural(value) <= 2100);
  }

  /** Allowing for the odd "present" or "?". */
  private boolean nearlyAll(int column, Predicate<String> test) {
    List<String> values = column(column);
    return 4 * values.stream().filter(test).count() > 3L * values.size();
  }

  /** The first rows and columns, cut short enough to be shown and stored. */
  TablePreview preview(Source source, long headerLine, List<Integer> ends) {
    long count = PREVIEW_ROWS + rows.stream().filter(row -> row.line() < headerLine).count();
    return new TablePreview(
        source.name(),
        rows.stream()
            .limit(Math.min(count, 4 * PREVIEW_ROWS))
            .map(
                row ->
                    new TablePreview.Line(
                        row.line(),
                        row.fields().stream()
                            .limit(PREVIEW_COLUMNS)
                            .map(Messages::shortened)
                            .toList()))
            .toList(),
        headerLine,
        ends);
  }

  /** Whether the column holds dates such as 20200131, or Unix times from 1980 to 2040. */
  boolean timeStamps(int column) {
    if (all(column, DATE.asMatchPredicate())) {
      return true;
    }
    return all(
            column,
            value -> {
              long time = Numbers.natural(value.replaceFirst("\\.\\d*$", ""));
              return (time > 315e6 && time < 22e8) || (time > 315e9 && time < 22e11);
            })
        && !all(column, value -> value.endsWith("000000"));
  }
}
