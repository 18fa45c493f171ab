package burnlab.format.internal.numbered;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.NumberedVertices;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Head;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;

/** The graph section of a SteinLib file, which PACE 2018 also used. */
public final class SteinerReader {
  public static final Format FORMAT =
      Format.of("stp", "SteinLib and PACE Steiner tree", (text, head, source) -> read(text, source))
          .recognisedBy((head, source) -> recognises(head));

  private SteinerReader() {}

  private static boolean recognises(Head head) {
    return head.firstDataLine().matches("(?i)33D32945.*|section\\s+(graph|comment)");
  }

  private static void read(InputStream in, Source source) throws IOException {
    Rows rows = new Rows(in, source, Rows.SPACES);
    GraphDraft draft = new GraphDraft(source, FORMAT);
    draft.valuesAreLengths();
    boolean lengths = draft.usesValues("edge weights", true);
    NumberedVertices vertices = null;
    boolean inGraph = false;
    while (rows.nextData()) {
      String word = rows.text(0).toLowerCase(Locale.ROOT);
      if (word.equals("section") || word.equals("end")) {
        inGraph = rows.text(1).equalsIgnoreCase("graph");
      } else if (inGraph && word.equals("nodes") && vertices == null) {
        vertices = new NumberedVertices(rows, rows.whole(1, "the number of vertices"), draft);
      } else if (inGraph && (word.equals("edges") || word.equals("arcs"))) {
        draft.declareEdges(rows.whole(1, "the number of edges"), rows.line());
      } else if (inGraph && (word.equals("e") || word.equals("a")) && vertices != null) {
        draft.edge(vertices.id(rows, 1), vertices.id(rows, 2), rows, lengths ? 3 : rows.count());
      } else if (inGraph) {
        throw rows.error(
            "Expected Nodes, Edges or an edge, but found "
                + Messages.quote(rows.wholeLine())
                + ".");
      }
    }
    if (vertices == null) {
      throw source.error(0, "The file has no graph section with a Nodes line.");
    }
    draft.note("Only the graph section was read, not the terminals.");
    draft.emit(vertices.settle());
  }
}
