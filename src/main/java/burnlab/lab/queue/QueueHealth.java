package burnlab.lab.queue;

import java.time.Duration;
import java.util.function.LongSupplier;

/** Whether the queue moves, as this process's monitor last saw it. Asking needs no database. */
public final class QueueHealth {
  private final LongSupplier nanos;
  private final long patienceNanos;
  private volatile boolean watched;
  private volatile boolean hasWorkers;
  private volatile long lastReached;
  private volatile long lastMoving;

  /** H2 has one writer, which a slow disk can hold up for long. */
  public QueueHealth(boolean embedded) {
    this(embedded ? Duration.ofMinutes(10) : Duration.ofSeconds(15), System::nanoTime);
  }

  QueueHealth(Duration patience, LongSupplier nanos) {
    this.nanos = nanos;
    patienceNanos = patience.toNanos();
  }

  void watch(int workers) {
    hasWorkers = workers > 0;
    reached(true);
    watched = true;
  }

  /** Not {@code moving} means that runs wait, though no worker anywhere is busy. */
  void reached(boolean moving) {
    lastReached = nanos.getAsLong();
    if (moving) {
      lastMoving = lastReached;
    }
  }

  public boolean stalled() {
    return tooLongSince(lastMoving);
  }

  /** A server without workers of its own is not to blame when others leave the runs waiting. */
  public boolean stalledHere() {
    return tooLongSince(hasWorkers ? lastMoving : lastReached);
  }

  private boolean tooLongSince(long time) {
    return watched && nanos.getAsLong() - time > patienceNanos;
  }
}
