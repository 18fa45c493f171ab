package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import java.util.Arrays;

/**
 * The Lagrangian bound of one node: it has no cover if, under some weights on its open witnesses,
 * the heaviest sets that its balls may take weigh less than the total.
 */
final class LagrangianBound {
  /** The question to split a node on: does a ball of this slot cover this witness? */
  record Branch(int slot, int witness) {}

  private static final float FIRST_STEP = 0.15f;
  private static final float STEP_DECAY = 0.03f;

  /** One round in this many weighs every set; the others weigh only the cores. */
  private static final int PERIOD = 8;

  private static final int ROUNDS = 64;

  private final Node node;
  private final SubsetSums scale;
  private final Multipliers weights;
  private final Subproblem[] bids;
  private final int[] coverage;

  LagrangianBound(Node node, SubsetSums scale) {
    this.node = node;
    this.scale = scale;
    weights = new Multipliers(node);
    coverage = new int[node.weights.length];
    bids = new Subproblem[node.slots.size()];
    Arrays.setAll(bids, slot -> new Subproblem(node.slots.get(slot), coverage.length));
  }

  /** Drops sets that no cover can use, and returns false if there is no cover at all. */
  boolean tighten(int effort, Budget budget) {
    long least = Long.MAX_VALUE;
    float step = FIRST_STEP;
    for (int round = 0; round <= ROUNDS * effort; round++) {
      scale.load(weights.whole);
      if (round % PERIOD == 0 || slack(false, round, budget) < 0) {
        long slack = slack(true, round, budget);
        if (slack < 0) {
          return false;
        }
        if (slack < least) {
          least = slack;
          System.arraycopy(weights.whole, 0, node.weights, 0, node.weights.length);
        }
        for (Subproblem bid : bids) {
          bid.dropLighter(slack);
        }
      }
      weights.update(coverage, step);
      step *= 1 - STEP_DECAY / effort;
    }
    return true;
  }

  /** Prefers heavy balls and heavy witnesses about which the offers were most divided. */
  Branch mostDoubtful() {
    Branch best = new Branch(-1, -1);
    double bestScore = -1;
    for (int slot = 0; slot < bids.length; slot++) {
      for (int word = 0; word < node.open.length; word++) {
        long undecided = node.slots.get(slot).heldBySome(word) & node.open[word];
        for (; undecided != 0; undecided &= undecided - 1) {
          int witness = Bits.lowest(word, undecided);
          double share = bids[slot].share(witness);
          double doubt = share * (1 - share) + 1e-4;
          double score = doubt * bids[slot].marginal() * Math.sqrt(node.weights[witness]);
          if (score > bestScore) {
            bestScore = score;
            best = new Branch(slot, witness);
          }
        }
      }
    }
    return best;
  }

  private long slack(boolean complete, int round, Budget budget) {
    Arrays.fill(coverage, 0);
    long slack = -weights.total();
    long work = 8L * coverage.length;
    for (Subproblem bid : bids) {
      slack += bid.offer(scale, complete, round + 1, coverage);
      work += bid.cost(complete);
    }
    budget.spend(work);
    return slack;
  }
}
