package burnlab.format;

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
 */
record MatrixLayout(int skipped, List<String> columnLabels, boolean rowLabels, int size) {
  private static final int MOST_TITLES = 8;

  /** Up to this many columns, a square of numbers may as well be a short edge list. */
  private static final int NARROW = 6;

  static Optional<MatrixLayout> find(Sample sample, boolean demanded) {
    for (int index = 0; index < Math.min(MOST_TITLES, sample.size() - 1); index++) {
      Optional<MatrixLayout> found = labelled(sample, index, demanded);
      if (found.isPresent()) {
        return found;
      }
      if (sample.row(index).width() > 1 && sample.row(index).allNumbers()) {
        break;
      }
    }
    int skipped = 0;
    while (skipped < Math.min(MOST_TITLES, sample.size() - 1)
        && sample.row(skipped).width() < sample.widest()
        && (sample.row(skipped).width() <= 2 || sample.row(skipped).noNumbers())) {
      skipped++;
    }
    Sample body = sample.from(skipped);
    boolean rowLabels =
        body.size() > 0
            && body.all(0, label -> !isValue(label))
            && body.column(0).size() == body.size();
    int size = body.widest() - (rowLabels ? 1 : 0);
    return size > 0 && (demanded || looksSquare(body, rowLabels ? 1 : 0, size))
        ? Optional.of(new MatrixLayout(skipped, List.of(), rowLabels, size))
        : Optional.empty();
  }

  private static Optional<MatrixLayout> labelled(Sample sample, int index, boolean demanded) {
    Row top = sample.row(index);
    Sample body = sample.from(index + 1);
    boolean corner =
        top.get(0).isEmpty()
            || (top.width() >= body.widest() && !key(top.get(0)).equals(key(body.row(0).get(0))));
    List<String> labels = top.fields().subList(corner ? 1 : 0, top.width());
    Set<String> keys = labels.stream().map(MatrixLayout::key).collect(Collectors.toSet());
    long matched =
        body.column(0).stream().map(MatrixLayout::key).distinct().filter(keys::contains).count();
    boolean repeatsLabels =
        matched >= 2 && body.distinct(0) && keys.size() == labels.size() && holdsValues(body, 1);
    boolean words = !top.allNumbers() || top.get(0).isEmpty();
    boolean square = matched == body.size() && (matched == labels.size() || !body.complete());
    // Numbers above numbers are labels only if everything else fits.
    boolean numbersFit =
        square
            && labels.size() > 2
            && (!corner || labels.size() > NARROW || top.get(0).equals("0"))
            && body.narrowest() == labels.size() + 1
            && labels.equals(body.column(0))
            && zeroDiagonal(body, 1);
    boolean indexedTable = !square && body.countsRows(0) && labels.size() < body.size();
    if (repeatsLabels
        && (words
            ? (square || 2 * matched > body.size())
                && !indexedTable
                && (top.noNumbers() || corner)
                && (labels.size() > 2 || square)
            : numbersFit)) {
      return Optional.of(new MatrixLayout(index + 1, labels, true, labels.size()));
    }
    if (top.noNumbers()
        && top.width() == body.widest()
        && !top.get(0).isEmpty()
        && holdsValues(body, 0)
        && (demanded
            || (ColumnNames.ends(top.fields()).isEmpty() && looksSquare(body, 0, top.width())))) {
      return Optional.of(new MatrixLayout(index + 1, top.fields(), false, top.width()));
    }
    boolean crossTable =
        top.get(0).isEmpty()
            && top.width() > 2
            && top.width() >= body.widest()
            && holdsValues(body, 1)
            && !body.countsRows(0)
            && ColumnNames.ends(top.fields()).isEmpty()
            && !labels.contains("");
    return crossTable
        ? Optional.of(new MatrixLayout(index + 1, labels, true, labels.size()))
        : Optional.empty();
  }

  /** Labels match whatever their case, and R writes X before a column name that is a number. */
  static String key(String label) {
    return label.toLowerCase(Locale.ROOT).replaceFirst("^x(?=\\d)", "").replaceAll("[. -]", ".");
  }

  private static boolean isValue(String cell) {
    return cell.isEmpty() || Numbers.looksNumeric(cell) || Numbers.isMissing(cell);
  }

  private static boolean holdsValues(Sample body, int firstColumn) {
    List<String> cells =
        body.rows().stream()
            .limit(50)
            .flatMap(row -> row.fields().stream().skip(firstColumn).limit(50))
            .toList();
    return cells.stream().filter(MatrixLayout::isValue).count() >= 0.75 * cells.size();
  }

  private static boolean looksSquare(Sample body, int first, int size) {
    if (size < 3
        || !holdsValues(body, first)
        || (body.separator() == Rows.SPACES && body.narrowest() != body.widest())) {
      return false;
    }
    boolean bits =
        body.rows().stream()
            .flatMap(row -> row.fields().stream().skip(first))
            .allMatch(cell -> cell.matches("[01](\\.0*(e\\+00)?)?"));
    if (size > NARROW) {
      return body.size() == size
          || (body.size() < size && (bits || zeroDiagonal(body, first) || !body.complete()));
    }
    if (body.size() != size) {
      return bits && body.size() > 2;
    }
    boolean symmetric =
        IntStream.range(0, size * size)
            .allMatch(
                i ->
                    body.row(i / size)
                        .get(first + i % size)
                        .equals(body.row(i % size).get(first + i / size)));
    return bits
        || (zeroDiagonal(body, first) && (symmetric || size > 3))
        || (symmetric && size > 3);
  }

  private static boolean zeroDiagonal(Sample body, int first) {
    return IntStream.range(0, body.size())
        .allMatch(i -> body.row(i).get(first + i).matches("0*([.,]0*)?([eE][+-]?0+)?|-"));
  }
}
