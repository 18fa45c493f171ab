package burnlab.lab.queue;

import burnlab.burn.Findings;
import burnlab.lab.work.Cancellation;
import burnlab.lab.work.Ledger;
import burnlab.store.Store;
import burnlab.store.model.StoredRun;
import burnlab.store.query.QueueStore.Lease;

/** A run that a worker of this process has claimed. */
public final class ClaimedRun {
  private final StoredRun run;
  private final Lease lease;
  private final Ledger.Reservation reservation;
  private final Cancellation cancellation = new Cancellation();
  private final Findings findings = new Findings();

  ClaimedRun(StoredRun run, Lease lease, Ledger.Reservation reservation) {
    this.run = run;
    this.lease = lease;
    this.reservation = reservation;
  }

  public StoredRun run() {
    return run;
  }

  /** Where the algorithm reports, and the run page's progress comes from. */
  public Findings findings() {
    return findings;
  }

  /** Whether the run is still this worker's. If so, it stays so until the transaction ends. */
  public boolean lock(Store transaction) {
    return transaction.queue().report(run.id(), lease, progress()) == 1;
  }

  public Cancellation cancellation() {
    return cancellation;
  }

  void release() {
    reservation.close();
  }

  Lease lease() {
    return lease;
  }

  StoredRun.Progress progress() {
    String activity = findings.activity();
    return new StoredRun.Progress(
        findings.length(),
        findings.lowerBound(),
        activity.substring(0, Math.min(200, activity.length())));
  }
}
