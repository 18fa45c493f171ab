package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.internal.input.Rows;
import burnlab.graph.Labels;

/** The vertices of a matrix that is not square: rows r1, r2, ... and then columns c1, c2, ... */
public final class BipartiteVertices {
  private final int height;
  private final int width;

  public BipartiteVertices(long height, long width, GraphDraft draft, long line)
      throws FormatException {
    this.height = draft.checkVertices(height, line);
    this.width = draft.checkVertices(width, line);
    draft.checkVertices(height + width, line);
    draft.warn(
        "The matrix is "
            + height
            + " by "
            + width
            + ", not square, so it was read as a bipartite graph of rows (r1, r2, ...) and columns (c1, c2, ...).");
  }

  public int left(Rows row, int field) throws FormatException {
    return index(row, field, height, "Row ");
  }

  public int right(Rows row, int field) throws FormatException {
    return height + index(row, field, width, "Column ");
  }

  private static int index(Rows row, int field, int size, String what) throws FormatException {
    long number = row.whole(field, "a row or column number");
    if (number < 1 || number > size) {
      throw row.error(what + number + " is out of range: the matrix has " + size + ".");
    }
    return (int) number - 1;
  }

  public Labels labels() {
    return Labels.twoSided("r", height, "c", width);
  }
}
