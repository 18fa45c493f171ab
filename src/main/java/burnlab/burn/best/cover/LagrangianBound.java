package burnlab.burn.best.cover;

import burnlab.burn.Budget;
import java.util.Arrays;

/**
 * The Lagrangian bound of one node: it has no cover if, under some weights on its open witnesses,
 * the heaviest columns that its balls may take weigh less than the total.
 */
final class LagrangianBound {
  /** The question to split a node on: does a ball of this group cover this witness? */
  record Branch(int group, int witness) {}

  /** The subgradient step, which each round shrinks by a share. */
  private static final float FIRST_STEP = 0.15f;

  private static final float STEP_DECAY = 0.03f;

  /** One round in this many weighs every column; the others weigh only the cores. */
  private static final int PERIOD = 8;

  /** More rounds prune more nodes, but not enough more to pay. */
  private static final int ROUNDS = 64;

  /** A node is given up early while its slack is above this share times the part of rounds left. */
  private static final double HOPELESS = 0.2;

  /**
   * The share of the columns that reduced-cost fixing must drop, early on and in the last round.
   */
  private static final double EARLY_FIXING = 0.3;

  private static final double LAST_FIXING = 0.05;

  private final Node node;
  private final SubsetSums sums;
  private final Multipliers multipliers;
  private final Subproblem[] subproblems;
  private final int[] coverage;

  LagrangianBound(Node node, SubsetSums sums) {
    this.node = node;
    this.sums = sums;
    multipliers = new Multipliers(node);
    coverage = new int[node.weights.length];
    subproblems = new Subproblem[node.groups.size()];
    Arrays.setAll(subproblems, group -> new Subproblem(node.groups.get(group), coverage.length));
  }

  /** Drops columns that no cover can use, and returns false if there is no cover at all. */
  boolean tighten(int effort, ProofLog log, Budget budget) {
    long least = Long.MAX_VALUE;
    float step = FIRST_STEP;
    for (int round = 0; round <= ROUNDS * effort; round++) {
      sums.load(multipliers.integer);
      if (round % PERIOD == 0 || slack(false, round, budget) < 0) {
        long slack = slack(true, round, budget);
        if (slack < 0) {
          log.weigh(multipliers.integer);
          return false;
        }
        if (slack < least) {
          least = slack;
          System.arraycopy(multipliers.integer, 0, node.weights, 0, node.weights.length);
        }
        boolean last =
            round == ROUNDS * effort
                || (round >= 2 * PERIOD * effort
                    && least
                        > HOPELESS
                            * multipliers.total()
                            * (1 - (double) round / (ROUNDS * effort)));
        fixByReducedCost(slack, last ? LAST_FIXING : EARLY_FIXING, log);
        if (last) {
          break;
        }
      }
      multipliers.update(coverage, step);
      step *= 1 - STEP_DECAY / effort;
    }
    return true;
  }

  /** Prefers heavy balls and heavy witnesses about which the rounds were most divided. */
  Branch chooseBranch() {
    Branch best = new Branch(-1, -1);
    double bestScore = -1;
    for (int group = 0; group < subproblems.length; group++) {
      for (int word = 0; word < node.open.length; word++) {
        long undecided = node.groups.get(group).heldBySome(word) & node.open[word];
        for (; undecided != 0; undecided &= undecided - 1) {
          int witness = Bits.lowest(word, undecided);
          double share = subproblems[group].share(witness);
          double variance = share * (1 - share) + 1e-4;
          double score = variance * subproblems[group].marginal() * node.weights[witness];
          if (score > bestScore) {
            bestScore = score;
            best = new Branch(group, witness);
          }
        }
      }
    }
    return best;
  }

  /** Each fixing costs the proof a line and the checker a pass, so a small one is left out. */
  private void fixByReducedCost(long slack, double worthwhile, ProofLog log) {
    long columns = 0;
    long viable = 0;
    for (int i = 0; i < subproblems.length; i++) {
      columns += node.groups.get(i).size;
      viable += subproblems[i].rank(slack);
    }
    if (columns - viable > worthwhile * columns) {
      log.weigh(multipliers.integer);
      Arrays.stream(subproblems).forEach(Subproblem::fix);
    }
  }

  private long slack(boolean complete, int round, Budget budget) {
    Arrays.fill(coverage, 0);
    long slack = -multipliers.total();
    long work = 8L * coverage.length;
    for (Subproblem subproblem : subproblems) {
      slack += subproblem.solve(sums, complete, round + 1, coverage);
      work += subproblem.cost(complete);
    }
    budget.spend(work);
    return slack;
  }
}
