package burnlab.format.internal.table;

import burnlab.format.internal.input.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What people put around a matrix: a column and a row of totals, and remarks below. */
final class MatrixMargins {
  static final Pattern TOTAL =
      Pattern.compile(
          "(?i)((grand|row|col|column) ?)?(totals?|sums?|summe|gesamt|degree|\u03a3):?");

  private MatrixMargins() {}

  /** The matrix in a table, which may have margins. */
  static Optional<MatrixLayout> find(Sample sample, boolean demanded) {
    Sample bare = withoutTotalRow(withoutRemarks(sample));
    Optional<MatrixLayout> totalled =
        hasTotalColumn(bare)
            ? MatrixLayout.find(withoutLastColumn(bare), demanded).map(MatrixLayout::withTotals)
            : Optional.empty();
    return totalled
        .or(() -> MatrixLayout.find(sample, demanded))
        .or(
            () ->
                bare.size() < sample.size() && bare.size() > 3
                    ? MatrixLayout.find(bare, false)
                    : Optional.empty());
  }

  /** Whether a row after a complete matrix is too empty to be a row of it. */
  static boolean isRemark(List<String> cells, int size) {
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    return (filled <= 1 && size > 2)
        || cells.stream().noneMatch(Cells::isValue)
        || (cells.get(0).isEmpty() && 2 * filled < size);
  }

  private static Sample withoutRemarks(Sample sample) {
    int size = sample.size();
    int widest = sample.widest();
    while (size > 0 && sample.complete() && isRemark(sample.row(size - 1).fields(), widest)) {
      size--;
    }
    return sample.first(size);
  }

  private static Sample withoutTotalRow(Sample sample) {
    int last = sample.size() - 1;
    if (last < 3 || sample.widest() < 3) {
      return sample;
    }
    Sample above = sample.first(last);
    Sample values = above.from(hasHeader(sample) ? 1 : 0);
    boolean sums =
        IntStream.range(1, sample.widest())
            .allMatch(c -> isSum(sample.row(last).get(c), values.column(c)));
    return sums || TOTAL.matcher(sample.row(last).get(0)).matches() ? above : sample;
  }

  private static boolean hasTotalColumn(Sample sample) {
    int last = sample.widest() - 1;
    if (last < 3 || sample.size() < 3) {
      return false;
    }
    boolean header = hasHeader(sample);
    Row top = sample.row(0);
    if (header && TOTAL.matcher(top.get(top.width() - 1)).matches()) {
      return true;
    }
    Sample body = sample.from(header ? 1 : 0);
    int first = top.get(0).isEmpty() || !body.numeric(0) ? 1 : 0;
    return body.rows().stream()
        .allMatch(
            row ->
                row.width() == last + 1 && isSum(row.get(last), row.fields().subList(first, last)));
  }

  private static boolean hasHeader(Sample sample) {
    return sample.row(0).get(0).isEmpty() || sample.row(0).noNumbers();
  }

  private static Sample withoutLastColumn(Sample sample) {
    int width = sample.widest() - 1;
    // R leaves the corner out of its header.
    boolean shortHeader = sample.row(0).width() == width && sample.row(0).noNumbers();
    return new Sample(
        sample.separator(),
        sample.rows().stream()
            .map(
                row ->
                    new Row(
                        row.line(),
                        row.fields()
                            .subList(
                                0,
                                Math.min(
                                    row.width(),
                                    shortHeader && row.equals(sample.row(0)) ? width - 1 : width))))
            .toList(),
        sample.complete());
  }

  private static boolean isSum(String total, List<String> parts) {
    return isSum(total, parts.stream().mapToDouble(MatrixMargins::value).sum());
  }

  /** Up to the rounding of what a spreadsheet shows. */
  static boolean isSum(String total, double sum) {
    return Numbers.looksNumeric(total) && Math.abs(value(total) - sum) <= 1e-4 * Math.abs(sum);
  }

  static double value(String cell) {
    BigDecimal value = Numbers.parse(cell.replace(',', '.'));
    return value == null ? 0 : value.doubleValue();
  }
}
