package burnlab.lab.work;

import burnlab.lab.request.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * Who holds how much of the heap, and how many cores, by their own estimates. A run starts only
 * when both are free. A job waits for heap alone, since someone may be waiting for its answer, but
 * its core counts against the next run.
 */
public final class Ledger {
  /** How long a job waits for runs to end, which may take hours. No run starts meanwhile. */
  private static final Duration WAIT_FOR_RUNS = Duration.ofSeconds(10);

  private static final long MILLIS_BETWEEN_CHECKS = 100;

  private final long capacity;
  private final long capacityForRuns;
  private final long keptForSmallRuns;
  private final List<Reservation> held = new ArrayList<>();

  /** An eighth is left to H2's cache and to pages. Runs leave another eighth to jobs. */
  public Ledger(long heapBytes) {
    capacity = heapBytes - heapBytes / 8;
    capacityForRuns = heapBytes - heapBytes / 4;
    keptForSmallRuns = heapBytes / 16;
  }

  /** What one run or job holds. */
  public final class Reservation implements AutoCloseable {
    private final boolean run;
    private final int cores;
    private long bytes;
    private long awaited;
    private boolean partial;

    private Reservation(boolean run, long bytes, int cores) {
      this.run = run;
      this.bytes = bytes;
      this.cores = cores;
      held.add(this);
    }

    @Override
    public void close() {
      release(this);
    }
  }

  /** The most that one job can have. */
  public long capacity() {
    return capacity;
  }

  public long capacityForRuns() {
    return capacityForRuns;
  }

  /** Empty while too much is taken. A run that would be the only one never waits for cores. */
  public synchronized Optional<Reservation> tryRun(long bytes, int cores, int coresInAll) {
    boolean fits =
        bytes <= capacityForRuns - heldByRuns()
            && bytes <= capacity - sum(it -> it.bytes + it.awaited);
    boolean hasCores =
        held.stream().noneMatch(it -> it.run) || cores <= coresInAll - sum(it -> it.cores);
    return fits && hasCores ? Optional.of(new Reservation(true, bytes, cores)) : Optional.empty();
  }

  synchronized Reservation forJob() {
    return new Reservation(false, 0, 1);
  }

  /**
   * Gives a job the heap that it wants, in place of what it had. A job that can only guess may get
   * less, down to {@code least}; such jobs take turns.
   */
  synchronized void resize(Reservation job, long least, long wanted, Runnable check) {
    if (least > capacity) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "This needs about %,d MB of memory, and Burnlab has %,d MB for it. Raise Java's -Xmx.",
              least >> 20,
              capacity >> 20));
    }
    job.bytes = 0;
    job.partial = false;
    job.awaited = least;
    long start = System.nanoTime();
    try {
      while (!grant(job, least, wanted)) {
        if (System.nanoTime() - start > WAIT_FOR_RUNS.toNanos()) {
          if (least > capacity - heldByRuns()) {
            throw new Refusal(
                Refusal.Reason.BUSY,
                "The runs under way hold the memory that this needs. Try again when they have ended.");
          }
          job.awaited = 0; // Another job is in the way, and must not stop the queue too.
        }
        wait(MILLIS_BETWEEN_CHECKS);
        check.run();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal(Refusal.Reason.BUSY, "Burnlab is stopping.");
    } finally {
      job.awaited = 0;
    }
  }

  private boolean grant(Reservation job, long least, long wanted) {
    long free = capacity - sum(it -> it.bytes);
    if (wanted <= free) {
      job.bytes = wanted;
      return true;
    } else if (least <= free && held.stream().noneMatch(it -> it.partial)) {
      job.bytes = Math.max(least, free - keptForSmallRuns);
      job.partial = true;
      return true;
    }
    return false;
  }

  private synchronized void release(Reservation reservation) {
    held.remove(reservation);
    notifyAll();
  }

  private long heldByRuns() {
    return sum(it -> it.run ? it.bytes : 0);
  }

  private long sum(ToLongFunction<Reservation> amount) {
    return held.stream().mapToLong(amount).sum();
  }
}
