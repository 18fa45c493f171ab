package burnlab.format.internal.table;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.ColumnNames;
import burnlab.format.internal.input.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where an adjacency matrix sits in a table.
 *
 * @param skipped how many of the sample's rows come before the first row of values
 * @param columnLabels none if the matrix has no header
 * @param totals whether a column of totals follows the values
 */
record MatrixLayout(
    int skipped, List<String> columnLabels, boolean rowLabels, int size, boolean totals) {
  private static final int MAX_TITLES = 8;

  MatrixLayout(int skipped, List<String> columnLabels, boolean rowLabels, int size) {
    this(skipped, columnLabels, rowLabels, size, false);
  }

  MatrixLayout withTotals() {
    return new MatrixLayout(skipped, columnLabels, rowLabels, size, true);
  }

  static Optional<MatrixLayout> find(Sample sample, boolean demanded) {
    for (int index = 0; index < Math.min(MAX_TITLES, sample.size() - 1); index++) {
      Row top = sample.row(index);
      Sample body = sample.from(index + 1);
      List<String> labels = top.fields().subList(hasCorner(top, body) ? 1 : 0, top.width());
      if (repeatsLabels(top, labels, body)) {
        return Optional.of(new MatrixLayout(index + 1, labels, true, labels.size()));
      } else if (hasNamesFromR(top, body)) {
        return Optional.of(new MatrixLayout(index + 1, List.of(), true, body.widest() - 1));
      } else if (labelsOnlyColumns(top, body, demanded)) {
        return Optional.of(new MatrixLayout(index + 1, top.fields(), false, top.width()));
      } else if (isCrossTable(top, labels, body)) {
        return Optional.of(new MatrixLayout(index + 1, labels, true, labels.size()));
      } else if (top.width() > 1 && top.allNumbers()) {
        break;
      }
    }
    return withoutHeader(sample, demanded);
  }

  /** Read as edges, such a matrix would join its values to each other. */
  public static void refuseLabelsInALaterColumn(Sample sample, Source source)
      throws FormatException {
    Sample body = sample.from(1);
    if (body.size() < 2 || !sample.row(0).noNumbers() || !body.numeric(0)) {
      return;
    }
    Set<String> labels = Set.copyOf(sample.row(0).fields());
    for (int column = 1; column < body.widest(); column++) {
      if (labels.contains(body.row(0).get(column))
          && body.distinct(column)
          && body.all(column, labels::contains)) {
        throw source.error(
            body.row(0).line(),
            "This looks like an adjacency matrix with its labels in column "
                + (column + 1)
                + ". Move them to the first column.");
      }
    }
  }

  private static Optional<MatrixLayout> withoutHeader(Sample sample, boolean demanded) {
    int widest = sample.widest();
    int skipped = 0;
    while (skipped < Math.min(MAX_TITLES, sample.size() - 1)
        && sample.row(skipped).width() < widest
        && (sample.row(skipped).width() <= 2 || sample.row(skipped).noNumbers())) {
      skipped++;
    }
    Sample body = sample.from(skipped);
    boolean rowLabels =
        body.all(0, label -> !Cells.isValue(label)) && body.column(0).size() == body.size();
    int first = rowLabels ? 1 : 0;
    int size = body.widest() - first;
    return size > 0 && (demanded || new Cells(body, first, size).mayBeAMatrix())
        ? Optional.of(new MatrixLayout(skipped, List.of(), rowLabels, size))
        : Optional.empty();
  }

  private static boolean hasCorner(Row top, Sample body) {
    return top.get(0).isEmpty()
        || (top.width() >= body.widest() && !key(top.get(0)).equals(key(body.row(0).get(0))));
  }

  /** Whether the labels of the top row come again down the first column. */
  private static boolean repeatsLabels(Row top, List<String> labels, Sample body) {
    List<String> rowLabels = body.rows().stream().map(row -> row.get(0)).toList();
    if (new HashSet<>(rowLabels).size() < body.size()) {
      return false;
    }
    Set<String> keys = labels.stream().map(MatrixLayout::key).collect(Collectors.toSet());
    long matched =
        rowLabels.stream().map(MatrixLayout::key).distinct().filter(keys::contains).count();
    Cells cells = new Cells(body, 1, labels.size());
    boolean emptyCorner = top.get(0).isEmpty();
    boolean corner = labels.size() < top.width();
    if (matched < 2
        || keys.size() < labels.size()
        || !(cells.holdValues() || (emptyCorner && body.widest() == 1))) {
      return false;
    }
    boolean square = matched == body.size() && (matched == labels.size() || !body.complete());
    if (top.allNumbers() && !emptyCorner) {
      // The first row of any symmetric matrix is also its first column.
      return square
          && labels.equals(body.column(0))
          && body.narrowest() == labels.size() + 1
          && labels.size() > 2
          && cells.zeroDiagonal()
          && (!corner
              || (body.countsRows(0)
                  && (cells.bits() || (cells.wide() && !Cells.isZero(top.get(0))))));
    }
    if (body.countsRows(0) && !cells.wide()) {
      // pandas and R number the rows and columns of an edge table in the same way.
      return square
          && (cells.bits() || cells.zeroDiagonal() || labels.size() > (cells.symmetric() ? 2 : 3));
    }
    return (square || (2 * matched > body.size() && labels.size() > 2))
        && (top.noNumbers() || corner);
  }

  /** R calls the columns of a matrix without names V1, V2 in a file, and [,1] [,2] on screen. */
  private static boolean hasNamesFromR(Row top, Sample body) {
    List<String> names = top.fields().subList(top.get(0).isEmpty() ? 1 : 0, top.width());
    return IntStream.rangeClosed(1, names.size())
            .allMatch(i -> Set.of("V" + i, "[," + i + "]").contains(names.get(i - 1)))
        && body.widest() == names.size() + 1
        && new Cells(body, 1, names.size()).mayBeAMatrix();
  }

  private static boolean labelsOnlyColumns(Row top, Sample body, boolean demanded) {
    Cells cells = new Cells(body, 0, top.width());
    if (top.width() != body.widest() || top.get(0).isEmpty() || !cells.holdValues()) {
      return false;
    } else if (top.noNumbers()) {
      return demanded
          || (ColumnNames.ends(top.fields()).isEmpty()
              ? cells.mayBeAMatrix()
              : cells.areSurelyAMatrix());
    }
    return Set.copyOf(top.fields()).size() == top.width()
        && (body.size() == top.width() || !body.complete())
        && cells.zeroDiagonal()
        && cells.areSurelyAMatrix();
  }

  /** Rows and columns of different things, which the reader then refuses by name. */
  private static boolean isCrossTable(Row top, List<String> labels, Sample body) {
    return top.get(0).isEmpty()
        && top.width() > 2
        && top.width() >= body.widest()
        && new Cells(body, 1, labels.size()).holdValues()
        && !body.countsRows(0)
        && ColumnNames.ends(top.fields()).isEmpty()
        && !labels.contains("");
  }

  /** Labels match whatever their case, and however R has mended them into column names. */
  static String key(String label) {
    return label
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^x(?=\\d)", "")
        .replaceAll("[ '()&/,:-]", ".");
  }
}
