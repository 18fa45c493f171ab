package burnlab.format.internal.numbered;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.BipartiteVertices;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.NumberedVertices;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.PercentEncoding;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Matrix Market, sparse or dense. A matrix that is not square is a bipartite graph. */
public final class MatrixMarketReader {
  public static final Format FORMAT =
      Format.of(
              "mtx",
              "Matrix Market",
              (text, head, source) -> read(text, source),
              "matrix-market",
              "matrixmarket",
              "mm")
          .recognisedBy((head, source) -> recognises(head));

  public static final String LABEL = "% burnlab label ";
  public static final String SCALE = "% burnlab lengths, scale ";
  private static final Pattern BANNER =
      Pattern.compile(
          "(?i)%*\\s*matrix\\s?market\\s+(matrix|vector|graph|tensor)\\b.*|%+matrixmarket.*");

  private final Source source;
  private final Rows rows;
  private final GraphDraft draft;
  private final List<String> names = new ArrayList<>();
  private String banner = "";
  private boolean exportedLengths;

  private MatrixMarketReader(InputStream in, Source source) {
    this.source = source;
    this.rows = new Rows(in, source, Rows.SPACES);
    this.draft = new GraphDraft(source, FORMAT);
  }

  private static boolean recognises(Head head) {
    return Stream.concat(head.comments().stream(), head.dataLines().stream().limit(1))
        .anyMatch(line -> BANNER.matcher(line).matches());
  }

  private static void read(InputStream in, Source source) throws IOException {
    new MatrixMarketReader(in, source).read();
  }

  private void read() throws IOException {
    readComments();
    long height = rows.whole(0, "the number of rows");
    long width = rows.whole(1, "the number of columns");
    draft.checkVertices(Math.max(height, width), rows.line());
    if (banner.contains("coordinate")
        && height != width
        && (rows.natural(2) < 0 || (banner.contains("symmetric") && !banner.contains("pattern")))) {
      readWithoutSize();
      return;
    } else if (banner.contains("coordinate")) {
      rows.whole(2, "the number of entries");
    }
    boolean general = !banner.matches(".*(symmetric|hermitian).*");
    if (height != width && (!general || banner.contains("array"))) {
      throw source.notAGraph(
          rows.line(),
          "A " + height + " by " + width + " matrix of this kind is not an adjacency matrix.");
    }
    boolean lengths =
        !banner.contains("pattern") && draft.usesValues("matrix's values", exportedLengths);
    if (lengths && banner.contains("complex")) {
      throw source.error(1, "Complex values cannot be lengths.");
    }
    if (general && height == width) {
      draft.directed();
    }
    if (banner.contains("array")) {
      readDense((int) height, general, lengths);
      draft.emit(Labels.numbered(1, (int) height));
    } else if (height == width) {
      readSquare(height, lengths);
    } else {
      BipartiteVertices sides = new BipartiteVertices(height, width, draft, rows.line());
      draft.declareEdges(rows.whole(2, "the number of entries"), rows.line());
      while (rows.nextData()) {
        add(sides.left(rows, 0), sides.right(rows, 1), lengths);
      }
      draft.emit(sides.labels());
    }
  }

  private void readComments() throws IOException {
    while (rows.next()) {
      String line = rows.wholeLine().strip();
      if (banner.isEmpty() && BANNER.matcher(line).matches()) {
        banner = line.toLowerCase(Locale.ROOT);
      } else if (line.startsWith(LABEL)) {
        draft.checkVertices(names.size() + 1L, rows.line());
        names.add(
            source.checkLabel(PercentEncoding.decode(line.substring(LABEL.length())), rows.line()));
      } else if (line.startsWith(SCALE)) {
        exportedLengths = true;
        draft.fileScale(line.substring(SCALE.length()), rows.line());
      } else if (rows.count() > 0 && !rows.isComment()) {
        return;
      }
    }
    throw rows.error("The file ends before the line that gives the matrix's size.");
  }

  private void readWithoutSize() throws IOException {
    draft.warn(
        "Line "
            + rows.line()
            + " does not give the matrix's size, so it was read as an entry. Isolated vertices may be missing.");
    boolean lengths =
        !banner.matches(".*(pattern|complex).*") && draft.usesValues("matrix's values", false);
    SeenVertices vertices = new SeenVertices(source);
    do {
      add(
          vertices.id(rows.whole(0, "a row number"), rows.line()),
          vertices.id(rows.whole(1, "a column number"), rows.line()),
          lengths);
    } while (rows.nextData());
    draft.emit(vertices.settle(draft));
  }

  private void readSquare(long size, boolean lengths) throws IOException {
    NumberedVertices vertices = new NumberedVertices(rows, size, draft);
    draft.declareEdges(rows.whole(2, "the number of entries"), rows.line());
    long zeros = 0;
    while (rows.nextData()) {
      zeros += rows.unscaled(2) == 0 ? 1 : 0;
      add(vertices.id(rows, 0), vertices.id(rows, 1), lengths);
    }
    if (zeros > 0 && !lengths) {
      draft.note(
          "Stored entries count as edges even where their value is 0, as for " + zeros + " here.");
    }
    Labels numbers = vertices.settle();
    boolean named = names.size() == size && new HashSet<>(names).size() == size;
    draft.emit(named ? Labels.of(names) : numbers);
  }

  private void add(int u, int v, boolean lengths) throws FormatException {
    if (lengths && u != v) {
      draft.edge(u, v, rows, 2);
    } else {
      draft.edge(u, v, rows.line());
    }
  }

  /** Values come column by column; a symmetric matrix gives only its lower triangle. */
  private void readDense(int size, boolean general, boolean lengths) throws IOException {
    for (int column = 0; column < size; column++) {
      int top = general ? 0 : banner.contains("skew") ? column + 1 : column;
      for (int row = top; row < size; row++) {
        if (!rows.nextData()) {
          throw rows.error("The file ends in column " + (column + 1) + " of " + size + ".");
        }
        BigDecimal value = Numbers.parse(rows.text(0));
        BigDecimal imaginary =
            banner.contains("complex") ? Numbers.parse(rows.text(1)) : BigDecimal.ZERO;
        if (value == null
            || imaginary == null
            || rows.count() > (banner.contains("complex") ? 2 : 1)) {
          throw rows.error(
              "Expected one number, but found " + Messages.quote(rows.wholeLine()) + ".");
        }
        if (value.signum() != 0 || imaginary.signum() != 0) {
          draft.edge(row, column, lengths && row != column ? rows.text(0) : "", rows.line());
        }
      }
    }
    if (rows.nextData()) {
      throw rows.error("There are more values than a " + size + " by " + size + " matrix has.");
    }
  }
}
