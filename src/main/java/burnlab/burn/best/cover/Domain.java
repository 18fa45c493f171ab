package burnlab.burn.best.cover;

import java.util.Arrays;

/** Some interchangeable balls of one family, and the sets that they may still take. */
final class Domain {
  final Columns family;
  final int[] sets;
  int size;
  int balls;

  Domain(Columns family) {
    this(family, new int[family.size], family.radii);
    Arrays.setAll(sets, set -> set);
  }

  private Domain(Columns family, int[] sets, int balls) {
    this.family = family;
    this.sets = sets;
    this.size = sets.length;
    this.balls = balls;
  }

  Domain copy() {
    return new Domain(family, Arrays.copyOf(sets, size), balls);
  }

  /** The witnesses of this word that some allowed set holds. */
  long heldBySome(int word) {
    long some = 0;
    for (int i = 0; i < size; i++) {
      some |= family.bits[sets[i] * family.words + word];
    }
    return some;
  }

  /** The witnesses of this word that every allowed set holds. */
  long heldByAll(int word) {
    long all = -1;
    for (int i = 0; i < size && all != 0; i++) {
      all &= family.bits[sets[i] * family.words + word];
    }
    return all;
  }

  /** Keeps only the sets that hold the witness, or only those that do not. */
  void keep(int witness, boolean holding) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (family.holds(sets[i], witness) == holding) {
        sets[kept++] = sets[i];
      }
    }
    size = kept;
  }
}
