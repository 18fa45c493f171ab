package burnlab.format;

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
final class DictListReader {
  private static final Pattern ENTRY =
      Pattern.compile(
          "[{,]\\s*+(['\"])([^'\"]*+)\\1\\s*+:\\s*+(?:(?:np|numpy)\\.\\w++\\(|Decimal\\()?('[^']*+'|\"[^\"]*+\"|\\{[^{}]*+\\}|[^,})]*+)");
  private static final Pattern ROW = Pattern.compile(".*[\\s,;]\\{\\s*(['\"].*)?\\}");

  private DictListReader() {}

  static boolean recognises(Head head) {
    return head.dataLines().stream()
        .limit(20)
        .anyMatch(line -> !line.startsWith("{") && ROW.matcher(line).matches());
  }

  static void read(InputStream in, Source source) throws IOException {
    GraphDraft draft = new GraphDraft(source, Format.DICTS);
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
      Map<String, String> values = new LinkedHashMap<>();
      for (Matcher entry = ENTRY.matcher(brace < 0 ? "" : line.substring(brace)); entry.find(); ) {
        values.put(entry.group(2), entry.group(3).strip().replaceAll("^['\"]|['\"]$|^None$", ""));
      }
      edges.add(
          vertices.id(ends.get(0), rows.line()),
          vertices.id(ends.get(1), rows.line()),
          values,
          rows.line());
    }
    edges.flush();
    draft.emit(vertices.settle(draft));
  }

  /** The labels before the dict, between which networkx may have been told to put any separator. */
  private static List<String> ends(Rows rows, String beforeDict) {
    String text = beforeDict.stripTrailing();
    String last = beforeDict.isEmpty() ? "" : beforeDict.substring(beforeDict.length() - 1);
    if (last.equals("\t") || last.equals(",") || last.equals(";")) {
      return Stream.of(text.split(last)).map(String::strip).toList();
    }
    return IntStream.range(0, rows.count())
        .mapToObj(rows::label)
        .takeWhile(field -> !field.startsWith("{"))
        .toList();
  }
}
