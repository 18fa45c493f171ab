package burnlab.burn.best;

import burnlab.burn.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Stride scheduling (Waldspurger and Weihl) of the strategies that share a thread. Each has a pass,
 * its work over its share, and the lowest pass goes next. The clock plays no part.
 */
final class StrideScheduler {
  /** Long enough for a strategy to warm the caches, short enough to end an easy run promptly. */
  private static final long TURN = 200_000;

  private static final class Entry {
    private final Strategy strategy;
    private long pass;

    Entry(Strategy strategy) {
      this.strategy = strategy;
    }
  }

  private final Incumbent incumbent;
  private final List<Entry> entries = new ArrayList<>();

  /** The pass of the last strategy to start a turn. One that was idle may not fall behind it. */
  private long globalPass;

  StrideScheduler(Incumbent incumbent) {
    this.incumbent = incumbent;
  }

  Incumbent incumbent() {
    return incumbent;
  }

  void add(Strategy strategy) {
    entries.add(new Entry(strategy));
  }

  /** Takes turns until about this much work is done, or there is nothing to do. */
  void run(long work, Budget budget) {
    long end = budget.work() + work;
    boolean busy = true;
    while (busy && budget.work() < end) {
      busy = turn(budget);
    }
  }

  /** Gives one strategy a turn; false if the goal is met or none has anything to do. */
  boolean turn(Budget budget) {
    Entry next = null;
    for (Entry entry : entries) {
      entry.pass = Math.max(entry.pass, globalPass);
      if (!incumbent.settled()
          && entry.strategy.share() > 0
          && (next == null || entry.pass < next.pass)) {
        next = entry;
      }
    }
    if (next == null) {
      return false;
    }
    Strategy strategy = next.strategy;
    incumbent.findings().announce(strategy.activity());
    globalPass = next.pass;
    int share = strategy.share();
    long start = budget.work();
    do {
      strategy.step(budget);
    } while (budget.work() - start < TURN && !incumbent.settled() && strategy.share() > 0);
    next.pass += 1 + (budget.work() - start) / share;
    return true;
  }
}
