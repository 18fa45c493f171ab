package burnlab.burn.reduction;

import burnlab.burn.Budget;
import burnlab.graph.Graph;

/** What is known of the domination number γ: the smallest set seen, and a lower bound. */
final class DominationNumber {
  /** Under a tenth of a second, which settles most graphs of a few hundred vertices. */
  static final long QUICK_WORK = 20_000_000;

  /** A few seconds, after which bounds must do. */
  static final long THOROUGH_WORK = 1_000_000_000;

  private final Graph graph;
  private final int[] greedy;
  private int[] smallest;
  private int lowerBound;

  DominationNumber(Graph graph) {
    this.graph = graph;
    this.greedy = DominatingSets.greedy(graph);
    this.smallest = DominatingSets.pruned(graph, greedy);
    this.lowerBound = DominatingSets.packingBound(graph);
  }

  /** Tries to close the gap with at most {@code work} of the budget. */
  void narrow(long work, Budget budget) {
    if (lowerBound < smallest.length) {
      try {
        new DominationSearch(graph, this, budget.slice(work)).run();
      } catch (Budget.Exhausted cutShort) {
        budget.spend(0);
      }
    }
  }

  void offer(int[] dominatingSet) {
    if (dominatingSet.length < smallest.length) {
      smallest = dominatingSet;
    }
  }

  void raiseLowerBound(int bound) {
    lowerBound = Math.max(lowerBound, bound);
  }

  int[] greedy() {
    return greedy;
  }

  int[] smallest() {
    return smallest;
  }

  int lowerBound() {
    return lowerBound;
  }
}
