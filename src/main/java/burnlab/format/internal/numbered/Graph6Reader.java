package burnlab.format.internal.numbered;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import burnlab.format.FormatException;
import burnlab.format.Limits;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Graph6Shortcut;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Lines;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.PeekableStream;
import burnlab.format.internal.input.Source;
import burnlab.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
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
  private static final int BIAS = 63;

  private final byte[] bytes;
  private final int end;
  private final int kind;
  private int data;
  private final long n;

  private Graph6Reader(byte[] bytes, int start, int end) {
    this.bytes = bytes;
    this.end = end;
    kind = start < end && (bytes[start] == ':' || bytes[start] == '&') ? bytes[start] : 0;
    data = kind == 0 ? start : start + 1;
    int digits = data + 1 < end && bytes[data] == '~' ? (bytes[data + 1] == '~' ? 6 : 3) : 1;
    data += digits / 3;
    n = data + digits <= end ? bits(0, 6 * digits) : -1;
    data += digits;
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
        || (!first.chars().allMatch(Character::isLetter) && !second.contains(" "));
  }

  /** Whether most lines are graph6, though the first is a comment or is damaged. */
  private static boolean recognises(Head head) {
    List<String> lines =
        head.dataLines().stream().filter(MESSAGE.asMatchPredicate().negate()).toList();
    boolean damaged =
        lines.size() == 1
            && lines.get(0).matches("[?-~]{4,}")
            && lines.get(0).matches(".*[?@^`{|}~\\\\].*");
    return damaged
        || 2 * lines.stream().filter(line -> isValid(line) && !WORD.matcher(line).matches()).count()
            > lines.size();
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
      if (line.length() > 16 && (c < BIAS || c > '~')) {
        break;
      }
    }
    return line.toString();
  }

  private static boolean isValid(String line) {
    byte[] bytes = line.stripTrailing().getBytes(ISO_8859_1);
    Graph6Reader reader = new Graph6Reader(bytes, 0, bytes.length);
    boolean cut =
        bytes.length >= EXAMINED && reader.n > 0 && reader.hasOnlyDigits(reader.kind == 0 ? 0 : 1);
    return cut
        || (reader.n > 0
            && reader.fault(0) == null
            && (reader.kind == ':'
                || reader.bits(
                        reader.cells(), (int) (6L * (reader.end - reader.data) - reader.cells()))
                    == 0));
  }

  public static void read(InputStream in, Source source) throws IOException {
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
      if (start < end && bytes[start] != '#') {
        Graph6Reader line = new Graph6Reader(bytes, start, end);
        Graph6Shortcut shortcut = source.shortcut();
        // The first graph goes the long way, with the notes.
        if (shortcut != null && source.emitted() && line.suitsShortcut(start, source.limits())) {
          shortcut.acceptLine(bytes, start, end);
        } else {
          line.emit(start, lines.number(), source);
        }
      }
    }
    if (!source.emitted()) {
      throw source.notAGraph(0, "The file holds no graph.");
    }
  }

  private boolean suitsShortcut(int start, Limits limits) {
    return n <= Math.min(Graph6Shortcut.MAX_VERTICES, limits.vertices())
        && 6L * (end - data) <= limits.edges()
        && data == start + (kind == ':' ? 2 : 1)
        && fault(start) == null;
  }

  private void emit(int start, long line, Source source) throws FormatException {
    GraphDraft draft = new GraphDraft(source, kind == ':' ? SPARSE6 : FORMAT);
    draft.startsAt(line);
    if (hasOnlyDigits(kind == 0 ? start : start + 1)) {
      draft.checkVertices(n, line);
    }
    String fault = fault(start);
    if (fault != null) {
      throw source.error(line, fault);
    }
    if (kind == ':') {
      readSparse(draft, line);
    } else {
      readDense(draft, line);
    }
    draft.emit(Labels.numbered(0, (int) n));
  }

  private @Nullable String fault(int start) {
    if (!hasOnlyDigits(kind == 0 ? start : start + 1) || n < 0) {
      return "The line is not graph6 or sparse6. If the file is an edge list, set format=edges.";
    } else if (n == 0) {
      return "The graph is empty: it has no vertices.";
    } else if (kind != ':' && (n > Integer.MAX_VALUE || (cells() + 5) / 6 != end - data)) {
      return "In graph6, "
          + Messages.vertices(n)
          + " take "
          + (cells() + 5) / 6
          + " characters after the size, but the line has "
          + (end - data)
          + ".";
    }
    return null;
  }

  private boolean hasOnlyDigits(int from) {
    for (int at = from; at < end; at++) {
      if (bytes[at] < BIAS || bytes[at] > '~') {
        return false;
      }
    }
    return true;
  }

  private long cells() {
    return kind == '&' ? n * n : n * (n - 1) / 2;
  }

  private void readDense(GraphDraft draft, long line) throws FormatException {
    if (kind == '&') {
      draft.directed();
    }
    long bit = 0;
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < (kind == '&' ? n : v); u++) {
        if (bits(bit++, 1) == 1) {
          draft.edge(u, v, line);
        }
      }
    }
  }

  private void readSparse(GraphDraft draft, long line) throws FormatException {
    int width = Long.SIZE - Long.numberOfLeadingZeros(n - 1);
    long v = 0;
    for (long bit = 0; bit + 1 + width <= 6L * (end - data) && v < n; bit += 1 + width) {
      v += bits(bit, 1);
      long u = bits(bit + 1, width);
      if (u > v) {
        v = u;
      } else if (v < n) {
        draft.edge((int) u, (int) v, line);
      }
    }
  }

  private long bits(long from, int count) {
    long value = 0;
    for (long bit = from; bit < from + count; bit++) {
      value =
          (value << 1) | (((bytes[data + (int) (bit / 6)] - BIAS) >> (5 - (int) (bit % 6))) & 1);
    }
    return value;
  }
}
