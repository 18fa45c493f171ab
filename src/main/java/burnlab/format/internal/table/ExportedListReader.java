package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.SeenVertices;
import burnlab.format.internal.export.EdgeListWriter;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.PercentEncoding;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The edge lists that {@link EdgeListWriter} writes, in which nothing has to be guessed. */
public final class ExportedListReader {
  public static final String BANNER =
      "# Burnlab edge list: vertices in order, labels percent-encoded";

  public static final String SCALE = "# scale ";
  private static final Pattern COUNTS = Pattern.compile("# Nodes: (\\d{1,18}) Edges: (\\d{1,18})");

  private ExportedListReader() {}

  public static boolean recognises(Head head) {
    return head.comments().contains(BANNER);
  }

  public static void read(InputStream in, Source source) throws IOException {
    GraphDraft draft = new GraphDraft(source, Tables.EDGES);
    draft.valuesAreLengths();
    SeenVertices vertices = new SeenVertices(source);
    Rows rows = new Rows(in, source, Rows.SPACES);

    long declaredVertices = 0;
    boolean listsVertices = false;
    while (rows.next()) {
      if (rows.count() == 0 || rows.isComment()) {
        String line = rows.wholeLine().strip();
        Matcher counts = COUNTS.matcher(line);
        if (line.startsWith(SCALE)) {
          draft.fileScale(line.substring(SCALE.length()), rows.line());
        } else if (counts.matches()) {
          declaredVertices = Long.parseLong(counts.group(1));
          draft.declareEdges(Long.parseLong(counts.group(2)), rows.line());
        }
      } else if (rows.count() == 1) {
        listsVertices |= draft.listedEdges() == 0;
        vertex(vertices, rows, 0);
      } else {
        draft.edgeWithValue(
            vertex(vertices, rows, 0), vertex(vertices, rows, 1), rows, 2, "values in column 3");
      }
    }
    if (declaredVertices > 0) {
      draft.compareVertices(declaredVertices, vertices.size());
    }
    draft.note("The file is an edge list exported by Burnlab.");
    draft.emit(listsVertices ? vertices.settleByAppearance(draft) : vertices.settle(draft));
  }

  private static int vertex(SeenVertices vertices, Rows rows, int field) throws FormatException {
    return rows.natural(field) >= 0
        ? vertices.id(rows, field)
        : vertices.id(PercentEncoding.decode(rows.text(field)), rows.line());
  }
}
