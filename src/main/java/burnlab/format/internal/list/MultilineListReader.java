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
import java.util.List;

/** networkx's multiline adjacency list: a vertex and its degree, then a line for each neighbour. */
public final class MultilineListReader {
  public static final Format FORMAT =
      Format.of(
              "multiline-adjlist",
              "networkx multiline adjacency list",
              (text, head, source) -> read(text, source))
          .recognisedBy((head, source) -> recognises(head));

  private MultilineListReader() {}

  private static boolean recognises(Head head) {
    List<String> lines = head.dataLines().stream().filter(line -> !line.endsWith(" 0")).toList();
    return lines.size() > 1
        && lines.get(0).matches("\\S++ \\d++")
        && lines.get(1).matches("\\S++ \\{.*\\}");
  }

  private static void read(InputStream in, Source source) throws IOException {
    GraphDraft draft = new GraphDraft(source, FORMAT);
    SeenVertices vertices = new SeenVertices(source);
    EdgeValues edges = new EdgeValues(source, draft);
    Rows rows = new Rows(in, source, Rows.SPACES);
    while (rows.nextData()) {
      int owner = vertices.id(rows.label(0), rows.line());
      for (long left = rows.whole(1, "the number of neighbours"); left > 0; left--) {
        if (!rows.nextData()) {
          throw rows.error("The file ends before the last neighbour: it may be truncated.");
        } else if (!rows.text(1).startsWith("{")) {
          throw rows.error("Expected a neighbour and its attributes in braces.");
        }
        int neighbour = vertices.id(rows.label(0), rows.line());
        edges.add(owner, neighbour, DictListReader.attributes(rows.wholeLine()), rows.line());
      }
    }
    edges.flush();
    draft.emit(vertices.settle(draft));
  }
}
