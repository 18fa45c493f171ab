package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Source;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    LookAlikes.warning(vertices.names()).ifPresent(draft::warn);
    if (comments.matches("(?is).*\\bdirected\\b.*") && header.names().isEmpty()) {
      draft.directed();
    }
    if (draft.listedEdges() == 0 && vertices.size() > 1) {
      draft.warn("No row holds an edge: each was read as one vertex.");
    }
    vertices
        .strayName()
        .ifPresent(
            name ->
                draft.warn(
                    "Nearly all vertices are numbers, but "
                        + Messages.quote(name)
                        + " was also read as a vertex."));
    if (source.chosenFormat() == null && header.skipped() == 0 && body.size() > 2) {
      checkFirstRow(body, draft);
      checkColumnNumbers(body, draft);
    }
    Sample edges = body.edges();
    if (source.chosenFormat() == null
        && header.names().isEmpty()
        && edges.narrowest() == 2
        && edges.widest() == 3
        && body.distinct(0)
        && edges.overlap(1, 2) > 0) {
      draft.warn("If each row lists a vertex and its neighbours, set format=adjacency-list.");
    }
  }

  private static void checkColumnNumbers(Sample body, GraphDraft draft) {
    Row first = body.row(0);
    Sample rest = body.from(1);
    if (body.separator() == ','
        && String.join(",", first.fields()).matches("0,1(,2)?")
        && (rest.rows().stream()
                .flatMap(row -> row.fields().stream().limit(2))
                .noneMatch(
                    (first.width() == 3 && !body.countsRows(0) ? Set.of("0") : Set.of("0", "1"))
                        ::contains)
            || (rest.row(0).get(0).equals("0") && rest.row(0).get(1).equals("1")))) {
      draft.warn(
          "Line "
              + first.line()
              + " was read as an edge, but pandas writes such a header above unnamed columns. If it is one, set format=csv.");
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
