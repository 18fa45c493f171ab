package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.ColumnNames.Ends;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Signs, once an edge list has been read, that it may have been misunderstood. */
final class EdgeListChecks {
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?i)\\b(?:nodes|vertices):\\s*(\\d{1,18})[\\s,;#]+edges:\\s*(\\d{1,18})(?![\\d,.]\\d)");

  private static final Pattern NUMBERED =
      Pattern.compile("(?im)^[#%\\s]*n\\s*=\\s*(\\d{1,18})[\\s,;]+m\\s*=\\s*(\\d{1,18})(?![\\d.])");

  private EdgeListChecks() {}

  static void afterReading(
      Head head,
      Sample body,
      TableHeader header,
      SeenVertices vertices,
      GraphDraft draft,
      Source source)
      throws FormatException {
    String comments = String.join("\n", head.comments());
    Matcher declared = DECLARED.matcher(comments);
    if (declared.find()) {
      draft.declareEdges(Long.parseLong(declared.group(2)), 0);
      draft.compareVertices(
          draft.checkVertices(Long.parseLong(declared.group(1)), 0), vertices.size());
    }
    Matcher numbered = NUMBERED.matcher(comments);
    // Generators also call a parameter m, so the comment counts only if the body bears it out.
    if (numbered.find() && Long.parseLong(numbered.group(2)) == draft.listedEdges()) {
      vertices.declare(draft.checkVertices(Long.parseLong(numbered.group(1)), 0), 0, draft);
    }

    if (comments.matches("(?is).*\\bdirected\\b.*") && header.names().isEmpty()) {
      draft.directed();
    }
    if (draft.listedEdges() == 0 && vertices.size() > 1) {
      draft.warn("No row holds an edge: each was read as one vertex.");
    }

    if (source.undecided() && header.skipped() == 0 && body.size() > 2) {
      checkFirstRow(body, draft);
      checkColumnNumbers(body, draft);
    }
    if (source.undecided()
        && body.complete()
        && body.size() == 2
        && body.narrowest() > 3
        && header.skipped() == 0
        && body.rows().stream().allMatch(Row::allNaturals)) {
      draft.warn(
          "Each of the two rows was read as an edge. If they are the sources and the targets, set format=edge-index.");
    }
    Sample edges = body.edges();
    if (source.undecided()
        && header.names().isEmpty()
        && edges.narrowest() == 2
        && edges.widest() == 3
        && body.distinct(0)
        && edges.overlap(1, 2) > 0) {
      draft.warn("If each row lists a vertex and its neighbours, set format=adjacency-list.");
    }
  }

  /** A column of words that names vertices may be the true end, or hold more neighbours. */
  static void checkUnusedColumns(List<String> names, Ends ends, Sample body, GraphDraft draft) {
    Set<String> vertices = new HashSet<>(body.column(ends.source()));
    vertices.addAll(body.column(ends.target()));
    for (int column = 0; column < Math.min(names.size(), 200); column++) {
      int c = column;
      // A winner, say, only repeats one of the ends.
      List<String> others =
          body.rows().stream()
              .filter(
                  row ->
                      !row.get(c).equals(row.get(ends.source()))
                          && !row.get(c).equals(row.get(ends.target())))
              .map(row -> row.get(c))
              .filter(value -> !value.isEmpty())
              .toList();
      if (!body.mostlyNumeric(c)
          && 2 * others.stream().filter(vertices::contains).count() > others.size()) {
        draft.warn(
            "The column "
                + LengthColumn.shown(names, c)
                + " names vertices too, but was not used. Choose the ends with ends=A,B, or set format=adjacency-list if each row lists a vertex and its neighbours.");
        return;
      }
    }
  }

  private static void checkColumnNumbers(Sample body, GraphDraft draft) {
    Row first = body.row(0);
    if (body.separator() == Rows.SPACES
        || !IntStream.range(0, Math.max(2, body.widest()))
            .allMatch(c -> first.get(c).equals(Integer.toString(c)))) {
      return;
    }
    int[] edgesAtZero = {0};
    draft.forEachEnd(id -> edgesAtZero[0] += id == 0 ? 1 : 0);
    if (edgesAtZero[0] == 1 || (body.row(1).get(0).equals("0") && body.row(1).get(1).equals("1"))) {
      draft.warn(
          "Line "
              + first.line()
              + " was read as an edge, but pandas writes such a header above unnamed columns. If it is one, set format=csv; if not, header=none.");
    }
  }

  private static void checkFirstRow(Sample body, GraphDraft draft) {
    Row first = body.row(0);
    Sample rest = body.from(1);
    if (!first.noNumbers()
        || first.fields().stream().anyMatch(rest::mentions)
        || (first.get(0).length() < 3 && !rest.all(0, label -> label.length() > 1))
        || first.get(0).matches("\\p{L}\\d")) {
      return;
    }
    String shown = "Line " + first.line() + ", " + Messages.quote(String.join(" ", first.fields()));
    if (first.width() > 1 && (rest.overlap(0, 1) > 0 || !rest.distinct(0))) {
      draft.warn(
          shown
              + ", was read as an edge, but shares no vertex with the rows after it. If it is a header, set format=csv.");
    } else if (first.width() == 1 && rest.narrowest() > 1) {
      draft.warn(shown + ", was read as an isolated vertex. If it is a title, remove it.");
    }
  }
}
