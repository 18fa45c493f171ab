package burnlab.format.internal.numbered;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Lines;
import burnlab.format.internal.input.PeekableStream;
import burnlab.format.internal.input.Source;
import burnlab.format.model.Graph6Shortcut;
import burnlab.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Brendan McKay's graph6, sparse6 and digraph6: a graph on each line, six bits to a character. Each
 * graph is handed over as soon as its line has arrived.
 */
public final class Graph6Reader {
  public static final Format FORMAT =
      Format.of("graph6", "graph6", (text, head, source) -> read(text, source), "g6")
          .guessedBy((head, source) -> recognises(head));
  public static final Format SPARSE6 = FORMAT.variant("sparse6", "sparse6", "s6");

  private static final Pattern HEADER = Pattern.compile(">>(graph6|sparse6|digraph6)<<");
  private static final Pattern WORD = Pattern.compile("[A-Za-z](?=.*[aeiou])[a-z]{3,}");

  /** nauty's own messages, such as "&gt;A geng -cd1D8 n=9", may be mixed in. */
  private static final Pattern MESSAGE = Pattern.compile(">[A-Z] .*");

  private static final int EXAMINED = 1 << 16;

  /** House of Graphs writes lines such as "Diameter: 3" under each graph. */
  private static final Pattern PROPERTY = Pattern.compile("\\p{L}[^:]*+: .*");

  private static final Pattern BETWEEN = Pattern.compile("[\\s,;\"]+");

  private final Source source;
  // The last whole graph, and once an incremental line has followed it, the edges so far.
  private byte[] previous = new byte[0];
  private int previousLength;
  private @Nullable Set<List<Integer>> edges;

  private Graph6Reader(Source source) {
    this.source = source;
  }

  /** Decides from the first line, and the second if it is there, so that a pipe never waits. */
  public static boolean recognises(PeekableStream in) throws IOException {
    String first = line(in, 0);
    if (HEADER.matcher(first).lookingAt()) {
      return true;
    } else if (!isValid(first)) {
      return false;
    }
    int next = first.length() + 1;
    // "Graphs" is valid graph6, so a word waits for the next line, or for the end.
    boolean word = WORD.matcher(first).matches();
    while ((word || in.arrived(next))
        && next < first.length() + 100
        && (in.at(next) == '\n' || in.at(next) == '\r')) {
      next++;
    }
    if (!word && !in.arrived(next)) {
      return true;
    }
    String second = line(in, next);
    // A damaged second line is an error in a graph6 file, not a label.
    return second.isEmpty()
        || isValid(second)
        || (!first.chars().allMatch(Character::isLetter) && !second.stripTrailing().contains(" "));
  }

  /** Whether most lines are graph6, though the first is a comment or is damaged. */
  private static boolean recognises(Head head) {
    List<String> lines =
        head.dataLines().stream()
            .filter(MESSAGE.asMatchPredicate().or(PROPERTY.asMatchPredicate()).negate())
            .toList();
    boolean damaged =
        lines.size() == 1
            && lines.get(0).matches("[?-~]{4,}")
            && lines.get(0).matches(".*[?@^`{|}~\\\\].*");
    return damaged
        || isAColumn(lines)
        || 2 * lines.stream().filter(line -> isValid(line) && !WORD.matcher(line).matches()).count()
            > lines.size();
  }

  /** A table with a graph in each row, perhaps under a header. Short codes are words too. */
  private static boolean isAColumn(List<String> lines) {
    List<String> rows = lines.subList(lines.size() > 1 ? 1 : 0, lines.size());
    return rows.stream().allMatch(row -> codeIn(row) != null)
        && lines.stream()
            .map(Graph6Reader::codeIn)
            .anyMatch(
                code ->
                    code != null
                        && code.length() > 2
                        && code.matches(".*[^A-Za-z].*|.+[a-z].*[A-Z].*[a-z].*"));
  }

  /** The only field of a row that is a graph. */
  private static @Nullable String codeIn(String row) {
    List<String> codes = BETWEEN.splitAsStream(row).filter(Graph6Reader::isValid).toList();
    codes =
        codes.size() > 1 ? codes.stream().filter(WORD.asMatchPredicate().negate()).toList() : codes;
    return codes.size() == 1 ? codes.get(0) : null;
  }

  /** The line from this offset, cut short once it is clearly long or clearly something else. */
  private static String line(PeekableStream in, int from) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c;
        line.length() < EXAMINED
            && (c = in.at(from + line.length())) >= 0
            && c != '\n'
            && c != '\r'; ) {
      line.append((char) c);
      if (line.length() > 16 && (c < Graph6Line.BIAS || c > '~')) {
        break;
      }
    }
    return line.toString();
  }

  private static boolean isValid(String line) {
    byte[] bytes = line.stripTrailing().getBytes(ISO_8859_1);
    Graph6Line code = new Graph6Line(bytes, 0, bytes.length);
    return (bytes.length >= EXAMINED && code.vertices() > 0 && code.hasOnlyDigits())
        || code.isValid();
  }

  public static void read(InputStream in, Source source) throws IOException {
    Graph6Reader reader = new Graph6Reader(source);
    Lines lines = new Lines(in, source);
    while (lines.next()) {
      byte[] bytes = lines.bytes();
      int start = lines.start();
      int end = lines.end();
      while (start < end && bytes[end - 1] >= 0 && bytes[end - 1] <= ' ') {
        end--;
      }
      while (start < end && bytes[start] >= 0 && bytes[start] <= ' ') {
        start++;
      }
      if (start < end && bytes[start] == '>') {
        String text = new String(bytes, start, end - start, ISO_8859_1);
        Matcher header = HEADER.matcher(text);

        start =
            header.lookingAt()
                ? start + header.end()
                : MESSAGE.matcher(text).matches() ? end : start;
      }

      if (start < end && bytes[start] == ';') {
        reader.readChanges(bytes, start, end, lines.number());
      } else if (start < end && bytes[start] != '#') {
        reader.readLine(bytes, start, end, lines.number());
      }
    }
    if (!source.emitted()) {
      throw source.notAGraph(0, "The file holds no graph.");
    }
  }

  private void readLine(byte[] bytes, int start, int end, long line) throws FormatException {
    Graph6Line code = new Graph6Line(bytes, start, end);
    Graph6Shortcut shortcut = source.shortcut();
    // The first graph goes the long way, with the notes.
    if (shortcut != null && source.emitted() && code.suitsShortcut(source.limits())) {
      shortcut.acceptLine(bytes, start, end);
    } else if (code.hasOnlyDigits()) {
      GraphDraft draft = draft(code, line);
      code.forEachEdge((u, v) -> draft.edge(u, v, line));
      draft.emit(Labels.numbered(0, (int) code.vertices()));
    } else {
      readRow(new String(bytes, start, end - start, ISO_8859_1), code, line);
      return;
    }
    previousLength = end - start;
    previous = previous.length < previousLength ? new byte[previousLength] : previous;
    System.arraycopy(bytes, start, previous, 0, previousLength);
    edges = null;
  }

  private void readRow(String row, Graph6Line whole, long line) throws FormatException {
    String code = codeIn(row);
    if (PROPERTY.matcher(row).matches()
        || (code == null && line == 1 && row.matches("[\\w\"]+([\\s,;]+[\\w\"()-]+){1,50}"))) {
      source.note("Lines that hold no graph, such as a header or invariants, were skipped.");
    } else if (code != null) {
      source.note("One field of each row was read as a graph, and the others were ignored.");
      readLine(code.getBytes(ISO_8859_1), 0, code.length(), line);
    } else {
      throw source.error(line, String.valueOf(whole.fault()));
    }
  }

  /** Incremental sparse6 lists the edges by which a graph differs from the one before. */
  private void readChanges(byte[] bytes, int start, int end, long line) throws FormatException {
    Graph6Line base = new Graph6Line(previous, 0, previousLength);
    if (previousLength == 0 || base.directed()) {
      throw source.error(line, "A line of incremental sparse6 must follow an undirected graph.");
    }
    Graph6Line changes = new Graph6Line(bytes, start, end, base.vertices());
    GraphDraft draft = draft(changes, line);
    Set<List<Integer>> current = edges == null ? new HashSet<>() : edges;
    if (edges == null) {
      base.forEachEdge((u, v) -> current.add(List.of(u, v)));
    }
    changes.forEachEdge(
        (u, v) -> {
          if (!current.remove(List.of(u, v))) {
            draft.checkEdges(current.size() + 1L, line);
            current.add(List.of(u, v));
          }
        });
    edges = current;
    for (List<Integer> edge : current) {
      draft.edge(edge.get(0), edge.get(1), line);
    }
    draft.emit(Labels.numbered(0, (int) base.vertices()));
  }

  private GraphDraft draft(Graph6Line code, long line) throws FormatException {
    GraphDraft draft = new GraphDraft(source, code.sparse() ? SPARSE6 : FORMAT);
    draft.startsAt(line);
    draft.checkVertices(code.vertices(), line);
    String fault = code.fault();
    if (fault != null) {
      throw source.error(line, fault);
    }
    if (code.directed()) {
      draft.directed();
    }
    return draft;
  }
}
