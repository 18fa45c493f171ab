package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Rows;
import burnlab.graph.Labels;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The vertices of a file that declares how many it has. They count from 1, or else from 0. */
public final class NumberedVertices {
  /** Keeps the set of numbers small where they have gaps. */
  private static final int MAX_NUMBER = 1 << 27;

  private final int count;
  private final GraphDraft draft;
  private boolean sawZero;
  private boolean sawCount;
  private @Nullable FormatException outOfRange;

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
      outOfRange =
          outOfRange != null
              ? outOfRange
              : row.error(
                  "Vertex "
                      + number
                      + " is out of range: the file declares "
                      + Messages.vertices(count)
                      + ".");
      if (number > Math.max(count, MAX_NUMBER)) {
        throw outOfRange;
      }
    }
    return (int) number - 1;
  }

  /** Numbers beyond the count are accepted if the count is that of the numbers that occur. */
  public Labels settle() throws FormatException {
    if (outOfRange != null) {
      BitSet numbers = new BitSet();
      draft.forEachEnd(id -> numbers.set(id + 1));
      if (numbers.cardinality() != count) {
        throw outOfRange;
      }
      long[] sorted = numbers.stream().asLongStream().toArray();
      draft.renumber(id -> Arrays.binarySearch(sorted, id + 1L));
      draft.warn(
          "The file declares "
              + Messages.vertices(count)
              + " but numbers them up to "
              + sorted[count - 1]
              + ", so only the numbers that occur became vertices.");
      return Labels.ascending(sorted);
    }
    if (sawZero) {
      draft.renumber(id -> id + 1);
      draft.note("The vertices are numbered from 0.");
    }
    return Labels.numbered(sawZero ? 0 : 1, count);
  }
}
