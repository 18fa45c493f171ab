package burnlab.format.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.internal.draft.DeclaredGraph;
import burnlab.format.internal.draft.GraphSequence;
import burnlab.format.internal.input.CharReader;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** GML: nested lists of keys and values. */
public final class GmlReader {
  public static final Format FORMAT =
      Format.of("gml", "GML", (text, head, source) -> read(text, source))
          .recognisedBy(GmlReader::recognises);

  private static final Pattern GRAPH = Pattern.compile("(?i)\\bgraph\\s*+\\[");
  private static final Set<String> STRUCTURE = Set.of("id", "source", "target");

  private final CharReader chars;
  private final Source source;
  private long keyLine;
  private int nodesWithoutId;

  private GmlReader(InputStream in, Source source) {
    this.chars = new CharReader(in, source);
    this.source = source;
  }

  /** Whether a list called graph comes after nothing but keys and their values. */
  private static boolean recognises(Head head, Source source) throws IOException {
    String start = head.dataLines().stream().limit(200).collect(Collectors.joining("\n"));
    try {
      return GRAPH.matcher(start).find()
          && new GmlReader(new ByteArrayInputStream(start.getBytes(UTF_8)), source).findsGraph();
    } catch (FormatException somethingElse) {
      return false;
    }
  }

  private static void read(InputStream in, Source source) throws IOException {
    new GmlReader(in, source).read();
  }

  private void read() throws IOException {
    GraphSequence series = new GraphSequence(source);
    while (findsGraph()) {
      long line = keyLine;
      series.add(readGraph(), line);
    }
    series.finish();
  }

  private boolean findsGraph() throws IOException {
    for (chars.skipBlanks(); chars.peek(0) >= 0; chars.skipBlanks()) {
      keyLine = chars.line();
      String key = key();
      if (key.equalsIgnoreCase("graph") && opensList()) {
        return true;
      }
      readValue(key, new HashMap<>(), 1);
    }
    return false;
  }

  private ImportedGraph readGraph() throws IOException {
    DeclaredGraph graph = new DeclaredGraph(source, FORMAT);
    while (!closesList()) {
      long line = chars.line();
      String key = key().toLowerCase(Locale.ROOT);
      Map<String, String> values = new LinkedHashMap<>();
      if ((key.equals("node") || key.equals("edge")) && opensList()) {
        while (!closesList()) {
          readValue(key(), values, 3);
        }
        add(graph, key, values, line);
      } else {
        readValue(key, values, 2);
        if ("1".equals(values.get("directed"))) {
          graph.draft().directed();
        }
      }
    }
    return graph.finish();
  }

  private void add(DeclaredGraph graph, String kind, Map<String, String> values, long line)
      throws FormatException {
    if (kind.equals("edge")) {
      String from = remove(values, "source", kind, line);
      String to = remove(values, "target", kind, line);
      values
          .keySet()
          .removeIf(key -> key.equals("id") || key.toLowerCase(Locale.ROOT).contains("graphics."));
      graph.edge(from, to, values, line);
      return;
    }
    String label = values.getOrDefault("label", values.getOrDefault("name", ""));
    String id =
        values.containsKey("id")
            ? remove(values, "id", kind, line)
            : label.isEmpty() ? "(unnamed " + ++nodesWithoutId + ")" : label;
    graph.declareOnce(id, line);

    if (values.containsKey("graphics.x") && values.containsKey("graphics.y")) {
      values.putIfAbsent("x", values.get("graphics.x"));
      values.putIfAbsent("y", values.get("graphics.y"));
    }
    graph.describe(id, label, values, line);
    if (values.containsKey("isGroup")) {
      source.warn("Each group counts as a vertex.");
    }
  }

  private String remove(Map<String, String> values, String key, String kind, long line)
      throws FormatException {
    String value = values.remove(key);
    if (value == null) {
      throw source.error(line, "The " + kind + " has no " + key + ".");
    }
    return value;
  }

  /** Stores a value under its key, and those in a nested list under keys such as graphics.x. */
  private void readValue(String key, Map<String, String> into, int depth) throws IOException {
    source.checkDepth(depth, chars.line());
    if (opensList()) {
      while (!closesList()) {
        readValue(key + "." + key(), into, depth + 1);
      }
      return;
    }
    boolean quoted = chars.peek(0) == '"';
    String value = quoted ? string() : word();
    if (value.isEmpty() && chars.peek(0) < 0) {
      throw source.error(
          chars.line(), "The file ends after " + Messages.quote(key) + ": it may be truncated.");
    }
    if (into.size() < 1000) {
      String lower = key.toLowerCase(Locale.ROOT);
      boolean isId = STRUCTURE.contains(lower);
      boolean respelled =
          isId
              && !quoted
              && Numbers.natural(value) < 0
              && value.length() < 100
              && Numbers.isInteger(value);
      into.putIfAbsent(isId ? lower : key, respelled ? new BigInteger(value).toString() : value);
    }
  }

  private String string() throws IOException {
    long line = chars.line();
    StringBuilder text = new StringBuilder();
    chars.next();
    while (chars.peek(0) != '"') {
      // Not in the standard, but Gephi escapes quotes so.
      if (chars.peek(0) == '\\'
          && chars.peek(1) == '"'
          && "\r\n]".indexOf(chars.peek(chars.peek(2) == ' ' ? 3 : 2)) < 0) {
        chars.next();
      }
      chars.take(text, line);
    }
    chars.next();
    try {
      return StringEscapeUtils.unescapeHtml4(text.toString());
    } catch (IllegalArgumentException noSuchCharacter) {
      return text.toString();
    }
  }

  private String key() throws IOException {
    String key = word();
    if (key.isEmpty()
        || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')
        || key.length() > 256) {
      throw source.error(
          chars.line(),
          "Expected a key, but found "
              + Messages.quote(key.isEmpty() ? Character.toString(chars.peek(0)) : key)
              + ".");
    }
    return key;
  }

  private String word() throws IOException {
    return chars.takeWhile(c -> !CharReader.isBlank(c) && c != '[' && c != ']' && c != '"');
  }

  private boolean opensList() throws IOException {
    chars.skipBlanks();
    return chars.peek(0) == '[' && chars.next() == '[';
  }

  private boolean closesList() throws IOException {
    chars.skipBlanks();
    if (chars.peek(0) < 0) {
      throw source.error(chars.line(), "The file ends before a closing ]: it may be truncated.");
    }
    return chars.peek(0) == ']' && chars.next() == ']';
  }
}
