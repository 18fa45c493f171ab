package burnlab.lab.queue;

import burnlab.burn.Version;
import burnlab.lab.work.Estimates;
import burnlab.lab.work.Ledger;
import burnlab.store.Database;
import burnlab.store.model.StoredRun;
import burnlab.store.query.QueueStore;
import burnlab.store.query.QueueStore.Lease;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides which run a free worker takes. People take turns: first whoever has the fewest runs under
 * way, then whoever has waited longest. A run waits until its memory and its cores are free.
 */
final class Dispatcher {
  /** After this many lost attempts a run goes alone, so that a crash is not blamed on others. */
  private static final int SUSPECT_ATTEMPTS = 2;

  private static final long RECHECK_MILLIS = 500;

  private final Database database;
  private final Ledger ledger;
  private final int workers;
  private final List<ClaimedRun> active = new ArrayList<>();
  private final Map<String, Long> lastTurn = new HashMap<>();
  private final Instant started = Instant.now();
  private long turns;
  private volatile boolean closed;

  Dispatcher(Database database, Ledger ledger, int workers) {
    this.workers = workers;
    this.database = database;
    this.ledger = ledger;
  }

  /** Claims the next run; empty if there is none, the lease is lost, or no result could be kept. */
  synchronized Optional<ClaimedRun> next(Lease lease) throws InterruptedException {
    QueueStore queue = database.read().queue();
    while (!closed && database.hasSpace() && queue.holds(lease)) {
      List<StoredRun> heads = queue.nextOfEachOwner();
      if (heads.isEmpty()) {
        break;
      }
      StoredRun run = heads.size() == 1 ? heads.get(0) : fairest(heads, queue.running());
      Ledger.Reservation reservation =
          ledger.tryRun(bytesToReserve(run), Estimates.cores(run.spec()), workers).orElse(null);
      if (reservation == null) {
        wait(RECHECK_MILLIS);
        continue;
      }
      ClaimedRun claimed = new ClaimedRun(run, lease, reservation);
      try {
        if (claim(run, lease)) {
          lastTurn.put(run.item().ownerId(), ++turns);
          active.add(claimed);
          return Optional.of(claimed);
        }
      } finally {
        if (!active.contains(claimed)) {
          claimed.release();
        }
      }
    }
    return Optional.empty();
  }

  private boolean claim(StoredRun run, Lease lease) {
    boolean claimed =
        database.transaction(store -> store.queue().claim(run.id(), lease, Version.CURRENT));
    if (run.item().createdAt().isBefore(started)) {
      // It may be what ended the last process, and may do so again before its attempt is written.
      database.flush();
    }
    return claimed;
  }

  synchronized void release(ClaimedRun job) {
    active.remove(job);
    job.release();
    notifyAll();
  }

  synchronized List<ClaimedRun> active() {
    return List.copyOf(active);
  }

  /** Hands out nothing more, and stops what is under way. */
  synchronized void close() {
    closed = true;
    active.forEach(claimed -> claimed.cancellation().cancel());
    notifyAll();
  }

  boolean closed() {
    return closed;
  }

  long capacityBytes() {
    return ledger.capacityForRuns();
  }

  private long bytesToReserve(StoredRun run) {
    if (run.bytesNeeded() > capacityBytes()) {
      return 0; // It can never fit, so the worker fails it at once.
    }
    return run.attempts() >= SUSPECT_ATTEMPTS ? capacityBytes() : run.bytesNeeded();
  }

  private StoredRun fairest(List<StoredRun> heads, List<StoredRun> running) {
    Map<String, Integer> underWay = new HashMap<>();
    running.forEach(run -> underWay.merge(run.item().ownerId(), 1, Integer::sum));
    return heads.stream()
        .min(
            Comparator.<StoredRun>comparingInt(it -> underWay.getOrDefault(it.item().ownerId(), 0))
                .thenComparingLong(it -> lastTurn.getOrDefault(it.item().ownerId(), 0L))
                .thenComparing(it -> it.item().createdAt()))
        .orElseThrow();
  }
}
