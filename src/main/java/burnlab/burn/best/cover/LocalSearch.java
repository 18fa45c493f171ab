package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import burnlab.graph.Rng;
import java.util.Arrays;

/**
 * Looks for a cover by moving one ball at a time onto an uncovered witness. Witnesses grow heavier
 * while they stay uncovered, which drives the search out of local optima.
 */
final class LocalSearch {
  private final CoverProblem problem;
  private final Rng rng;
  private final int words;
  private final int[] centers;
  private final long[] bits;
  private final long[] restingUntil;
  private final long[] weights;
  private final long[] uncovered;
  private final long[] coveredTwice;
  private final long[] wanted;
  private final int[] members;
  private int uncoveredCount;
  private long moves;

  LocalSearch(CoverProblem problem, Rng rng) {
    this.problem = problem;
    this.rng = rng;
    words = problem.words;
    centers = problem.startCenters.clone();
    bits = problem.startBits.clone();
    restingUntil = new long[centers.length];
    weights = new long[problem.witnesses];
    uncovered = new long[words];
    coveredTwice = new long[words];
    wanted = new long[words];
    members = new int[problem.witnesses];
    Arrays.fill(weights, 1);
    recount();
  }

  boolean covers() {
    return uncoveredCount == 0;
  }

  /** The center for each radius. */
  int[] centers() {
    return centers.clone();
  }

  /** Makes the best move that covers one uncovered witness, drawn at random. */
  void move(Budget budget) {
    if (covers()) {
      return;
    }
    int witness = members[rng.nextInt(uncoveredCount)];
    ColumnFamily bestFamily = null;
    int bestRadius = 0;
    int bestColumn = 0;
    long bestGain = Long.MIN_VALUE;
    int ties = 0;
    for (ColumnFamily family : problem.families) {
      int radius = cheapestBall(family);
      if (radius < 0) {
        continue;
      }
      for (int word = 0; word < words; word++) {
        wanted[word] = uncovered[word] | (bits[radius * words + word] & ~coveredTwice[word]);
      }
      long loss = loss(radius);
      long work = 4L * words * family.radii + family.blocks();
      for (int block = 0; block < family.blocks(); block++) {
        for (long columns = family.holders(block, witness); columns != 0; columns &= columns - 1) {
          int column = Bits.lowest(block, columns);
          long gain = weight(family.bits, column, wanted, 0) - loss;
          ties = gain > bestGain ? 0 : ties;
          if (gain >= bestGain && rng.nextInt(++ties) == 0) {
            bestGain = gain;
            bestFamily = family;
            bestRadius = radius;
            bestColumn = column;
          }
          work += 4 + 4L * words;
        }
      }
      budget.spend(work);
    }
    moves++;
    if (bestFamily != null) {
      centers[bestRadius] = bestFamily.centers[bestColumn];
      System.arraycopy(bestFamily.bits, bestColumn * words, bits, bestRadius * words, words);
      restingUntil[bestRadius] = moves + 1 + rng.nextInt(2);
      recount();
    }
    for (int i = 0; i < uncoveredCount; i++) {
      weights[members[i]]++;
    }
    budget.spend(16L + bits.length);
  }

  /** Of the column's balls that may move, the one whose removal uncovers least; or -1. */
  private int cheapestBall(ColumnFamily family) {
    int cheapest = -1;
    long least = Long.MAX_VALUE;
    for (int i = 0; i < family.radii; i++) {
      int radius = family.smallestRadius + i;
      if (restingUntil[radius] <= moves) {
        long loss = family.radii == 1 ? 0 : loss(radius);
        if (loss < least) {
          least = loss;
          cheapest = radius;
        }
      }
    }
    return cheapest;
  }

  private long loss(int radius) {
    return weight(bits, radius, coveredTwice, -1);
  }

  /** The weight of a column's members in {@code mask}, or outside it where {@code flip} is -1. */
  private long weight(long[] columns, int column, long[] mask, long flip) {
    long weight = 0;
    for (int word = 0; word < words; word++) {
      for (long rest = columns[column * words + word] & (mask[word] ^ flip);
          rest != 0;
          rest &= rest - 1) {
        weight += weights[Bits.lowest(word, rest)];
      }
    }
    return weight;
  }

  private void recount() {
    for (int word = 0; word < words; word++) {
      long once = 0;
      long twice = 0;
      for (int at = word; at < bits.length; at += words) {
        twice |= once & bits[at];
        once |= bits[at];
      }
      uncovered[word] = ~once;
      coveredTwice[word] = twice;
    }
    uncovered[words - 1] &= -1L >>> -problem.witnesses;
    uncoveredCount = Bits.list(uncovered, 0, words, members);
  }
}
