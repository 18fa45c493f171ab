package burnlab.burn;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a run may spend. Every loop calls {@link #spend}, which ends the run by throwing.
 *
 * <p>Work is counted in units of about one arc scanned. An algorithm may steer by work, never by
 * the clock; then a run that the clock stopped at some {@link #work} is replayed exactly by a
 * budget with that work limit. One thread spends; any thread may cancel.
 */
public final class Budget {
  private static final long WORK_BETWEEN_LOOKS = 20_000;

  private final @Nullable Budget parent;
  private final long deadline;
  private final Duration timeLimit;
  private final long workLimit;
  private long work;
  private long nextLook;
  private @Nullable Exhausted exhausted;
  private volatile boolean cancelled;

  private Budget(@Nullable Budget parent, Duration timeLimit, long workLimit) {
    this.parent = parent;
    this.timeLimit = timeLimit;
    this.deadline = System.nanoTime() + timeLimit.toNanos();
    this.workLimit = workLimit;
  }

  /** A budget whose clock starts now. */
  public static Budget of(Duration timeLimit) {
    return of(timeLimit, Long.MAX_VALUE);
  }

  /** A budget that also ends once more than {@code workLimit} units are spent. */
  public static Budget of(Duration timeLimit, long workLimit) {
    return new Budget(null, timeLimit, workLimit);
  }

  public static Budget unlimited() {
    return of(Duration.ofDays(36_500));
  }

  /**
   * A part of this budget, which ends after {@code units} of work or when this one does. Catch
   * {@link Exhausted} around its use, then call {@code spend(0)} here to pass on this budget's end.
   */
  public Budget slice(long units) {
    return new Budget(this, timeLimit, units);
  }

  /** Counts work, and throws {@link Exhausted} from the moment the budget has ended. */
  public void spend(long units) {
    if (exhausted != null) {
      throw exhausted;
    }
    work += units;
    if (parent != null) {
      parent.spend(units);
    }
    if (work > workLimit) {
      throw end(Stopped.TIME_LIMIT);
    }
    // Stopping only where work has just grown lets a work limit name the same place again.
    if (parent == null && units > 0 && work >= nextLook) {
      nextLook = work + WORK_BETWEEN_LOOKS;
      if (cancelled) {
        throw end(Stopped.CANCELLED);
      }
      if (System.nanoTime() - deadline >= 0) {
        throw end(Stopped.TIME_LIMIT);
      }
    }
  }

  /** For a thread that waits: ends the run now if it is cancelled or out of time. */
  public void checkClock() {
    if (parent != null) {
      parent.checkClock();
    } else if (cancelled || System.nanoTime() - deadline >= 0) {
      nextLook = 0;
      spend(1);
    }
  }

  public long work() {
    return work;
  }

  /** Ends the whole run at its next look at the clock. */
  public void cancel() {
    if (parent != null) {
      parent.cancel();
    }
    cancelled = true;
  }

  /** Why this budget ended; {@link Stopped#FINISHED} while it has not. */
  public Stopped stopped() {
    return exhausted == null ? Stopped.FINISHED : exhausted.reason;
  }

  private Exhausted end(Stopped reason) {
    // The last unit is refused, so that the work recorded is the limit that stops here again.
    work--;
    exhausted = new Exhausted(reason);
    return exhausted;
  }

  /** Unwinds an algorithm whose budget has ended. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Stopped reason;

    private Exhausted(Stopped reason) {
      super(reason.id(), null, false, false);
      this.reason = reason;
    }
  }
}
