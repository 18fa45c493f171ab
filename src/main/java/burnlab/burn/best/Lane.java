package burnlab.burn.best;

import burnlab.burn.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Strategies that share a thread. They take turns by the work each has done, never by the clock.
 */
final class Lane {
  /** Long enough for a strategy to warm the caches, short enough to end an easy run promptly. */
  private static final long TURN = 200_000;

  private static final class Account {
    private final Strategy strategy;
    private long debt;

    Account(Strategy strategy) {
      this.strategy = strategy;
    }
  }

  private final Bounds bounds;
  private final List<Account> accounts = new ArrayList<>();

  /** The debt of the last strategy to start a turn. One that was idle may not fall behind it. */
  private long level;

  Lane(Bounds bounds) {
    this.bounds = bounds;
  }

  Bounds bounds() {
    return bounds;
  }

  void add(Strategy strategy) {
    accounts.add(new Account(strategy));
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
    Account next = null;
    for (Account account : accounts) {
      account.debt = Math.max(account.debt, level);
      if (!bounds.settled()
          && account.strategy.share() > 0
          && (next == null || account.debt < next.debt)) {
        next = account;
      }
    }
    if (next == null) {
      return false;
    }
    Strategy strategy = next.strategy;
    bounds.findings().announce(strategy.activity());
    level = next.debt;
    int share = strategy.share();
    long start = budget.work();
    do {
      strategy.step(budget);
    } while (budget.work() - start < TURN && !bounds.settled() && strategy.share() > 0);
    next.debt += 1 + (budget.work() - start) / share;
    return true;
  }
}
