package burnlab.lab.work;

import burnlab.burn.Budget;
import org.jspecify.annotations.Nullable;

/** Lets any thread end a piece of work, whichever budget it is spending at the moment. */
public final class Cancellation {
  private @Nullable Budget current;
  private boolean cancelled;

  /** Returns the budget, which ends as soon as the work is cancelled, also if it has been. */
  public synchronized Budget watch(Budget budget) {
    current = budget;
    if (cancelled) {
      budget.cancel();
    }
    return budget;
  }

  public synchronized void cancel() {
    cancelled = true;
    if (current != null) {
      current.cancel();
    }
  }

  public synchronized boolean cancelled() {
    return cancelled;
  }
}
