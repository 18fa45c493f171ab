package burnlab.lab.queue;

import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.store.Store;
import burnlab.store.model.StoredRun;
import burnlab.store.query.QueueStore.Lease;
import org.jspecify.annotations.Nullable;

/** A run that a worker of this process has claimed. */
public final class Job {
  private final StoredRun run;
  private final Lease lease;
  private final long reservedBytes;
  private final Findings findings = new Findings();
  private @Nullable Budget budget;
  private boolean stopped;

  Job(StoredRun run, Lease lease, long reservedBytes) {
    this.run = run;
    this.lease = lease;
    this.reservedBytes = reservedBytes;
  }

  public StoredRun run() {
    return run;
  }

  /** Where the algorithm reports, and the run page's progress comes from. */
  public Findings findings() {
    return findings;
  }

  /** Names the budget that {@link #stop} ends. It is made late, so that loading is not timed. */
  public synchronized void spendFrom(Budget started) {
    budget = started;
    if (stopped) {
      started.cancel();
    }
  }

  /** Whether the run is still this worker's. If so, it stays so until the transaction ends. */
  public boolean lock(Store transaction) {
    return transaction.queue().report(run.id(), lease, progress()) == 1;
  }

  synchronized void stop() {
    stopped = true;
    if (budget != null) {
      budget.cancel();
    }
  }

  Lease lease() {
    return lease;
  }

  long reservedBytes() {
    return reservedBytes;
  }

  StoredRun.Progress progress() {
    String activity = findings.activity();
    return new StoredRun.Progress(
        findings.length(),
        findings.lowerBound(),
        activity.substring(0, Math.min(200, activity.length())));
  }
}
