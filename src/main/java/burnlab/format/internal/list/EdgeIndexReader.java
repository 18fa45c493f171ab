package burnlab.format.internal.list;

import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Lines;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** PyTorch Geometric's edge_index: a row of sources above a row of targets. */
public final class EdgeIndexReader {
  public static final Format FORMAT =
      Format.of(
              "edge-index",
              "A row of sources above a row of targets (edge_index)",
              EdgeIndexReader::read,
              "edge_index")
          .guessedBy(EdgeIndexReader::recognises);

  static final String NOTE =
      "The first row was read as the sources of the edges, and the second as their targets.";
  static final String UNEVEN = "The row of sources and the row of targets differ in length.";

  /** Two rows of four numbers are also two edges with a length and a time. */
  private static final int FEWEST_EDGES = 5;

  private static final Pattern BETWEEN = Pattern.compile("[\\s,;|\"]++");

  private EdgeIndexReader() {}

  private static boolean recognises(Head head, Source source) {
    List<List<String>> rows =
        new ArrayList<>(
            head.dataLines().stream()
                .map(EdgeIndexReader::fields)
                .filter(row -> row.size() > 1)
                .limit(4)
                .toList());
    if (rows.size() > 3 || head.dataLines().stream().anyMatch(Numbers::isWhole)) {
      return false;
    }
    if (!head.complete()) {
      return !rows.isEmpty()
          && rows.get(0).stream().skip(1).limit(1000).allMatch(Numbers::isWhole)
          && rows.get(0).size() > 1000;
    }
    if (rows.size() == 3 && countsColumns(rows.get(0))) {
      rows.remove(0);
    }
    return rows.size() == 2
        && rows.get(0).size() == rows.get(1).size()
        && rows.get(0).size() >= FEWEST_EDGES
        && (rows.stream().flatMap(row -> row.stream().skip(1)).allMatch(Numbers::isWhole)
            || areNamed(rows))
        && (Numbers.isWhole(rows.get(0).get(0)) || areNamed(rows));
  }

  private static List<String> fields(String line) {
    return BETWEEN.splitAsStream(line).filter(field -> !field.isEmpty()).toList();
  }

  /** pandas numbers the columns in a header. */
  private static boolean countsColumns(List<String> row) {
    return IntStream.range(0, row.size()).allMatch(i -> Numbers.natural(row.get(i)) == i);
  }

  private static boolean areNamed(List<List<String>> rows) {
    return ColumnNames.ends(List.of(rows.get(0).get(0), rows.get(1).get(0))).isPresent();
  }

  private static void read(InputStream in, Head head, Source source) throws IOException {
    if (LiteralReader.FORMAT.recognises(head, source)) {
      LiteralReader.FORMAT.read(in, head, source);
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    Lines lines = new Lines(in, source);
    while (lines.next() && rows.size() <= 3) {
      String line = lines.text().strip();
      if (!Head.isComment(line) && fields(line).size() > 1) {
        rows.add(fields(line));
      }
    }
    int header = rows.size() == 3 && countsColumns(rows.get(0)) ? rows.remove(0).size() : -1;
    if (rows.size() != 2 || rows.get(0).size() != rows.get(1).size()) {
      throw source.error(
          lines.number(),
          rows.size() == 2
              ? UNEVEN
              : "Expected a row of sources and a row of targets, and nothing else.");
    }
    GraphDraft draft = new GraphDraft(source, FORMAT);
    SeenVertices vertices = new SeenVertices(source);
    draft.note(NOTE);
    for (int i = areNamed(rows) || header == rows.get(0).size() - 1 ? 1 : 0;
        i < rows.get(0).size();
        i++) {
      draft.edge(
          vertices.id(whole(rows.get(0).get(i)), lines.number()),
          vertices.id(whole(rows.get(1).get(i)), lines.number()),
          lines.number());
    }
    draft.emit(vertices.settle(draft));
  }

  /** NumPy writes vertex 12 as 1.2e+01. */
  private static String whole(String label) {
    return Numbers.natural(label) < 0 && Numbers.isWhole(label)
        ? Numbers.plain(Objects.requireNonNull(Numbers.parse(label)))
        : label;
  }
}
