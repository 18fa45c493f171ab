package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.ColumnNames.Ends;
import burnlab.format.internal.draft.DecimalMarks;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Edge lists and edge tables: a row for each edge, with any separator, with or without a header.
 */
public final class EdgeTableReader {

  private static final Set<String> NO_VALUE =
      Set.of("NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null", "None");
  private static final Pattern PAIR =
      Pattern.compile("\\d+\\s*[-,;:|\\s]\\s*\\d+([,;|\\s]+[\\d.]+)?");

  private static final Pattern REMARK = Pattern.compile("(?s).*: .*|(\\S++ ){3}.*|\\(?\\d+ rows.*");

  private final Source source;
  private final Sample sample;
  private final TableHeader header;
  private final GraphDraft draft;
  private final SeenVertices vertices;
  private final @Nullable CountLine countLine;
  private final Sample body;
  private final Ends ends;
  private final int lengthColumn;
  private final ZeroRows zeros;
  private final @Nullable CellLists cellLists;
  private final DecimalMarks marks;
  private final boolean numberedVertices;
  private final int widest;

  private EdgeTableReader(Head head, Sample sample, Source source) throws FormatException {
    this.source = source;
    this.sample = sample;
    Format chosen = source.chosenFormat();
    boolean literal = chosen == Tables.EDGES;
    header = TableHeader.of(sample, head, source);
    boolean named = header.skipped() > 0 && !header.names().isEmpty();
    Sample data = sample.from(header.skipped());
    boolean fullRow =
        source.columnsChosen() && (data.size() == 0 || data.row(0).width() >= data.widest());
    countLine = named || literal || fullRow ? null : CountLine.candidate(data, source);
    body = data.from(countLine == null ? 0 : countLine.rows().size());
    if (!source.options().ends().isEmpty()) {
      ends = EndColumns.chosen(header.names(), body, source);
    } else if (chosen == Tables.NUMBERED_EDGES) {
      ends = new Ends(1, 2);
    } else if (!header.names().isEmpty()) {
      ends = EndColumns.named(header.names(), body, source);
    } else {
      ends =
          literal || chosen == Tables.COUNTS
              ? new Ends(0, 1)
              : EndColumns.unnamed(countLine == null || data.countsRows(0) ? data : body, source);
    }
    draft =
        new GraphDraft(
            source,
            header.skipped() > 0
                ? Tables.CSV
                : ends.equals(new Ends(1, 2)) ? Tables.NUMBERED_EDGES : Tables.EDGES);
    draft.takesColumns();
    if (source.inContainer()) {
      draft.takesLabels(); // A table of nodes beside this one may have them.
    }
    source.preview(
        () ->
            sample.preview(
                source, header.line(sample), List.of(ends.source() + 1, ends.target() + 1)));
    vertices = new SeenVertices(source);
    Sample values = countLine != null && data.row(0).width() != body.widest() ? body : data;
    lengthColumn = LengthColumn.choose(header.names(), ends, values, source, draft);
    zeros = new ZeroRows(header.names(), ends, lengthColumn, values, source);
    cellLists = literal ? null : CellLists.find(body, ends).orElse(null);
    marks =
        new DecimalMarks(
            lengthColumn < 0 ? Stream.empty() : body.column(lengthColumn).stream(), source);
    numberedVertices =
        body.mostlyNumeric(ends.source())
            && Stream.of(ends.source(), ends.target())
                .flatMap(c -> data.column(c).stream())
                .allMatch(label -> Numbers.parse(label) == null || Numbers.isWhole(label));
    widest =
        literal || (source.columnsChosen() && !named)
            ? Integer.MAX_VALUE
            : named ? header.names().size() : Math.max(3, body.widest());
  }

  public static void read(InputStream in, Head head, Sample sample, Source source)
      throws IOException {
    new EdgeTableReader(head, sample, source).read(new Rows(in, source, sample.separator()), head);
  }

  private void read(Rows rows, Head head) throws IOException {
    noteHeader();
    int held = header.skipped() + (countLine == null ? 0 : countLine.rows().size());
    long lastHeld = held > 0 ? sample.row(held - 1).line() : 0;
    while (rows.next()) {
      if (rows.count() > 0 && rows.line() > lastHeld) {
        if (rows.natural(ends.source()) >= 0
            && rows.natural(ends.target()) >= 0
            && (ends.source() == 0 || !rows.isComment())) {
          addEdge(vertices.id(rows, ends.source()), vertices.id(rows, ends.target()), rows);
        } else if (!isAside(rows)) {
          addRow(rows);
        }
      }
    }
    boolean counted = countLine != null && countLine.apply(vertices, draft);
    if (countLine != null && !counted) {
      restore(countLine.rows());
    }
    zeros.report(header.literalOptions(sample), draft);
    LabelChecks.check(vertices, header.literalOptions(sample), draft, source);
    if (source.options().ends().isEmpty() && source.chosenFormat() != Tables.EDGES) {
      EdgeListChecks.checkUnusedColumns(header.names(), ends, body, draft);
    }
    EdgeListChecks.afterReading(
        head, counted ? body : sample.from(header.skipped()), header, vertices, draft, source);
    draft.emit(vertices.settle(draft));
  }

  private void noteHeader() {
    int titles = header.skipped() - (header.names().isEmpty() ? 0 : 1);
    if (titles > 0) {
      String title = Messages.quote(String.join(" ", sample.row(0).fields()));
      String sentence =
          (titles == 1
                  ? "The title " + title + " was"
                  : titles + " rows of titles, from " + title + " on, were")
              + " skipped.";
      if (header.names().isEmpty()) {
        draft.warn(sentence);
      } else {
        draft.note(sentence);
      }
    }
    if (cellLists != null) {
      draft.warn(
          "Cells that list several vertices were read as an edge to each. If each cell is one vertex, set "
              + header.literalOptions(sample)
              + ".");
    }
    if (Math.max(ends.source(), ends.target()) < header.names().size()) {
      draft.note(
          (header.skipped() > 0 ? "Line " + sample.row(header.skipped() - 1).line() : "A comment")
              + " was read as a header; edges join "
              + Messages.quote(header.names().get(ends.source()))
              + " and "
              + Messages.quote(header.names().get(ends.target()))
              + ". The direction of edges was ignored.");
    }
  }

  /** Whether the row is a comment, a repeated header or a total. */
  private boolean isAside(Rows rows) {
    if (rows.isComment()) {
      boolean likeAnEdge =
          rows.count() >= 2
              && rows.count() <= widest
              && rows.text(0).matches("[#%][^\\s#%].*")
              && body.size() + header.skipped() > 0
              && (header.names().isEmpty() || header.skipped() > 0 || draft.listedEdges() > 0);
      if (likeAnEdge
          && header.skipped() > 0
          && sample.separator() != Rows.SPACES
          && !numberedVertices) {
        return false;
      }
      if (likeAnEdge && !numberedVertices && rows.count() == body.widest()) {
        source.warn(
            "Lines that begin with # or % were skipped as comments. Put a label that begins so in quotes.");
      }
      return true;
    }
    if (header.skipped() > 0
        && rows.count() == header.names().size()
        && rows.label(0).equals(header.names().get(0))
        && rows.texts().equals(header.names())) {
      source.note("A repeated header was skipped.");
      return true;
    }
    boolean incomplete = rows.isEmpty(ends.source()) || rows.isEmpty(ends.target());
    if ((numberedVertices || (incomplete && rows.count() > 1))
        && MatrixMargins.TOTAL.matcher(rows.label(0)).matches()) {
      source.warn("A row of totals was skipped.");
      return true;
    }
    return Separators.isLayout(rows);
  }

  private void addRow(Rows rows) throws FormatException {
    String from = rows.label(ends.source());
    String to = rows.label(ends.target());
    if (!from.isEmpty() && !to.isEmpty()) {
      int owner = vertex(from, rows.line());
      if (cellLists == null) {
        addEdge(owner, vertex(to, rows.line()), rows);
        return;
      }
      for (String neighbour : cellLists.split(to)) {
        addEdge(owner, vertex(neighbour, rows.line()), rows);
      }
      return;
    }
    if (from.isEmpty() || (lengthColumn >= 0 && !rows.isEmpty(lengthColumn))) {
      throw rows.error(
          "An end of the edge is missing in " + Messages.quote(rows.wholeLine()) + ".");
    }
    if (source.chosenFormat() != Tables.EDGES && PAIR.matcher(from).matches()) {
      throw rows.error(
          "The row "
              + Messages.quote(from)
              + " is not separated like the others. If it is one vertex, set format=edges.");
    }
    source.note("A row with a single label was read as a vertex.");
    if (header.skipped() > 0 && REMARK.matcher(from).matches()) {
      source.warn(
          "Rows that look like remarks were read as isolated vertices. If they are remarks, remove them.");
    }
    vertex(from, rows.line());
  }

  private void addEdge(int u, int v, Rows rows) throws FormatException {
    if (rows.count() > widest) {
      throw rows.error(
          "The row has "
              + rows.count()
              + " fields, where at most "
              + widest
              + " are expected. Put a value that contains the separator in quotes.");
    }
    if (zeros.skips(rows, u == v)) {
      return;
    }
    if (lengthColumn < 0 || lengthColumn >= rows.count() || zeros.areBits()) {
      draft.edge(u, v, rows.line());
    } else {
      marks.addEdge(draft, u, v, rows, lengthColumn);
    }
  }

  /** NumPy and pandas write vertex 12 as 12.0 or 1.2e+01, even beside a plain 12. */
  private int vertex(String label, long line) throws FormatException {
    if (numberedVertices && !Numbers.isInteger(label) && Numbers.isWhole(label)) {
      source.note("Vertices written like 12.0 were read as whole numbers.");
      return vertices.id(
          Objects.requireNonNull(Numbers.parse(label)).toBigInteger().toString(), line);
    }
    if (NO_VALUE.contains(label)) {
      source.warn(
          Messages.quote(label)
              + " was read as a vertex, though it may stand for a missing value.");
    }
    return vertices.id(label, line);
  }

  /** Adds rows that were held back as possible counts, in their place at the front. */
  private void restore(List<Row> held) throws FormatException {
    List<Integer> ids = new ArrayList<>();
    for (Row row : held) {
      if (row.width() == 1) {
        ids.add(vertex(row.get(0), row.line()));
        continue;
      }
      if (row.width() <= Math.max(ends.source(), ends.target())) {
        throw source.error(row.line(), "An end of the edge is missing.");
      }
      int u = vertex(row.get(ends.source()), row.line());
      int v = vertex(row.get(ends.target()), row.line());
      if (!zeros.skips(row)) {
        draft.edge(u, v, lengthColumn < 0 ? "" : row.get(lengthColumn), row.line());
      }
      ids.addAll(List.of(u, v));
    }
    vertices.moveToFront(ids);
  }
}
