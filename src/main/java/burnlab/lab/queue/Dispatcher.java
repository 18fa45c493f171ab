package burnlab.lab.queue;

import burnlab.store.Database;
import burnlab.store.model.RunSpec;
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
 * way, then whoever has waited longest. A run waits until its estimated memory is free, and one
 * that asks for more threads than usual until as many workers are.
 */
final class Dispatcher {
  /** After this many lost attempts a run goes alone, so that a crash is not blamed on others. */
  private static final int SUSPECT_ATTEMPTS = 2;

  private static final long RECHECK_MILLIS = 500;

  private final Database database;
  private final long capacityBytes;
  private final int workers;
  private final List<Job> active = new ArrayList<>();
  private final Map<String, Long> lastTurn = new HashMap<>();
  private final Instant started = Instant.now();
  private long turns;
  private volatile boolean closed;

  Dispatcher(Database database, long capacityBytes, int workers) {
    this.workers = workers;
    this.database = database;
    this.capacityBytes = capacityBytes;
  }

  /** Claims the next run; empty if there is none, the lease is lost, or no result could be kept. */
  synchronized Optional<Job> next(Lease lease) throws InterruptedException {
    QueueStore queue = database.read().queue();
    while (!closed && database.hasSpace() && queue.holds(lease)) {
      List<StoredRun> heads = queue.nextOfEachOwner();
      if (heads.isEmpty()) {
        break;
      }
      StoredRun run = heads.size() == 1 ? heads.get(0) : fairest(heads, queue.running());
      long bytes = reservation(run);
      if (bytes > capacityBytes - active.stream().mapToLong(Job::reservedBytes).sum()
          || workersFor(run)
              > workers - active.stream().mapToInt(it -> workersFor(it.run())).sum()) {
        wait(RECHECK_MILLIS);
      } else if (claim(run, lease)) {
        lastTurn.put(run.item().ownerId(), ++turns);
        Job job = new Job(run, lease, bytes);
        active.add(job);
        return Optional.of(job);
      }
    }
    return Optional.empty();
  }

  private boolean claim(StoredRun run, Lease lease) {
    boolean claimed = database.transaction(store -> store.queue().claim(run.id(), lease));
    if (run.item().createdAt().isBefore(started)) {
      // It may be what ended the last process, and may do so again before its attempt is written.
      database.flush();
    }
    return claimed;
  }

  synchronized void release(Job job) {
    active.remove(job);
    notifyAll();
  }

  synchronized List<Job> active() {
    return List.copyOf(active);
  }

  /** Hands out nothing more, and stops what is under way. */
  synchronized void close() {
    closed = true;
    active.forEach(Job::stop);
    notifyAll();
  }

  boolean closed() {
    return closed;
  }

  long capacityBytes() {
    return capacityBytes;
  }

  private long reservation(StoredRun run) {
    if (run.bytesNeeded() > capacityBytes) {
      return 0; // It can never fit, so the worker fails it at once.
    }
    return run.attempts() >= SUSPECT_ATTEMPTS ? capacityBytes : run.bytesNeeded();
  }

  /** There is a worker for each core unless set otherwise. */
  private int workersFor(StoredRun run) {
    int threads = run.spec().threads();
    return threads <= RunSpec.USUAL_THREADS ? 1 : Math.min(threads, workers);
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
