package burnlab.lab.work;

import burnlab.burn.Budget;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.store.model.Ids;
import java.time.Duration;
import java.time.Instant;

/** Work other than a run that may take long. The queue's page shows it, and can cancel it. */
public final class Job {
  private final String id = Ids.next();
  private final Instant started = Instant.now();
  private final Cancellation cancellation = new Cancellation();
  private final Person owner;
  private final String title;
  private final Ledger ledger;
  private final Ledger.Reservation reservation;

  Job(Person owner, String title, Ledger ledger) {
    this.owner = owner;
    this.title = title;
    this.ledger = ledger;
    this.reservation = ledger.forJob();
  }

  public String id() {
    return id;
  }

  public Person owner() {
    return owner;
  }

  public String title() {
    return title;
  }

  public Instant started() {
    return started;
  }

  /** Waits until this much heap is the job's. Refuses if that cannot be, or not soon. */
  public void reserve(long bytes) {
    ledger.resize(reservation, bytes, bytes, this::check);
  }

  /** For work that finds out its need as it goes, and has limits of its own. */
  public void reserveUpTo(long bytes) {
    ledger.resize(reservation, 0, bytes, this::check);
  }

  /** A budget whose clock starts now, and which a cancellation ends. */
  public Budget budget(Duration limit) {
    return cancellation.watch(Budget.of(limit));
  }

  /** Ends the job by throwing, if it has been cancelled. */
  public void check() {
    if (cancelled()) {
      throw new Refusal(Refusal.Reason.CONFLICT, "This was cancelled, and nothing was stored.");
    }
  }

  public boolean cancelled() {
    return cancellation.cancelled();
  }

  public boolean mayBeCancelledBy(Person person) {
    return person.admin() || person.id().equals(owner.id());
  }

  void cancel() {
    cancellation.cancel();
  }

  void end() {
    reservation.close();
  }
}
