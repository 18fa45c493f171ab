package burnlab.burn.search;

import burnlab.burn.Budget;

/** Lets a hot loop count work in a local variable and still answer to its budget in time. */
final class WorkBatches {
  private static final long BATCH = 1 << 18;

  private WorkBatches() {}

  /** Returns the work that is still unpaid after {@code units} more. */
  static long add(long unpaid, long units, Budget budget) {
    long total = unpaid + units;
    if (total < BATCH) {
      return total;
    }
    budget.spend(total);
    return 0;
  }
}
