package burnlab.format.internal.table;

import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.draft.ColumnNames.Ends;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import burnlab.format.internal.input.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows whose value is 0. In a matrix melted into rows of vertex, vertex and value, or among nothing
 * but 0 and 1, they say that there is no edge. Elsewhere they are edges of length 0.
 */
final class ZeroRows {

  /** Up to one row in this many, zeros are more likely short edges than absent ones. */
  private static final int FEW = 4;

  private final int column;
  private final boolean melted;
  private final boolean dropped;
  private final boolean doubted;
  private final boolean flags;
  private long count;

  ZeroRows(List<String> names, Ends ends, int lengthColumn, Sample body, Source source) {
    Sample values = body.withoutTotal();
    int usual = source.lengths().ignored() ? LengthColumn.usual(names, ends, body) : lengthColumn;
    List<Integer> others =
        IntStream.range(0, names.size())
            .filter(c -> c != ends.source() && c != ends.target() && !body.countsRows(c))
            .boxed()
            .toList();
    column =
        usual < 0 && others.size() == 1 && ColumnNames.measuresATie(names.get(others.get(0)))
            ? others.get(0)
            : usual;
    boolean examined =
        column >= 0 && column < body.widest() && source.chosenFormat() != Tables.EDGES;
    String name = examined ? LengthColumn.name(names, column) : "";
    melted =
        examined
            && (source.chosenFormat() == Tables.MATRIX || listsEveryPair(values, ends, column));
    boolean open = examined && !source.lengths().demanded() && !ColumnNames.isSurelyALength(name);
    dropped =
        melted || (open && ColumnNames.measuresATie(name) && values.all(column, Cells::isBit));
    doubted = open && !dropped;
    flags =
        dropped
            && column == lengthColumn
            && !body.mostlyNumeric(column)
            && values.all(column, Cells::isBit);
  }

  private static boolean listsEveryPair(Sample body, Ends ends, int column) {
    long absent =
        body.rows().stream()
            .filter(
                row ->
                    !row.get(ends.source()).equals(row.get(ends.target()))
                        && isAbsent(row.get(column)))
            .count();
    if (absent == 0) {
      return false;
    }
    Set<String> sources = new HashSet<>(body.column(ends.source()));
    Set<String> targets = new HashSet<>(body.column(ends.target()));
    long pairs =
        body.rows().stream()
            .map(row -> List.of(row.get(ends.source()), row.get(ends.target())))
            .distinct()
            .count();
    if (!body.complete()) {
      return 10 * absent > body.size() && 2 * pairs >= (long) sources.size() * targets.size();
    }
    long n = Stream.concat(sources.stream(), targets.stream()).distinct().count();
    boolean twoSides =
        n == sources.size() + targets.size() && Math.min(sources.size(), targets.size()) > 1;
    // A triangle lists every pair too.
    return pairs > 5
        && pairs >= (twoSides ? (long) sources.size() * targets.size() : n * (n - 1) / 2);
  }

  private static boolean isAbsent(String value) {
    return Cells.isZero(value) || (Numbers.isMissing(value) && !value.equalsIgnoreCase("true"));
  }

  /** Whether the row, which joins two different vertices or not, says that there is no edge. */
  boolean skips(Rows row, boolean loop) {
    if (!dropped && !doubted) {
      return false;
    }
    long digits = row.unscaled(column);
    boolean zero =
        digits == 0
            || (digits < 0
                && dropped
                && (melted || !row.isEmpty(column))
                && isAbsent(row.label(column)));
    count += zero && !loop ? 1 : 0;
    return zero && dropped;
  }

  /** Whether the rows that remain all say just "true". */
  boolean areBits() {
    return flags;
  }

  boolean skips(Row row) {
    return dropped && isAbsent(row.get(column));
  }

  void report(String literalOptions, GraphDraft draft) {
    String rows = Messages.count(count, "row", "rows") + " with the value 0";
    if (count > 0 && dropped) {
      draft.warn(
          "No edge was made of "
              + rows
              + (melted ? " or none" : "")
              + ", as in a matrix. If every row is an edge, set "
              + literalOptions
              + ".");
    } else if (count > draft.listedEdges() / FEW) {
      draft.warn(
          "An edge was made of " + rows + ". If 0 means that there is no edge, set format=matrix.");
    }
  }
}
