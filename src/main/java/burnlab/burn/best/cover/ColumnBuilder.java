package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import burnlab.burn.search.Ball;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The witnesses that each vertex's ball holds, as the radius grows step by step. */
final class ColumnBuilder {
  private final int vertices;
  private final IntUnaryOperator degree;
  private final List<Ball> witnesses;
  private final Budget budget;
  private final int words;
  private final long[] held;
  private final int[] members;

  /** The vertices whose columns may be maximal at this radius, as a bitset and in order of size. */
  private final long[] candidates;

  private int[] largestFirst = new int[0];

  ColumnBuilder(int vertices, IntUnaryOperator degree, List<Ball> witnesses, Budget budget) {
    this.vertices = vertices;
    this.degree = degree;
    this.witnesses = witnesses;
    this.budget = budget;
    words = Bits.words(witnesses.size());
    held = new long[vertices * words];
    members = new int[witnesses.size()];
    candidates = new long[Bits.words(vertices)];
    budget.spend(1 + held.length / 2);
  }

  /**
   * Moves on to the next radius and returns its columns: {@code previous} itself if the columns are
   * the same, or null if they need more than {@code room} words.
   */
  @Nullable ColumnFamily grow(int radius, @Nullable ColumnFamily previous, long room) {
    if (!addRings(radius)) {
      return previous;
    }
    for (int column = 0; previous != null && column < previous.size; column++) {
      candidates[previous.centers[column] >> 6] |= 1L << previous.centers[column];
    }
    ColumnFamily family = maximalSets(radius, sortCandidates(), room);
    return family != null && previous != null && addsNothing(family, previous) ? previous : family;
  }

  void copy(int vertex, long[] into, int offset) {
    System.arraycopy(held, vertex * words, into, offset, words);
  }

  private boolean addRings(int radius) {
    boolean grown = false;
    for (int witness = 0; witness < witnesses.size(); witness++) {
      Ball ball = witnesses.get(witness);
      int from = ball.within(radius - 1);
      int to = ball.within(radius);
      for (int i = from; i < to; i++) {
        int vertex = ball.vertex(i);
        held[vertex * words + (witness >> 6)] |= 1L << witness;
        candidates[vertex >> 6] |= 1L << vertex;
      }
      grown |= to > from;
      budget.spend(2L + to - from);
    }
    return grown;
  }

  /** Empties the bitset of candidates into {@link #largestFirst} and returns their number. */
  private int sortCandidates() {
    int[] starts = new int[witnesses.size() + 2];
    for (int word = 0; word < candidates.length; word++) {
      for (long rest = candidates[word]; rest != 0; rest &= rest - 1) {
        starts[witnesses.size() + 1 - size(Bits.lowest(word, rest))]++;
      }
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    int count = starts[starts.length - 1];
    if (count > largestFirst.length) {
      largestFirst = new int[Math.min(vertices, 2 * count)];
    }
    for (int word = 0; word < candidates.length; word++) {
      for (long rest = candidates[word]; rest != 0; rest &= rest - 1) {
        int vertex = Bits.lowest(word, rest);
        largestFirst[starts[witnesses.size() - size(vertex)]++] = vertex;
      }
    }
    Arrays.fill(candidates, 0);
    budget.spend(candidates.length + count * (2L + words));
    return count;
  }

  private @Nullable ColumnFamily maximalSets(int radius, int count, long room) {
    ColumnFamily family = new ColumnFamily(radius, witnesses.size());
    int superset = -1;
    long work = 0;
    for (int i = 0; i < count; i++) {
      int vertex = largestFirst[i];
      int offset = vertex * words;
      work += 2L + words;
      if (superset < 0 || !family.holdsAll(superset, held, offset)) {
        int size = Bits.list(held, offset, words, members);
        superset = family.superset(members, size);
        budget.spend(work + 8 + size + 2L * (superset < 0 ? family.blocks() : superset >> 6));
        work = 0;
      }
      if (superset < 0) {
        superset = family.size;
        family.add(held, offset, vertex);
        if ((long) family.size * words > room) {
          return null;
        }
      } else if (isBetterCenter(vertex, family.centers[superset])) {
        family.centers[superset] = vertex;
      }
    }
    budget.spend(work);
    return family;
  }

  /** Of two centers with the same column, the better connected tends to burn more of the rest. */
  private boolean isBetterCenter(int vertex, int center) {
    return degree.applyAsInt(vertex) > degree.applyAsInt(center) && size(vertex) == size(center);
  }

  private boolean addsNothing(ColumnFamily family, ColumnFamily previous) {
    for (int column = 0; column < family.size; column++) {
      budget.spend(4L + words + previous.blocks());
      if (previous.superset(members, Bits.list(family.bits, column * words, words, members)) < 0) {
        return false;
      }
    }
    return true;
  }

  private int size(int vertex) {
    int size = 0;
    for (int word = 0; word < words; word++) {
      size += Long.bitCount(held[vertex * words + word]);
    }
    return size;
  }
}
