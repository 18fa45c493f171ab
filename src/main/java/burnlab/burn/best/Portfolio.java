package burnlab.burn.best;

import burnlab.burn.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Lets tactics take turns by the work each has done, so that the clock never decides a turn. The
 * annealing, on its own core, keeps pace with all of them together.
 */
final class Portfolio implements AutoCloseable {
  private static final class Account {
    private final Strategy tactic;
    private long debt;

    Account(Strategy tactic) {
      this.tactic = tactic;
    }
  }

  private static final long TURN = 200_000;

  private final Bounds bounds;
  private final Consumer<String> progress;
  private final List<Account> accounts = new ArrayList<>();
  private @Nullable LookAhead annealing;

  /** The budget's work up to which the annealing has been credited, and what it is still owed. */
  private long credited;

  private long credit;

  Portfolio(Bounds bounds, Consumer<String> progress) {
    this.bounds = bounds;
    this.progress = progress;
  }

  /** Adds a tactic; debts from before are forgiven. */
  void add(Strategy tactic) {
    accounts.forEach(account -> account.debt = 0);
    accounts.add(new Account(tactic));
  }

  void accompany(LookAhead lookAhead, Budget budget) {
    annealing = lookAhead;
    credited = budget.work();
  }

  /**
   * Runs until the goal is met, nothing is left to try, or about this much work is done. Returns
   * whether the goal is met.
   */
  boolean run(long work, Budget budget) {
    long start = budget.work();
    while (!bounds.settled() && budget.work() - start < work) {
      Account next = nextInTurn();
      if (annealing != null && annealing.possible() && (next == null || annealingIsDue(budget))) {
        anneal(annealing, budget);
      } else if (next != null) {
        next.debt += turn(next.tactic, budget);
      } else {
        break;
      }
    }
    return bounds.settled();
  }

  @Override
  public void close() {
    if (annealing != null) {
      annealing.close();
    }
  }

  private @Nullable Account nextInTurn() {
    accounts.removeIf(account -> account.tactic.share() == 0);
    Account next = null;
    for (Account account : accounts) {
      next = next == null || account.debt < next.debt ? account : next;
    }
    return next;
  }

  /** A schedule one step above the bound is usually optimal, so it then gets less. */
  private boolean annealingIsDue(Budget budget) {
    credit += (budget.work() - credited) / (bounds.gap() > 1 ? 1 : 2);
    credited = budget.work();
    return credit >= 0;
  }

  private void anneal(LookAhead lookAhead, Budget budget) {
    long start = budget.work();
    lookAhead.collect(budget);
    credit -= budget.work() - start;
    credited += budget.work() - start;
  }

  private long turn(Strategy tactic, Budget budget) {
    progress.accept(tactic.activity());
    int share = tactic.share();
    long start = budget.work();
    do {
      tactic.step(budget);
    } while (budget.work() - start < TURN && !bounds.settled() && tactic.share() > 0);
    return 1 + (budget.work() - start) / share;
  }
}
