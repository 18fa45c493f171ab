package burnlab.format.internal.list;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import burnlab.graph.Labels;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line with n, then for each vertex a line with its neighbours, perhaps after its degree or its
 * own number. An edge list after a count looks much the same, but is not symmetric when read so.
 */
public final class NeighbourRowsReader {
  public static final Format FORMAT =
      Format.of(
              "neighbour-rows",
              "A count, then a row of neighbours for each vertex",
              NeighbourRowsReader::read)
          .guessedBy((head, source) -> layout(head, source) != null);

  /** So many edges listed at both ends are no accident, whatever the rest of the file holds. */
  private static final int MANY_MUTUAL = 20;

  private static final int EXAMINED = 4000;

  /** Vertices count from {@code first}, and {@code leading} numbers precede the neighbours. */
  private record Layout(int first, int leading, boolean symmetric) {}

  private NeighbourRowsReader() {}

  private static Rows rows(InputStream in, Head head, Source source) {
    return new Rows(
        in,
        source,
        head.dataLines().stream().anyMatch(line -> line.contains(",")) ? ',' : Rows.SPACES);
  }

  private static @Nullable Layout layout(Head head, Source source) throws IOException {
    long n = Numbers.natural(head.firstDataLine());
    if (n < 2 || !head.dataLines().stream().allMatch(line -> line.matches("[\\d\\s,]++"))) {
      return null;
    }
    Rows rows = rows(new ByteArrayInputStream(head.bytes()), head, source);
    rows.nextData();
    List<List<Long>> lists = new ArrayList<>();
    while (lists.size() < EXAMINED && rows.next()) {
      if (!rows.isComment() && (rows.count() > 0 || lists.size() < n)) {
        lists.add(IntStream.range(0, rows.count()).mapToObj(rows::natural).toList());
      }
    }
    boolean complete = head.complete() && lists.size() < EXAMINED;
    if (lists.isEmpty() || lists.size() > n) {
      return null;
    }
    int first = firstNumber(lists, complete);
    if (first >= 0) {
      return new Layout(first, 0, true);
    }
    if (lists.stream().noneMatch(List::isEmpty)) {
      boolean degrees = lists.stream().allMatch(list -> list.get(0) == list.size() - 1L);
      boolean owners =
          IntStream.range(0, lists.size())
              .allMatch(i -> lists.get(i).get(0) == lists.get(0).get(0) + i);
      first =
          degrees || owners
              ? firstNumber(
                  lists.stream().map(list -> list.subList(1, list.size())).toList(), complete)
              : -1;
      if (first >= 0) {
        return new Layout(first, 1, true);
      }
      if (degrees || owners) {
        return null;
      }
    }
    // The first two rows of the burning benchmark's layout differ from its edges too.
    Set<Integer> widths = lists.stream().skip(2).map(List::size).collect(Collectors.toSet());
    boolean ragged =
        complete && lists.size() == n && widths.size() > 2 && Collections.max(widths) > 3;
    return ragged && lists.stream().flatMap(List::stream).allMatch(v -> v <= n)
        ? new Layout(lists.stream().anyMatch(list -> list.contains(0L)) ? 0 : 1, 0, false)
        : null;
  }

  /**
   * The number of the first vertex, 0 or 1, with which each list is named back by all in it; or -1.
   */
  static int firstNumber(List<List<Long>> lists, boolean complete) {
    for (int first = 0; first < 2; first++) {
      Set<List<Long>> arcs = new HashSet<>();
      boolean simple = true;
      for (int i = 0; i < lists.size() && simple; i++) {
        for (long other : lists.get(i)) {
          boolean known = complete || other < first + lists.size();
          simple &= other != first + i && (!known || arcs.add(List.of((long) first + i, other)));
        }
      }
      if (simple
          && arcs.size() >= (complete ? 1 : MANY_MUTUAL)
          && arcs.stream().allMatch(arc -> arcs.contains(List.of(arc.get(1), arc.get(0))))) {
        return first;
      }
    }
    return -1;
  }

  private static void read(InputStream in, Head head, Source source) throws IOException {
    Layout layout =
        Objects.requireNonNullElse(
            layout(head, source),
            new Layout(head.text().matches("(?s).*\\b0\\b.*") ? 0 : 1, 0, true));
    GraphDraft draft = new GraphDraft(source, FORMAT);
    Rows rows = rows(in, head, source);
    rows.nextData();
    int n = draft.checkVertices(rows.whole(0, "the number of vertices"), rows.line());
    draft.mirrored();
    draft.note(
        "After the count, row i was read as the neighbours of vertex i, counting from "
            + layout.first
            + ".");
    if (!layout.symmetric && source.undecided()) {
      draft.warn(
          "Some edges are listed at only one of their ends. If each row begins with its vertex, remove the count and set format=adjacency-list.");
    }
    int vertex = 0;
    while (rows.next()) {
      if (rows.isComment() || (vertex == n && rows.count() == 0)) {
        continue;
      }
      if (vertex == n) {
        throw rows.error("There are more rows than the " + Messages.vertices(n) + " declared.");
      }
      for (int field = layout.leading; field < rows.count(); field++) {
        long other = rows.whole(field, "a vertex number") - layout.first;
        if (other < 0 || other >= n) {
          throw rows.error(
              "Vertex "
                  + rows.text(field)
                  + " is out of range: the file declares "
                  + Messages.vertices(n)
                  + ".");
        }
        draft.edge(vertex, (int) other, rows.line());
      }
      vertex++;
    }
    if (vertex < n) {
      draft.warn(
          "The file declares "
              + Messages.vertices(n)
              + " but has rows for "
              + vertex
              + ". It may be truncated.");
    }
    draft.emit(Labels.numbered(layout.first, n));
  }
}
