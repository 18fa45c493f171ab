package burnlab.format.internal.numbered;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.NumberedVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The DIMACS challenge formats, and those of PACE, whose edge lines have no letter. */
public final class DimacsReader {
  public static final Format FORMAT =
      Format.of("dimacs", "DIMACS", (text, head, source) -> read(text, source), "col")
          .recognisedBy((head, source) -> recognises(head));
  public static final Format PACE = FORMAT.variant("pace", "PACE", "gr");

  private static final Pattern PROBLEM =
      Pattern.compile(
          "(?i)p\\s+([a-z][\\w-]*\\s+)?\\d+\\s+\\d+(\\s+\\d+)*|p\\s+(aux|cnf|wcnf)\\s.*");
  private static final Set<String> DIRECTED = Set.of("sp", "max", "min", "asn");
  private static final Set<String> NOT_GRAPHS = Set.of("aux", "cnf", "wcnf", "hs");
  private static final Set<String> PACE_PROBLEMS =
      Set.of("tw", "td", "tdp", "ds", "cep", "tww", "vc", "ocr");

  private DimacsReader() {}

  private static boolean recognises(Head head) {
    List<String> lines =
        head.dataLines().stream().filter(line -> !isComment(line)).limit(2).toList();
    if (lines.isEmpty()) {
      return !head.complete()
          && !head.dataLines().isEmpty()
          && head.dataLines().stream().anyMatch(line -> line.matches("c( +\\S+){4}.*"));
    }
    // Something else before the problem line is then refused, and not taken for an edge.
    List<String> all = head.dataLines();
    for (int i = 1; i < Math.min(50, all.size() - 1); i++) {
      if (all.get(i).matches("p\\s+[a-z]+\\s+\\d+\\s+\\d+")
          && all.get(i + 1).matches("([ea]\\s+)?\\d+\\s+\\d+.*")) {
        return true;
      }
    }
    // "p 1 2" is also an edge from p, so without a problem's name the next line must agree.
    return PROBLEM.matcher(lines.get(0)).matches()
        && (lines.get(0).split("\\s+").length > 3
            || (lines.size() > 1 && lines.get(1).matches("[ea]\\s+\\d+\\s+\\d+.*")));
  }

  private static boolean isComment(String line) {
    return line.charAt(0) == 'c' || line.charAt(0) == 'C';
  }

  private static void read(InputStream in, Source source) throws IOException {
    Rows rows = new Rows(in, source, Rows.SPACES);
    if (!next(rows) || !rows.text(0).equalsIgnoreCase("p")) {
      throw rows.error("Expected a problem line such as \"p edge 5 4\".");
    }
    int countField = rows.natural(1) >= 0 ? 1 : 2;
    String problem = countField == 1 ? "edge" : rows.text(1).toLowerCase(Locale.ROOT);
    if (NOT_GRAPHS.contains(problem)) {
      throw source.notAGraph(
          rows.line(),
          "A \"p "
              + problem
              + "\" file does not hold a graph."
              + (problem.equals("aux")
                  ? " Give coordinates together with their .gr file, in one archive or upload."
                  : ""));
    }
    GraphDraft draft = new GraphDraft(source, PACE_PROBLEMS.contains(problem) ? PACE : FORMAT);
    long declared = rows.whole(countField, "the number of vertices");
    if (problem.equals("ocr")) {
      declared +=
          draft.checkVertices(rows.whole(++countField, "the size of the second side"), rows.line());
    }
    NumberedVertices vertices =
        new NumberedVertices(rows, declared < 0 ? Long.MAX_VALUE : declared, draft);
    draft.declareEdges(rows.whole(countField + 1, "the number of edges"), rows.line());
    if (problem.equals("sp")) {
      draft.valuesAreLengths();
    }
    if (DIRECTED.contains(problem)) {
      draft.directed();
    }
    readBody(rows, problem, vertices, draft);
    draft.emit(vertices.settle());
  }

  private static void readBody(
      Rows rows, String problem, NumberedVertices vertices, GraphDraft draft) throws IOException {
    // A minimum-cost arc has two bounds before its cost.
    int valueOffset = problem.equals("min") ? 4 : 2;

    long skipped = 0;
    while (next(rows)) {
      int first = rows.natural(0) >= 0 ? 0 : 1;
      String letter = first == 0 ? "e" : rows.text(0).toLowerCase(Locale.ROOT);
      if ((letter.length() == 1 && "nvdxst".contains(letter))
          || (problem.equals("ocr") && rows.count() == 1)) {
        skipped++;
        continue;
      }
      if (!letter.equals("e") && !letter.equals("a")) {
        throw rows.error("Expected an edge, but found " + Messages.quote(rows.wholeLine()) + ".");
      }
      draft.edgeWithValue(
          vertices.id(rows, first),
          vertices.id(rows, first + 1),
          rows,
          first + valueOffset,
          "edge values");
    }
    if (skipped > 0) {
      draft.note("Ignored " + Messages.count(skipped, "line", "lines") + " about vertices.");
    }
  }

  private static boolean next(Rows rows) throws IOException {
    while (rows.nextData()) {
      if (rows.natural(0) >= 0 || rows.isEmpty(0) || !isComment(rows.text(0))) {
        return true;
      }
    }
    return false;
  }
}
