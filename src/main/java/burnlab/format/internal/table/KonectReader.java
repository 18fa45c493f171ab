package burnlab.format.internal.table;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Labels;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** KONECT's files. In a bipartite one, the two columns number different vertices. */
public final class KonectReader {
  public static final Format FORMAT =
      Format.of("konect", "KONECT", KonectReader::read)
          .recognisedBy((head, source) -> recognises(head));
  public static final Format BIPARTITE =
      FORMAT.variant("bipartite", "Edge list whose columns number two separate sides");

  private static final Pattern KIND = Pattern.compile("(?i)%\\s*(sym|asym|bip)(\\s.*)?");
  private static final Pattern COUNTS =
      Pattern.compile("%\\s*(\\d{1,18})(?:\\s+(\\d{1,18})\\s+(\\d{1,18}))?");

  private KonectReader() {}

  private static boolean recognises(Head head) {
    return head.comments().stream().anyMatch(comment -> KIND.matcher(comment).matches());
  }

  private static void read(InputStream in, Head head, Source source) throws IOException {
    GraphDraft draft = new GraphDraft(source, FORMAT);
    String kind =
        firstMatch(head, KIND).map(match -> match.group(1).toLowerCase(Locale.ROOT)).orElse("sym");
    boolean bipartite = kind.equals("bip") || source.chosenFormat() == BIPARTITE;
    if (kind.equals("asym")) {
      draft.directed();
    }
    Optional<Matcher> counts = firstMatch(head, COUNTS);
    if (counts.isPresent()) {
      draft.declareEdges(Long.parseLong(counts.get().group(1)), 2);
    }
    int left =
        draft.checkVertices(counts.map(match -> match.group(2)).map(Long::parseLong).orElse(0L), 2);
    int right =
        draft.checkVertices(counts.map(match -> match.group(3)).map(Long::parseLong).orElse(0L), 2);
    draft.checkVertices(bipartite ? (long) left + right : 0, 2);

    SeenVertices vertices = new SeenVertices(source);
    Sample sample = Separators.sample(head, source);
    Rows rows = new Rows(in, source, sample.separator());
    if (source.chosenFormat() == BIPARTITE && sample.size() > 1 && sample.row(0).noNumbers()) {
      rows.nextData();
      draft.note("Line " + rows.line() + " was read as a header.");
    }
    Boolean lengths = null;
    boolean beyond = false;
    while (rows.nextData()) {
      long u = rows.whole(0, "a vertex number");
      long v = rows.whole(1, "a second vertex number");
      if (Math.max(u, v) > Long.MAX_VALUE / 2) {
        throw rows.error("The vertex number is too large.");
      }
      beyond |= u > left || v > right || Math.min(u, v) == 0;
      if (lengths == null && rows.count() > 2) {
        lengths = draft.usesValues("values in column 3", false);
        if (rows.count() > 3) {
          draft.note("Column 4, which usually holds time stamps, was ignored.");
        }
      }
      // In a bipartite graph, the parity of a provisional number tells the side.
      int from = vertices.id(bipartite ? 2 * u : u, rows.line());
      int to = vertices.id(bipartite ? 2 * v + 1 : v, rows.line());
      draft.edge(from, to, rows, lengths != null && lengths ? 2 : rows.count());
    }
    if (!bipartite) {
      if (left > 0) {
        vertices.declare(Math.max(left, right), 2, draft);
      }
      draft.emit(vertices.settle(draft));
      return;
    }
    draft.note(
        "The graph is bipartite: column 1 numbers the vertices L1, L2, ... and column 2 the vertices R1, R2, ...");
    if (beyond && left > 0) {
      draft.warn(
          "The file declares sides of "
              + left
              + " and "
              + right
              + " vertices, but uses numbers beyond them.");
    }
    for (long number = 1; !beyond && number <= Math.max(left, right); number++) {
      vertices.id(2 * Math.min(number, left), 2);
      vertices.id(2 * Math.min(number, right) + 1, 2);
    }
    draft.emit(leftSideFirst(vertices.settle(draft), draft));
  }

  private static Optional<Matcher> firstMatch(Head head, Pattern pattern) {
    return head.comments().stream().map(pattern::matcher).filter(Matcher::matches).findFirst();
  }

  private static Labels leftSideFirst(Labels interleaved, GraphDraft draft) {
    int[] place = new int[interleaved.size()];
    List<String> names = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      for (int vertex = 0; vertex < place.length; vertex++) {
        long number = Long.parseLong(interleaved.get(vertex));
        if (number % 2 == side) {
          place[vertex] = names.size();
          names.add((side == 0 ? "L" : "R") + number / 2);
        }
      }
    }
    draft.renumber(vertex -> place[vertex]);
    return Labels.of(names);
  }
}
