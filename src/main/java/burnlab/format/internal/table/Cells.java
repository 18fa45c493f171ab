package burnlab.format.internal.table;

import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Rows;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The cells of a sample from column {@code first} on, as a matrix of {@code size} columns. */
record Cells(Sample body, int first, int size) {
  private static final Pattern ZERO = Pattern.compile("0*([.,]0*)?([eE][+-]?0+)?|-");
  private static final Pattern BIT = Pattern.compile("[01]([.,]0*)?([eE]\\+?0+)?|(?i:true|false)");
  private static final int EXAMINED = 50;

  static boolean isValue(String cell) {
    return cell.isEmpty() || Numbers.looksNumeric(cell) || Numbers.isMissing(cell);
  }

  static boolean isBit(String cell) {
    return BIT.matcher(cell).matches();
  }

  static boolean isZero(String cell) {
    return ZERO.matcher(cell).matches();
  }

  /** Whether there are more columns than an edge list is likely to have. */
  boolean wide() {
    return size > 6;
  }

  boolean holdValues() {
    List<String> cells =
        body.rows().stream()
            .limit(EXAMINED)
            .flatMap(row -> row.fields().stream().skip(first).limit(EXAMINED))
            .toList();
    return !cells.isEmpty() && cells.stream().filter(Cells::isValue).count() >= 0.75 * cells.size();
  }

  boolean bits() {
    return body.rows().stream()
        .flatMap(row -> row.fields().stream().skip(first))
        .allMatch(Cells::isBit);
  }

  boolean zeroDiagonal() {
    return IntStream.range(0, body.size()).allMatch(i -> isZero(at(i, i)));
  }

  boolean symmetric() {
    return body.size() == size
        && IntStream.range(0, size)
            .allMatch(i -> IntStream.range(0, i).allMatch(j -> at(i, j).equals(at(j, i))));
  }

  /** Whether the values would make no sense as edges. A truncated matrix counts too. */
  boolean areSurelyAMatrix() {
    if (!areAligned()) {
      return false;
    } else if (body.size() != size) {
      return body.size() > 2 && (bits() || (wide() && body.size() < size && zeroDiagonal()));
    }
    return bits()
        || (size > 3
            ? zeroDiagonal() || symmetric()
            : zeroDiagonal() && (symmetric() || zeros() > 4));
  }

  boolean mayBeAMatrix() {
    boolean fits = body.size() == size || (body.size() < size && !body.complete());
    return areSurelyAMatrix() || (wide() && fits && areAligned());
  }

  private long zeros() {
    return body.rows().stream()
        .flatMap(row -> row.fields().stream().skip(first))
        .filter(Cells::isZero)
        .count();
  }

  private boolean areAligned() {
    return size > 2
        && holdValues()
        && (body.separator() != Rows.SPACES || body.narrowest() == body.widest());
  }

  private String at(int row, int column) {
    return body.row(row).get(first + column);
  }
}
