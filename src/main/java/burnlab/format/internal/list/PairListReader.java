package burnlab.format.internal.list;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.EdgeValues;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Lines;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** Edges as programs print them: [(1, 2), (2, 3)], {{1,2},{2,3}}, or 1-2, 2-3. */
public final class PairListReader {
  public static final Format FORMAT =
      Format.of("pairs", "Pairs such as (1, 2) or 1-2", PairListReader::read)
          .recognisedBy((head, source) -> recognises(head));

  private static final String LABEL = "\\s*+(?:'([^'\\n]++)'|\"([^\"\\n]++)\"|(-?\\w++))\\s*+";
  private static final Pattern BRACKETED =
      Pattern.compile(
          "[(\\[{]"
              + LABEL
              + ","
              + LABEL
              + "(?:,\\s*+(?:None|(\\{[^{}]*+\\}|[\\d.eE+-]++))\\s*+)?[)\\]}]");
  private static final Pattern JOINED =
      Pattern.compile(
          "()()(?<!\\w)(\\d++|[A-Za-z]\\d*+) *+(?:<->|->|--|-) *+()()(\\d++|[A-Za-z]\\d*+)()");
  private static final Pattern FILLER = Pattern.compile("[\\s,;()\\[\\]{}]*+");

  private PairListReader() {}

  private static boolean recognises(Head head) {
    String text = String.join("\n", head.dataLines());
    if (text.length() > 10_000) {
      text =
          text.substring(
              0,
              Math.max(
                  0,
                  Math.max(
                      text.lastIndexOf('\n', 10_000),
                      Math.max(text.lastIndexOf(')', 10_000), text.lastIndexOf(']', 10_000)) + 1)));
    }
    // "(0, 0) (0, 1)" is one edge of a networkx grid, and so is "1-1 1-2".
    boolean twoLabels =
        head.firstDataLine()
                .matches("(\\([^()]*\\)|\\w+-\\w+)[\\s,]+(\\([^()]*\\)|\\w+-\\w+)(\\s+\\{.*)?")
            && (head.dataLines().size() > 1
                || !head.firstDataLine().matches(".*[)\\w],\\s*[(\\w].*-.*|.*\\),.*"));
    Matcher pairs = pattern(text).matcher(text);
    return !twoLabels && pairs.find() && FILLER.matcher(pairs.replaceAll("")).matches();
  }

  private static Pattern pattern(String text) {
    return BRACKETED.matcher(text).find() ? BRACKETED : JOINED;
  }

  private static void read(InputStream in, Head head, Source source) throws IOException {
    GraphDraft draft = new GraphDraft(source, FORMAT);
    SeenVertices vertices = new SeenVertices(source);
    Pattern pattern = pattern(String.join("\n", head.dataLines()));
    StringBuilder pending = new StringBuilder();
    EdgeValues edges = new EdgeValues(source, draft);
    Lines lines = new Lines(in, source);
    while (lines.next()) {
      String line = lines.text().strip();
      pending
          .append(
              line.startsWith("#") || line.startsWith("%") || line.startsWith("```") ? "" : line)
          .append(' ');
      Matcher pair = pattern.matcher(pending);
      int done = 0;
      for (; pair.find(); done = pair.end()) {
        expectFiller(pending.substring(done, pair.start()), lines, source);
        String value = Objects.requireNonNullElse(pair.group(7), "");
        edges.add(
            vertices.id(label(pair, 1), lines.number()),
            vertices.id(label(pair, 4), lines.number()),
            value.startsWith("{") ? DictListReader.attributes(value) : Map.of("weight", value),
            lines.number());
      }
      pending.delete(0, done);
      // An indented list spreads one pair over a few lines, and no more.
      if (pending.length() > 3 * source.limits().labelLength()) {
        expectFiller(pending.toString(), lines, source);
        pending.delete(0, pending.length() - 2);
      }
    }
    expectFiller(pending.toString(), lines, source);
    edges.flush();
    draft.emit(vertices.settle(draft));
  }

  private static String label(Matcher pair, int firstGroup) {
    String written =
        IntStream.range(firstGroup, firstGroup + 3)
            .mapToObj(pair::group)
            .filter(Objects::nonNull)
            .collect(Collectors.joining());
    try {
      return pair.group(firstGroup + 1) == null ? written : StringEscapeUtils.unescapeJson(written);
    } catch (IllegalArgumentException notAnEscape) {
      return written;
    }
  }

  private static void expectFiller(String text, Lines lines, Source source) throws FormatException {
    if (!FILLER.matcher(text).matches()) {
      throw source.error(
          lines.number(),
          "Expected a pair of vertices, but found " + Messages.quote(text.strip()) + ".");
    }
  }
}
