package burnlab.burn.best.cover;

import java.util.Arrays;

/**
 * One group's part of the Lagrangian subproblem: its heaviest distinct columns, one for each ball.
 * The columns that came close are kept at the front of the group, as a core that is cheap to weigh
 * again.
 */
final class Subproblem {
  /** Enough columns to hold the heaviest through the rounds between complete passes. */
  private static final int CORE = 32;

  private final Group group;
  private final int[] values;

  /** For each witness, how often the solutions held it, later solutions counting for more. */
  private final float[] held;

  private float rounds;
  private int core;
  private int viable;

  /**
   * The weight of the lightest column in the last solution; 0 if there are more balls than columns.
   */
  private int marginal;

  Subproblem(Group group, int witnesses) {
    this.group = group;
    values = new int[group.size];
    held = new float[witnesses];
  }

  /** The work of a solution. */
  long cost(boolean complete) {
    return (long) breadth(complete) * (2 + group.family.sparse().meanLength() / 4);
  }

  private int breadth(boolean complete) {
    return complete ? group.size : core;
  }

  int marginal() {
    return marginal;
  }

  /** The fraction of the solutions that held the witness. */
  float share(int witness) {
    return Math.min(1, held[witness] / rounds);
  }

  /** Returns the solution's weight and counts its members into {@code coverage}. */
  long solve(SubsetSums sums, boolean complete, int emphasis, int[] coverage) {
    int count = breadth(complete);
    SparseBitsets sparse = group.family.sparse();
    int heaviest = 0;
    int most = -1;
    for (int i = 0; i < count; i++) {
      int value = sums.weigh(sparse, group.columns[i]);
      values[i] = value;
      if (value > most) {
        most = value;
        heaviest = i;
      }
    }
    rounds += emphasis;
    if (group.balls > 1) {
      return solveForSeveral(count, emphasis, coverage);
    }
    marginal = most;
    take(heaviest, emphasis, coverage);
    return most;
  }

  /** Drops the columns that the last {@link #rank} found to be in no cover. */
  void fix() {
    group.size = viable;
  }

  /**
   * After a complete pass: chooses the core, and counts the columns whose reduced cost is within
   * the slack. No other column is in a cover.
   */
  int rank(long slack) {
    viable = moveToFront(group.size, marginal - slack);
    core = viable;
    // Several balls crowd into one region unless the core has others.
    int rivals = 4 * group.balls;
    for (int margin = marginal / 2; core > CORE + rivals && margin > 0; margin -= margin / 3 + 1) {
      int close = moveToFront(core, marginal - margin);
      core = close < CORE / 2 + rivals ? CORE + rivals : close;
    }
    return viable;
  }

  private long solveForSeveral(int count, int emphasis, int[] coverage) {
    int[] sorted = Arrays.copyOf(values, count);
    Arrays.sort(sorted);
    marginal = group.balls > count ? 0 : sorted[count - group.balls];
    int heavier = moveToFront(count, marginal + 1L);
    int taken = Math.min(group.balls, moveToFront(count, marginal));
    long weight = (long) (taken - heavier) * marginal;
    for (int i = 0; i < taken; i++) {
      weight += i < heavier ? values[i] : 0;
      take(i, emphasis, coverage);
    }
    return weight;
  }

  /** Moves the columns of at least this weight before the others, in order, and counts them. */
  private int moveToFront(int count, long least) {
    int[] columns = group.columns;
    int front = 0;
    for (int i = 0; i < count; i++) {
      int value = values[i];
      int column = columns[i];
      // Swaps in any case, since a branch on the weight would mispredict.
      values[i] = values[front];
      columns[i] = columns[front];
      values[front] = value;
      columns[front] = column;
      front += (int) ((least - 1 - value) >>> 63);
    }
    return front;
  }

  private void take(int index, int emphasis, int[] coverage) {
    int words = group.family.words;
    int offset = group.columns[index] * words;
    for (int word = 0; word < words; word++) {
      for (long rest = group.family.bits[offset + word]; rest != 0; rest &= rest - 1) {
        coverage[Bits.lowest(word, rest)]++;
        held[Bits.lowest(word, rest)] += emphasis;
      }
    }
  }
}
