package burnlab.burn.best.cover;

import java.util.Arrays;

/** Some interchangeable balls, and the sets that they may still take. */
final class Domain {
  final Columns columns;
  final int[] sets;
  int size;
  int firstRadius;
  int balls;

  Domain(Columns columns) {
    this(columns, new int[columns.size], columns.smallestRadius, columns.radii);
    Arrays.setAll(sets, set -> set);
  }

  private Domain(Columns columns, int[] sets, int firstRadius, int balls) {
    this.columns = columns;
    this.sets = sets;
    this.size = sets.length;
    this.firstRadius = firstRadius;
    this.balls = balls;
  }

  Domain copy() {
    return new Domain(columns, Arrays.copyOf(sets, size), firstRadius, balls);
  }

  /** The witnesses of this word that some allowed set holds. */
  long heldBySome(int word) {
    long some = 0;
    for (int i = 0; i < size; i++) {
      some |= columns.bits[sets[i] * columns.words + word];
    }
    return some;
  }

  /** The witnesses of this word that every allowed set holds. */
  long heldByAll(int word) {
    long all = -1;
    for (int i = 0; i < size && all != 0; i++) {
      all &= columns.bits[sets[i] * columns.words + word];
    }
    return all;
  }

  /** Keeps only the sets that hold the witness, or only those that do not. */
  void keep(int witness, boolean holding) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (columns.holds(sets[i], witness) == holding) {
        sets[kept++] = sets[i];
      }
    }
    size = kept;
  }
}
