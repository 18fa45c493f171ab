package burnlab.table;

import burnlab.format.SpreadsheetCsv;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table's columns, each a function of a row's subject. People see {@link #headings} and {@link
 * #groups}, on a page or through {@link LatexTable}. The CSV has the same entries' values, and
 * spells out in further columns what people are told by marks and groups.
 */
public final class Table<T> {
  /** What people see of a subject. The first entry names it; rows of one group are adjacent. */
  public record Row(@Nullable Entry group, List<Entry> entries) {}

  private final String title;
  private final Iterable<T> subjects;
  private final List<String> notes = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private final List<Entry> headings = new ArrayList<>();
  private final List<Function<T, Entry>> entries = new ArrayList<>();
  private final List<String> csvHeadings = new ArrayList<>();
  private final List<Function<T, @Nullable Object>> values = new ArrayList<>();
  private Function<T, @Nullable Entry> group = subject -> null;
  private int keyColumns = 1;

  public Table(String title, Iterable<T> subjects) {
    this.title = title;
    this.subjects = subjects;
  }

  /** A column for people and for the CSV. */
  public Table<T> column(Entry heading, String csvHeading, Function<T, Entry> entry) {
    return shown(heading, entry).data(csvHeading, subject -> entry.apply(subject).value());
  }

  public Table<T> column(String heading, String csvHeading, Function<T, Entry> entry) {
    return column(Entry.of(heading), csvHeading, entry);
  }

  /** A column that scripts can rely on, and that people see only if it tells them something. */
  public Table<T> columnIf(
      boolean tells, String heading, String csvHeading, Function<T, Entry> entry) {
    return tells
        ? column(heading, csvHeading, entry)
        : data(csvHeading, subject -> entry.apply(subject).value());
  }

  /** A column for people only. */
  public Table<T> shown(Entry heading, Function<T, Entry> entry) {
    headings.add(heading);
    entries.add(entry);
    return this;
  }

  public Table<T> shown(String heading, Function<T, Object> text) {
    return shown(Entry.of(heading), subject -> Entry.of(text.apply(subject).toString()));
  }

  /** A column for the CSV only. */
  public Table<T> data(String csvHeading, Function<T, @Nullable Object> value) {
    csvHeadings.add(csvHeading);
    values.add(value);
    return this;
  }

  /** The columns so far are repeated in each part of a table that is too wide for a page. */
  public Table<T> endOfKey() {
    keyColumns = headings.size();
    return this;
  }

  public Table<T> groupedBy(Function<T, @Nullable Entry> heading) {
    group = heading;
    return this;
  }

  /** Adds a sentence to the caption. */
  public Table<T> note(String sentence) {
    notes.add(sentence);
    return this;
  }

  public Table<T> noteIf(boolean applies, String sentence) {
    return applies ? note(sentence) : this;
  }

  /** Adds a note on particular rows, which a page sets on a line of its own. */
  public void remark(String sentences) {
    remarks.add(sentences);
  }

  public List<String> remarks() {
    return remarks;
  }

  public String title() {
    return title;
  }

  public String notes() {
    return String.join(" ", notes);
  }

  public List<Entry> headings() {
    return headings;
  }

  int keyColumns() {
    return keyColumns;
  }

  /** The rows, in runs that share a group. */
  public List<List<Row>> groups() {
    List<List<Row>> groups = new ArrayList<>();
    Row previous = null;
    for (T subject : subjects) {
      Row row =
          new Row(group.apply(subject), entries.stream().map(it -> it.apply(subject)).toList());
      if (previous == null || !Objects.equals(previous.group(), row.group())) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(row);
      previous = row;
    }
    return groups;
  }

  /** The head of a Markdown table. Its rows can follow one by one, as their subjects arise. */
  public String markdownHead() {
    return markdown(headings) + "|---" + "|--:".repeat(headings.size() - 1) + "|\n";
  }

  public String markdownRow(T subject) {
    return markdown(entries.stream().map(it -> it.apply(subject)).toList());
  }

  private static String markdown(List<Entry> cells) {
    return cells.stream()
        .map(it -> it.label().replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  public void writeCsv(SpreadsheetCsv csv) throws IOException {
    csv.row(csvHeadings);
    for (T subject : subjects) {
      List<@Nullable Object> row = new ArrayList<>();
      values.forEach(value -> row.add(value.apply(subject)));
      csv.row(row);
    }
  }
}
