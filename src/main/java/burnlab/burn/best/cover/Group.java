package burnlab.burn.best.cover;

import java.util.Arrays;

/** Some interchangeable balls, and the columns that they may still take. */
final class Group {
  final ColumnFamily family;
  final int[] columns;
  int size;
  int firstRadius;
  int balls;

  Group(ColumnFamily family) {
    this(family, new int[family.size], family.smallestRadius, family.radii);
    Arrays.setAll(columns, column -> column);
  }

  private Group(ColumnFamily family, int[] columns, int firstRadius, int balls) {
    this.family = family;
    this.columns = columns;
    this.size = columns.length;
    this.firstRadius = firstRadius;
    this.balls = balls;
  }

  Group copy() {
    return new Group(family, Arrays.copyOf(columns, size), firstRadius, balls);
  }

  /** The witnesses of this word that some allowed column holds. */
  long heldBySome(int word) {
    long some = 0;
    for (int i = 0; i < size; i++) {
      some |= family.bits[columns[i] * family.words + word];
    }
    return some;
  }

  /** The witnesses of this word that every allowed column holds. */
  long heldByAll(int word) {
    long all = -1;
    for (int i = 0; i < size && all != 0; i++) {
      all &= family.bits[columns[i] * family.words + word];
    }
    return all;
  }

  /** Keeps only the columns that hold the witness, or only those that do not. */
  void keep(int witness, boolean holding) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (family.holds(columns[i], witness) == holding) {
        columns[kept++] = columns[i];
      }
    }
    size = kept;
  }
}
