package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.DecimalMarks;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An adjacency matrix, with or without labels. A cell that is 0, empty or infinite is no edge. */
public final class MatrixReader {
  private static final Pattern NO_EDGE = Pattern.compile("(?i)|-|\\+?inf(inity)?|\u221e|false");

  private static final String UNNAMED = "(unnamed)";

  private final Source source;
  private final MatrixLayout layout;
  private final GraphDraft draft;
  private final Map<String, Integer> columnOf = new HashMap<>();
  private final BitSet rowsSeen = new BitSet();
  private final List<String> labels;

  private MatrixReader(MatrixLayout layout, Source source) {
    this.source = source;
    this.layout = layout;
    this.draft = new GraphDraft(source, Tables.MATRIX);
    this.labels = new ArrayList<>(layout.columnLabels());
  }

  public static void read(InputStream in, Sample sample, MatrixLayout layout, Source source)
      throws IOException {
    new MatrixReader(layout, source).read(new Rows(in, source, sample.separator()), sample);
  }

  private void read(Rows rows, Sample sample) throws IOException {
    long lastSkipped = layout.skipped() > 0 ? sample.row(layout.skipped() - 1).line() : 0;
    int size = draft.checkVertices(layout.size(), lastSkipped);
    for (int column = 0; column < labels.size(); column++) {
      columnOf.put(source.checkLabel(labels.get(column), lastSkipped), column);
    }
    draft.note(
        "The table was read as an adjacency matrix in which 0 means no edge and direction is ignored. If its rows are edges, set format=edges.");
    draft.mirrored();
    Sample body = sample.from(layout.skipped());
    int first = layout.rowLabels() ? 1 : 0;
    DecimalMarks marks =
        new DecimalMarks(
            body.rows().stream().flatMap(row -> row.fields().stream().skip(first)), source);
    boolean lengths = draft.usesValues("matrix's values", true);
    int read = 0;
    long filled = 0;
    double[] sums = new double[size];
    if (layout.totals()) {
      draft.note("A column of totals was skipped.");
    }
    if (new Cells(body, first, size).bits()) {
      draft.lengthChoices(List.of());
    }
    while (rows.next()) {
      // In a matrix without labels whose zeros are left empty, a row of separators is a vertex.
      boolean emptyRow =
          rows.count() == 0
              && !layout.rowLabels()
              && read < size
              && rows.wholeLine().strip().length() >= size - 1
              && size > 1;
      if (rows.line() <= lastSkipped
          || (rows.count() == 0 && !emptyRow)
          || (rows.isComment() && !columnOf.containsKey(rows.label(0)))
          || Separators.isLayout(rows)) {
        continue;
      }
      if (read == size && skipsMargin(rows, sums)) {
        continue;
      }
      int vertex = vertexOf(rows, read++);
      int count = layout.totals() && rows.count() == first + size + 1 ? first + size : rows.count();
      if (read > size || count > first + size) {
        throw rows.error(
            "The matrix is not square: it has "
                + size
                + " columns, and "
                + (read > size ? "more rows." : "this row has more values."));
      }
      if (read == size && size > 2 && filled == (size - 1L) * size && rows.count() < first + size) {
        draft.warn("The last row is shorter than all the others. The file may be truncated.");
      }
      for (int field = first; field < count; field++) {
        filled += rows.isEmpty(field) ? 0 : 1;
        if (rows.natural(field) != 0) {
          sums[field - first] +=
              rows.natural(field) > 0 ? rows.natural(field) : MatrixMargins.value(rows.text(field));
          addCell(
              vertex, field - first, marks.plain(rows.label(field), rows.line()), lengths, rows);
        }
      }
    }
    if (read < size) {
      throw rows.error(
          "The matrix is not square: it has "
              + size
              + " columns, but ends after "
              + Messages.count(read, "row", "rows")
              + ".");
    }
    if (labels.contains("")) {
      labels.set(labels.indexOf(""), UNNAMED);
      draft.warn("One vertex has no name, and was called " + Messages.quote(UNNAMED) + ".");
    }
    if (new HashSet<>(labels).size() < labels.size()) {
      throw source.error(lastSkipped, "Two rows or columns have the same label.");
    }
    draft.emit(labels.isEmpty() ? Labels.numbered(1, size) : Labels.of(labels));
  }

  /** Whether this row, which follows a complete matrix, holds its totals or a remark. */
  private boolean skipsMargin(Rows rows, double[] sums) {
    int first = layout.rowLabels() ? 1 : 0;
    if (MatrixMargins.TOTAL.matcher(rows.label(0)).matches()
        || IntStream.range(0, sums.length)
            .allMatch(c -> MatrixMargins.isSum(rows.text(first + c), sums[c]))) {
      source.note("A row of totals was skipped.");
      return true;
    } else if (MatrixMargins.isRemark(rows.texts(), sums.length)) {
      source.warn("What stands below the complete matrix was skipped.");
      return true;
    }
    return false;
  }

  private int vertexOf(Rows rows, int position) throws FormatException {
    if (!layout.rowLabels()) {
      return position;
    }
    String label = source.checkLabel(rows.label(0), rows.line());
    if (layout.columnLabels().isEmpty()) {
      labels.add(label.replaceFirst("^\\[(\\d+),\\]$", "$1")); // As R prints it.

      return position;
    }
    int vertex =
        columnOf.containsKey(label)
            ? columnOf.get(label)
            : IntStream.range(0, labels.size())
                .map(i -> (i + position) % labels.size())
                .filter(i -> MatrixLayout.key(labels.get(i)).equals(MatrixLayout.key(label)))
                .findFirst()
                .orElse(-1);
    if (vertex < 0 || rowsSeen.get(vertex)) {
      throw rows.error(
          "The row "
              + Messages.quote(label)
              + (vertex < 0 ? " matches no column" : " appears twice")
              + ", so this is not an adjacency matrix.");
    }
    rowsSeen.set(vertex);
    labels.set(vertex, label);
    return vertex;
  }

  private void addCell(int row, int column, String cell, boolean lengths, Rows rows)
      throws FormatException {
    BigDecimal value = cell.equalsIgnoreCase("true") ? BigDecimal.ONE : Numbers.parse(cell);
    if (value == null
        && (NO_EDGE.matcher(cell).matches() || (row == column && Numbers.isMissing(cell)))) {
      if (cell.length() > 1) {
        source.note("Cells such as " + Messages.quote(cell) + " were read as no edge.");
      }
    } else if (value == null) {
      throw rows.error(
          "The cell " + Messages.quote(cell) + " is not a number. Write 0 where there is no edge.");
    } else if (value.signum() != 0) {
      draft.edge(row, column, !lengths ? "" : row == column ? "1" : value.toString(), rows.line());
    }
  }
}
