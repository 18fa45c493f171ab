package burnlab.burn.best.cover;

import java.util.Arrays;

/**
 * One domain's part of the Lagrangian subproblem: its heaviest distinct sets, one for each ball.
 * The sets that came close are kept at the front of the domain, as a core that is cheap to weigh
 * again.
 */
final class Subproblem {
  /** Enough sets to hold the heaviest through the rounds between complete passes. */
  private static final int CORE = 32;

  private final Domain domain;
  private final int[] values;

  /** For each witness, how often the solutions held it, later solutions counting for more. */
  private final float[] held;

  private float rounds;
  private int core;
  private int viable;

  /** The weight of the lightest set in the last solution; 0 if there are more balls than sets. */
  private int marginal;

  Subproblem(Domain domain, int witnesses) {
    this.domain = domain;
    values = new int[domain.size];
    held = new float[witnesses];
  }

  /** The work of a solution. */
  long cost(boolean complete) {
    return (long) breadth(complete) * (2 + domain.columns.sparse().meanLength() / 4);
  }

  private int breadth(boolean complete) {
    return complete ? domain.size : core;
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
    SparseBitsets sparse = domain.columns.sparse();
    int heaviest = 0;
    int most = -1;
    for (int i = 0; i < count; i++) {
      int value = sums.weigh(sparse, domain.sets[i]);
      values[i] = value;
      if (value > most) {
        most = value;
        heaviest = i;
      }
    }
    rounds += emphasis;
    if (domain.balls > 1) {
      return solveForSeveral(count, emphasis, coverage);
    }
    marginal = most;
    take(heaviest, emphasis, coverage);
    return most;
  }

  /** Drops the sets that the last {@link #rank} found to be in no cover. */
  void fix() {
    domain.size = viable;
  }

  /**
   * After a complete pass: chooses the core, and counts the sets whose reduced cost is within the
   * slack. No other set is in a cover.
   */
  int rank(long slack) {
    viable = moveToFront(domain.size, marginal - slack);
    core = viable;
    // Several balls crowd into one region unless the core has others.
    int rivals = 4 * domain.balls;
    for (int margin = marginal / 2; core > CORE + rivals && margin > 0; margin -= margin / 3 + 1) {
      int close = moveToFront(core, marginal - margin);
      core = close < CORE / 2 + rivals ? CORE + rivals : close;
    }
    return viable;
  }

  private long solveForSeveral(int count, int emphasis, int[] coverage) {
    int[] sorted = Arrays.copyOf(values, count);
    Arrays.sort(sorted);
    marginal = domain.balls > count ? 0 : sorted[count - domain.balls];
    int heavier = moveToFront(count, marginal + 1L);
    int taken = Math.min(domain.balls, moveToFront(count, marginal));
    long weight = (long) (taken - heavier) * marginal;
    for (int i = 0; i < taken; i++) {
      weight += i < heavier ? values[i] : 0;
      take(i, emphasis, coverage);
    }
    return weight;
  }

  /** Moves the sets of at least this weight before the others, in order, and counts them. */
  private int moveToFront(int count, long least) {
    int[] sets = domain.sets;
    int front = 0;
    for (int i = 0; i < count; i++) {
      int value = values[i];
      int set = sets[i];
      // Swaps in any case, since a branch on the weight would mispredict.
      values[i] = values[front];
      sets[i] = sets[front];
      values[front] = value;
      sets[front] = set;
      front += (int) ((least - 1 - value) >>> 63);
    }
    return front;
  }

  private void take(int index, int emphasis, int[] coverage) {
    int words = domain.columns.words;
    int offset = domain.sets[index] * words;
    for (int word = 0; word < words; word++) {
      for (long rest = domain.columns.bits[offset + word]; rest != 0; rest &= rest - 1) {
        coverage[Bits.lowest(word, rest)]++;
        held[Bits.lowest(word, rest)] += emphasis;
      }
    }
  }
}
