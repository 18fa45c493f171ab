package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Rows;
import burnlab.graph.Labels;

/** The vertices of a file that declares how many it has. They count from 1, or else from 0. */
public final class NumberedVertices {
  private final int count;
  private final GraphDraft draft;
  private boolean sawZero;
  private boolean sawCount;

  public NumberedVertices(Rows row, long declared, GraphDraft draft) throws FormatException {
    this.count = draft.checkVertices(declared, row.line());
    this.draft = draft;
  }

  public int count() {
    return count;
  }

  /** A provisional id for the vertex in this field. */
  public int id(Rows row, int field) throws FormatException {
    return id(row.whole(field, "a vertex number"), row);
  }

  public int id(long number, Rows row) throws FormatException {
    sawZero |= number == 0;
    sawCount |= number == count;
    if (number > count || (sawZero && sawCount)) {
      throw row.error(
          "Vertex "
              + number
              + " is out of range: the file declares "
              + Messages.vertices(count)
              + ".");
    }
    return (int) number - 1;
  }

  public Labels settle() {
    if (sawZero) {
      draft.renumber(id -> id + 1);
      draft.note("The vertices are numbered from 0.");
    }
    return Labels.numbered(sawZero ? 0 : 1, count);
  }
}
