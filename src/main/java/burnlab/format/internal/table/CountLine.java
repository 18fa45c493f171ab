package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Leading numbers that may be counts, such as "n m", or may be the first edge or vertex. They are
 * held back until the rest of the file has been read, which usually tells.
 */
final class CountLine {
  private static final int FEW_ROWS = 20;

  private final List<Row> rows;
  private final Sample rest;
  private final Source source;
  private final long n;
  private final long m;

  private CountLine(Sample body, int lines, long n, long m, Source source) {
    this.rows = body.rows().subList(0, lines);
    this.rest = body.from(lines);
    this.source = source;
    this.n = n;
    this.m = m;
  }

  static @Nullable CountLine candidate(Sample body, Source source) {
    boolean demanded = source.chosenFormat() == Tables.COUNTS;
    if (body.size() == 0 || (body.size() == 1 && !demanded && !body.row(0).get(1).equals("0"))) {
      return null;
    }
    Row top = body.row(0);
    Row first = top.width() == 1 ? new Row(top.line(), List.of(top.get(0).split(" +"))) : top;
    if (!first.allNaturals() || first.width() > 4 || first.get(0).equals("0")) {
      return null;
    }
    long n = Numbers.natural(first.get(0));
    if (first.width() > 1) {
      boolean square =
          first.width() == 3 && first.get(0).equals(first.get(1)) && !first.get(2).matches("[01]");
      return new CountLine(body, 1, n, Numbers.natural(first.get(square ? 2 : 1)), source);
    }
    boolean twoLines = body.size() > 1 && body.row(1).width() == 1 && body.row(1).allNaturals();
    Sample rest = body.from(twoLines ? 2 : 1);
    return rest.narrowest() < 2 && !demanded
        ? null
        : new CountLine(
            body, twoLines ? 2 : 1, n, twoLines ? Numbers.natural(body.row(1).get(0)) : -1, source);
  }

  List<Row> rows() {
    return rows;
  }

  /** Applies the counts and returns true, or returns false if the rows are data after all. */
  boolean apply(SeenVertices vertices, GraphDraft draft) throws FormatException {
    long line = rows.get(0).line();
    long listed = draft.listedEdges();
    boolean fits = vertices.largest() <= (vertices.contains(0) ? n - 1 : n);
    boolean countsEdgesOnly =
        m < 0
            && listed == n
            && listed > 2
            && vertices.size() < n
            && !vertices.contains(n)
            && vertices.largest() != n - 1;
    if (source.chosenFormat() != Tables.COUNTS
        && !countsEdgesOnly
        && !(m < 0 ? countsVertices(vertices, fits) : countsBoth(vertices, listed, fits))) {
      if (vertices.size() > 0 && mayBeCounts(vertices, listed, fits)) {
        draft.warn(
            "Line "
                + line
                + " was read as "
                + (m < 0 || rows.size() == 2 ? "a vertex" : "an edge")
                + ", but could hold counts. If it does, set format=counts.");
      }
      return false;
    }
    draft.format(Tables.COUNTS);
    String counts =
        countsEdgesOnly
            ? Messages.edges(n)
            : Messages.vertices(n) + (m < 0 ? "" : " and " + Messages.edges(m));
    String assumption =
        "Line "
            + line
            + " was read as a count of "
            + counts
            + ". If it is part of the graph, set format=edges.";
    boolean doubtful =
        (listed < FEW_ROWS
                && n != m
                && vertices.contains(n)
                && vertices.contains(m)
                && !shapeDiffers())
            || n > 2L * vertices.size();
    if (doubtful && source.chosenFormat() == null) {
      draft.warn(assumption);
    } else {
      draft.note(assumption);
    }
    if (m >= 0) {
      draft.declareEdges(m, line);
    }
    if (!countsEdgesOnly) {
      vertices.declare(draft.checkVertices(n, line), line, draft);
    }
    return true;
  }

  private boolean mayBeCounts(SeenVertices vertices, long listed, boolean fits) {
    if (m < 0 || rows.size() == 2) {
      // Nobody needs to list a vertex on its own if an edge mentions it.
      return fits || vertices.contains(n) || vertices.contains(m);
    }
    boolean endMark =
        m == listed - 1
            && rest.complete()
            && String.join(" ", rest.row(rest.size() - 1).fields()).matches("0 0( 0)?|-1 -1( -1)?");
    return endMark
        || (fits && (m == listed || (listed > 2 && rest.ascendsByFirstColumn() && n > 3)));
  }

  private boolean countsVertices(SeenVertices vertices, boolean fits) {
    long largest = vertices.largest();
    return vertices.size() == n
        || (fits && (largest >= n - 1 || (largest >= 0.9 * n && 2L * vertices.size() >= n)));
  }

  private boolean listsBothDirections() {
    Set<List<String>> arcs =
        rest.rows().stream()
            .map(row -> List.of(row.get(0), row.get(1)))
            .collect(Collectors.toSet());
    return !rest.complete()
        || arcs.stream().allMatch(arc -> arcs.contains(List.of(arc.get(1), arc.get(0))));
  }

  private boolean countsBoth(SeenVertices vertices, long listed, boolean fits) {
    if (shapeDiffers()
        && rows.size() == 1
        && (fits || m == listed)
        && (m == listed || rest.size() > 2)) {
      return fits || vertices.size() == n || rest.size() > 2;
    }
    if (fits && listed > 0 && 2 * m == listed && listsBothDirections()) {
      return true;
    }
    if (fits && rows.size() == 2 && listed > 2 && (vertices.contains(m) || m > n + 1)) {
      return true;
    }
    if (m == listed) {
      if (!fits) {
        // Ids with gaps, or names.
        return (vertices.size() <= n
                && vertices.size() > 0
                && rest.rows().stream()
                    .allMatch(
                        row ->
                            !Numbers.looksNumeric(row.get(0)) && !Numbers.looksNumeric(row.get(1))))
            || (vertices.size() == n && (listed > 3 || !vertices.contains(n)))
            || (listed >= FEW_ROWS && Math.abs(n - vertices.size()) <= n / 2);
      }
      boolean joinsTheRest = n != m && (vertices.contains(n) || vertices.contains(m));
      boolean tiny = listed < 3 && !vertices.contains(0);
      return !(joinsTheRest
          && rows.size() == 1
          && (tiny || (vertices.contains(n) && rest.descendsByFirstColumn())));
    }
    // The count is wrong or the file is cut short: as an edge, the row would have to stick out.
    boolean possible = m <= (double) n * n || n > source.limits().vertices();
    boolean sticksOut =
        m > n + 1
            || n == m
            || (!vertices.contains(n)
                && !vertices.contains(m)
                && (vertices.contains(0) || listed > 2));
    return fits
        && possible
        && sticksOut
        && (listed > 2 || m > n + 1)
        && (m > listed || listed >= FEW_ROWS || m > n + 1 || vertices.largest() == n - 1);
  }

  private boolean shapeDiffers() {
    Sample edges = rest.edges();
    int width = rows.get(0).width();
    return edges.size() > 0 && (width < edges.narrowest() || width > edges.widest());
  }
}
