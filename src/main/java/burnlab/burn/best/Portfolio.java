package burnlab.burn.best;

import burnlab.burn.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Lets tactics take turns by the work each has done, so that the clock never decides a turn. */
final class Portfolio {
  private static final class Account {
    private final Tactic tactic;
    private long debt;

    Account(Tactic tactic) {
      this.tactic = tactic;
    }
  }

  private static final long TURN = 200_000;

  private final Bounds bounds;
  private final Consumer<String> progress;
  private final List<Account> accounts = new ArrayList<>();

  Portfolio(Bounds bounds, Consumer<String> progress) {
    this.bounds = bounds;
    this.progress = progress;
  }

  /** Adds a tactic; debts from before are forgiven. */
  void add(Tactic tactic) {
    accounts.forEach(account -> account.debt = 0);
    accounts.add(new Account(tactic));
  }

  /** Runs until the goal is met, every tactic has retired, or about this much work is done. */
  void run(long work, Budget budget) {
    long start = budget.work();
    while (!bounds.settled() && budget.work() - start < work) {
      accounts.removeIf(account -> account.tactic.share() == 0);
      if (accounts.isEmpty()) {
        return;
      }
      Account next = accounts.get(0);
      for (Account account : accounts) {
        next = account.debt < next.debt ? account : next;
      }
      next.debt += turn(next.tactic, budget);
    }
  }

  private long turn(Tactic tactic, Budget budget) {
    progress.accept(tactic.activity());
    int share = tactic.share();
    long start = budget.work();
    do {
      tactic.step(budget);
    } while (budget.work() - start < TURN && !bounds.settled() && tactic.share() > 0);
    return 1 + (budget.work() - start) / share;
  }
}
