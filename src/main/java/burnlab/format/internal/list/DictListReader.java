package burnlab.format.internal.list;

import burnlab.format.internal.draft.EdgeValues;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** networkx's default edge list, whose rows end in a Python dict: a b {'weight': 1.5}. */
public final class DictListReader {
  public static final Format FORMAT =
      Format.of(
              "networkx",
              "networkx edge list with attribute dicts",
              (text, head, source) -> read(text, source))
          .recognisedBy((head, source) -> recognises(head));

  private static final Pattern ENTRY =
      Pattern.compile(
          "[{,]\\s*+(['\"])([^'\"]*+)\\1\\s*+:\\s*+(?:(?:np|numpy)\\.\\w++\\(|Decimal\\()?('[^']*+'|\"[^\"]*+\"|\\{[^{}]*+\\}|[^,})]*+)");
  private static final Pattern QUOTES = Pattern.compile("^['\"]|['\"]$|^None$");
  private static final Pattern ROW = Pattern.compile(".*[\\s,;|]\\{\\s*(['\"].*)?\\}");

  private DictListReader() {}

  private static boolean recognises(Head head) {
    return head.dataLines().stream()
        .limit(20)
        .anyMatch(line -> !line.startsWith("{") && ROW.matcher(line).matches());
  }

  private static void read(InputStream in, Source source) throws IOException {
    GraphDraft draft = new GraphDraft(source, FORMAT);
    SeenVertices vertices = new SeenVertices(source);
    EdgeValues edges = new EdgeValues(source, draft);
    Rows rows = new Rows(in, source, Rows.SPACES);
    while (rows.nextData()) {
      String line = rows.wholeLine().strip();
      int brace = line.indexOf('{');
      if (brace >= 0 && line.indexOf('}', brace) < 0) {
        throw rows.error("The attributes are not closed by }.");
      }
      List<String> ends = ends(rows, brace < 0 ? line : line.substring(0, brace));
      if (ends.size() == 1 && brace < 0) {
        vertices.id(ends.get(0), rows.line());
        continue;
      }
      if (ends.size() != 2) {
        throw rows.error(
            "Expected two vertices before the attributes. Put labels with spaces in quotes.");
      }
      edges.add(
          vertices.id(ends.get(0), rows.line()),
          vertices.id(ends.get(1), rows.line()),
          attributes(line),
          rows.line());
    }
    edges.flush();
    draft.emit(vertices.settle(draft));
  }

  /** The entries of the dict in this text, if it has one. */
  static Map<String, String> attributes(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    int brace = text.indexOf('{');
    for (Matcher entry = ENTRY.matcher(brace < 0 ? "" : text.substring(brace)); entry.find(); ) {
      values.put(entry.group(2), QUOTES.matcher(entry.group(3).strip()).replaceAll(""));
    }
    return values;
  }

  /** The labels before the dict, between which networkx may have been told to put any separator. */
  private static List<String> ends(Rows rows, String beforeDict) {
    String text = beforeDict.stripTrailing();
    String last = beforeDict.isEmpty() ? "" : beforeDict.substring(beforeDict.length() - 1);
    if (!last.isEmpty() && "\t,;|".contains(last)) {
      return Stream.of(text.split(Pattern.quote(last))).map(String::strip).toList();
    }
    return IntStream.range(0, rows.count())
        .mapToObj(rows::label)
        .takeWhile(field -> !field.startsWith("{"))
        .toList();
  }
}
