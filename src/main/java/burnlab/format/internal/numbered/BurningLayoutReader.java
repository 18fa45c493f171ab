package burnlab.format.internal.numbered;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.NumberedVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The layouts of the burning literature: lines for n, m and a known schedule, or one line such as
 * {@code n=5 m=4 OPT=[3, 1, 5]}; then numbered edges. The schedule is never looked at.
 */
public final class BurningLayoutReader {
  public static final Format FORMAT =
      Format.of(
              "burning",
              "Burning benchmark (n, m, a schedule, then edges)",
              BurningLayoutReader::read)
          .guessedBy((head, source) -> recognises(head));

  private static final Pattern ONE_LINE =
      Pattern.compile("(?i)[#%\\s]*n\\s*=\\s*(\\d{1,18})[\\s,;]+m\\s*=\\s*(\\d{1,18})\\b.*");
  private static final Pattern SCHEDULE =
      Pattern.compile("\\?+|-|[\\[({][\\d,\\s]*[\\])}]|\\d++(\\s*+,\\s*+\\d++)*+,?");

  private static final Pattern BETWEEN = Pattern.compile("[\\s,]+");

  private BurningLayoutReader() {}

  /** CBAG's layout: a name, then n, m, the first vertex's number and whether edges have weights. */
  private static boolean isNamed(Head head) {
    List<String> lines = head.dataLines();
    return lines.size() > 1
        && lines.get(0).matches("\\S*\\p{L}\\S*")
        && lines.get(1).matches("\\d+\\s+\\d+\\s+[01]\\s+[01]")
        && (lines.size() == 2 || lines.get(2).split("\\s+", 4).length < 4);
  }

  private static boolean recognises(Head head) {
    List<String> lines = head.dataLines();
    if (isNamed(head)) {
      return true;
    }
    if (lines.isEmpty() || ONE_LINE.matcher(lines.get(0)).matches()) {
      return !lines.isEmpty();
    }
    if (lines.size() < 3
        || Numbers.natural(lines.get(0)) < 1
        || Numbers.natural(lines.get(1)) < 0) {
      return false;
    }
    if (lines.size() == 3) {
      return lines.get(1).equals("0") && lines.get(2).matches("\\?|\\[.*");
    } else if (!SCHEDULE.matcher(lines.get(2)).matches()) {
      return lines.get(2).matches("\\d++(\\s++\\d++){2,}+")
          && lines.stream().skip(3).allMatch(line -> line.matches("\\d++\\s++\\d++"));
    }
    // A third lone number, or a row like those below it, may belong to an edge list.
    boolean likeAnEdge =
        lines.get(2).matches("\\d.*,.*")
            && BETWEEN.split(lines.get(2), -1).length == BETWEEN.split(lines.get(3), -1).length
            && lines.get(3).contains(",");
    boolean lone = Numbers.natural(lines.get(2)) >= 0;
    return lines.get(3).matches("\\d+[\\s,]+\\d+.*")
        && (!(likeAnEdge || lone) || countsFitTheRest(head));
  }

  private static boolean countsFitTheRest(Head head) {
    List<String> lines = head.dataLines();
    long n = Numbers.natural(lines.get(0));
    long m = Numbers.natural(lines.get(1));
    boolean lone = Numbers.natural(lines.get(2)) >= 0;
    return (head.hasAllDataLines()
            ? m == lines.size() - 3 || (lone && m > n + 1)
            : lone && m > lines.size())
        && lines.stream()
            .skip(2)
            .flatMap(line -> BETWEEN.splitAsStream(line).limit(2))
            .allMatch(vertex -> Numbers.natural(vertex) <= n);
  }

  private static void read(InputStream in, Head head, Source source) throws IOException {
    List<String> lines = head.dataLines();
    boolean commas = lines.size() > 3 && lines.get(3).matches("\\d+,.*") && !isNamed(head);
    Rows rows = new Rows(in, source, commas ? ',' : Rows.SPACES);
    GraphDraft draft = new GraphDraft(source, FORMAT);
    advance(rows, "the number of vertices");
    Matcher oneLine = ONE_LINE.matcher(rows.wholeLine());
    NumberedVertices vertices;
    if (isNamed(head)) {
      advance(rows, "the counts");
      vertices = new NumberedVertices(rows, rows.whole(0, "the number of vertices"), draft);
      draft.declareEdges(rows.whole(1, "the number of edges"), rows.line());
      draft.note("The first two lines were read as a name and the counts.");
    } else if (oneLine.matches()) {
      vertices = new NumberedVertices(rows, Long.parseLong(oneLine.group(1)), draft);
      draft.declareEdges(Long.parseLong(oneLine.group(2)), rows.line());
      draft.note(
          "Line " + rows.line() + " was read as the counts; any schedule in it was ignored.");
    } else {
      vertices = new NumberedVertices(rows, rows.whole(0, "the number of vertices"), draft);
      advance(rows, "the number of edges");
      draft.declareEdges(rows.whole(0, "the number of edges"), rows.line());
      advance(rows, "a schedule or a question mark");
      draft.note(
          "The first two lines were read as the counts; the schedule on line "
              + rows.line()
              + " was ignored.");
    }

    while (rows.nextData()) {
      if (rows.count() > 3) {
        throw rows.error("Expected two vertices and at most one length.");
      }
      draft.edgeWithValue(
          vertices.id(rows, 0), vertices.id(rows, 1), rows, 2, "values in column 3");
    }
    draft.emit(vertices.settle());
  }

  private static void advance(Rows rows, String expected) throws IOException {
    if (!rows.nextData()) {
      throw rows.error("The file ends before " + expected + ".");
    }
  }
}
