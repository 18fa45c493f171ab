package burnlab.format.internal.numbered;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Labels;
import burnlab.graph.Rng;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** METIS: a line "n m fmt ncon", then line i lists the neighbours of vertex i, or is empty. */
public final class MetisReader {
  public static final Format FORMAT =
      Format.of("metis", "METIS", (text, head, source) -> read(text, source))
          .guessedBy(MetisReader::recognises);

  /** How many numbers come before the neighbours on a line, and how many each neighbour takes. */
  private record Layout(long n, long m, long leading, int stride) {
    static Layout of(Rows header) throws FormatException {
      String flags = header.count() > 2 ? header.text(2) : "0";
      if (!flags.matches("[01]{1,3}") || header.count() > 4) {
        throw header.error(
            "Expected a METIS header: vertices, edges, and perhaps flags such as 011.");
      }
      int bits = Integer.parseInt(flags, 2);
      long weights =
          header.count() > 3
              ? Math.min(1 << 20, header.whole(3, "the number of vertex weights"))
              : 1;
      return new Layout(
          header.whole(0, "the number of vertices"),
          header.whole(1, "the number of edges"),
          (bits >> 2) + ((bits >> 1) & 1) * weights,
          1 + (bits & 1));
    }
  }

  private MetisReader() {}

  /** An edge list with a count line looks much the same, but is not symmetric when read so. */
  private static boolean recognises(Head head, Source source) throws IOException {
    if (!head.firstDataLine().matches("\\d{1,18}\\s+\\d{1,18}(\\s+[01]{1,3}(\\s+\\d{1,4})?)?")) {
      return false;
    }
    Rows rows = head.rows(source, Rows.SPACES);
    rows.nextData();
    Layout layout = Layout.of(rows);
    Set<List<Long>> arcs = new HashSet<>();
    Set<Integer> widths = new HashSet<>();
    long lines = 0;
    long lastFilled = 0;
    long entries = 0;
    while (rows.next()) {
      if (rows.isComment()) {
        continue;
      }
      lines++;
      if (rows.count() > 0) {
        lastFilled = lines;
        widths.add(rows.count());
      }
      for (int field = (int) layout.leading(); field < rows.count(); field += layout.stride()) {
        if (rows.natural(field) < 0) {
          return false;
        }
        entries++;
        arcs.add(List.of(lines, rows.natural(field)));
      }
    }
    long known = lastFilled;
    long inside =
        arcs.stream().filter(arc -> arc.get(1) <= known && !arc.get(0).equals(arc.get(1))).count();
    long mutual =
        arcs.stream()
            .filter(
                arc ->
                    !arc.get(0).equals(arc.get(1))
                        && arcs.contains(List.of(arc.get(1), arc.get(0))))
            .count();
    boolean ragged = widths.size() > 2 || (widths.size() > 1 && Collections.max(widths) > 3);
    // PACE 2022 lists each arc once.
    boolean whole =
        head.complete()
            && lastFilled <= layout.n()
            && (entries == 2 * layout.m() || (ragged && entries == layout.m()));
    if (whole
        && (mutual == entries
            ? entries > 0 || lines >= layout.n()
            : ragged && lines >= layout.n())) {
      return true;
    }
    return lastFilled <= layout.n() + 1
        && (mutual >= 0.9 * inside)
        && (mutual >= 20 || (ragged && (mutual > 0 || !head.complete())));
  }

  private static void read(InputStream in, Source source) throws IOException {
    Rows rows = new Rows(in, source, Rows.SPACES);
    rows.nextData();
    Layout layout = Layout.of(rows);
    GraphDraft draft = new GraphDraft(source, FORMAT);
    int n = draft.checkVertices(layout.n(), rows.line());
    draft.declareEdges(layout.m(), rows.line());
    draft.mirrored();
    boolean lengths = layout.stride() == 2 && draft.usesValues("edge weights", true);
    if (layout.leading() > 0) {
      draft.note("The weights of vertices were ignored.");
    }
    int vertex = 0;
    long unmatched = 0;
    while (rows.next()) {
      if (rows.isComment() || (vertex == n && rows.count() == 0)) {
        continue;
      }
      if (vertex == n) {
        throw rows.error("There are more lines than the " + Messages.vertices(n) + " declared.");
      }
      if (rows.count() > 0
          && (rows.count() < layout.leading()
              || (rows.count() - layout.leading()) % layout.stride() != 0)) {
        throw rows.error("A weight is missing.");
      }
      for (int field = (int) layout.leading(); field < rows.count(); field += layout.stride()) {
        long neighbour = rows.whole(field, "a vertex number") - 1;
        if (neighbour < 0 || neighbour >= n) {
          throw rows.error(
              "Vertex "
                  + (neighbour + 1)
                  + " is out of range: METIS numbers them from 1 to "
                  + n
                  + ".");
        }
        unmatched +=
            Long.signum(neighbour - vertex)
                * new Rng(Math.min(vertex, neighbour) * n + Math.max(vertex, neighbour)).nextLong();
        draft.edge(vertex, (int) neighbour, rows, lengths ? field + 1 : rows.count());
      }
      vertex++;
    }
    if (unmatched != 0) {
      draft.warn(
          vertex < n
              ? "The file declares "
                  + Messages.vertices(n)
                  + " but has lines for "
                  + vertex
                  + ". It may be truncated."
              : "Some edges are listed at only one of their ends, which METIS does not allow.");
    }
    draft.emit(Labels.numbered(1, n));
  }
}
