package burnlab.lab.work;

import burnlab.burn.Budget;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.store.model.Outage;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs all of this process's work that is not a run: jobs, and the tasks that repeat. Each has a
 * thread to itself, so none holds up another. No thread is interrupted, which could close H2's
 * file.
 */
public final class Jobs implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

  /** How often a job's client is looked for. Most jobs end before the first look. */
  private static final Executor AFTER_A_SECOND =
      CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run);

  private static final long SECONDS_TO_STOP = 2;

  private final Ledger ledger;
  private final Map<String, Job> active = new ConcurrentHashMap<>();
  private final Set<CountDownLatch> repeating = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads = Executors.newCachedThreadPool(Jobs::daemon);
  private final Semaphore backgroundCores =
      new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors()), true);
  private volatile boolean closed;

  public Jobs(Ledger ledger) {
    this.ledger = ledger;
  }

  @FunctionalInterface
  public interface Work<T, E extends Exception> {
    T doAs(Job job) throws E;
  }

  /** A task that repeats until this is closed. */
  public interface Repeating extends AutoCloseable {
    @Override
    void close();
  }

  public Ledger ledger() {
    return ledger;
  }

  /** Does a job on the calling thread. */
  public <T, E extends Exception> T run(Person owner, String title, Work<T, E> work) throws E {
    return run(owner, title, () -> false, work);
  }

  /** The same, cancelling it once whoever asked has {@code left}. */
  public <T, E extends Exception> T run(
      Person owner, String title, BooleanSupplier left, Work<T, E> work) throws E {
    Job job = new Job(owner, title, ledger);
    active.put(job.id(), job);
    try {
      if (closed) {
        job.cancel();
      }
      cancelWhen(left, job.id());
      return work.doAs(job);
    } catch (Budget.Exhausted ended) {
      job.check();
      throw new Refusal(
          Refusal.Reason.TOO_LARGE,
          "This takes longer than this instance's time limit, so nothing was stored.");
    } finally {
      active.remove(job.id());
      job.end();
    }
  }

  private void cancelWhen(BooleanSupplier left, String jobId) {
    AFTER_A_SECOND.execute(
        () -> {
          Job job = active.get(jobId);
          if (job != null && left.getAsBoolean()) {
            job.cancel();
          } else if (job != null) {
            cancelWhen(left, jobId);
          }
        });
  }

  /**
   * Does one of the lab's own jobs in the background, with no more at once than there are cores.
   */
  public <T> CompletableFuture<T> submit(String title, Work<T, RuntimeException> work) {
    return CompletableFuture.supplyAsync(
        () -> {
          backgroundCores.acquireUninterruptibly();
          try {
            return run(Person.LAB, title, work);
          } finally {
            backgroundCores.release();
          }
        },
        threads);
  }

  /**
   * Runs a task after each pause. A failure is logged once, as "Cannot {@code what}", until it
   * passes.
   */
  public Repeating every(Duration pause, String what, Runnable task) {
    return repeat(pause, pause, what, task);
  }

  /** The same, beginning without a pause. */
  public Repeating nowAndEvery(Duration pause, String what, Runnable task) {
    return repeat(Duration.ZERO, pause, what, task);
  }

  private Repeating repeat(Duration first, Duration pause, String what, Runnable task) {
    CountDownLatch stop = new CountDownLatch(1);
    repeating.add(stop);
    threads.execute(
        () -> {
          try {
            boolean failing = false;
            for (Duration next = first;
                !stop.await(next.toMillis(), TimeUnit.MILLISECONDS) && !closed;
                next = pause) {
              failing = fails(what, task, failing);
            }
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          } finally {
            repeating.remove(stop);
          }
        });
    return stop::countDown;
  }

  /** Runs a task now, and only logs its failure. */
  public void runOnce(String what, Runnable task) {
    fails(what, task, false);
  }

  private boolean fails(String what, Runnable task, boolean failedBefore) {
    try {
      task.run();
      if (failedBefore) {
        LOG.info("Can {} again.", what);
      }
      return false;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      if (!failedBefore && !closed) {
        LOG.warn("Cannot {}, and will keep trying: {}", what, Outage.describe(e));
      }
      return true;
    }
  }

  /** Oldest first. */
  public List<Job> active() {
    return active.values().stream().sorted(Comparator.comparing(Job::started)).toList();
  }

  /** Does nothing to a job that has ended. */
  public void cancel(Person person, String id) {
    Job job = active.get(id);
    if (job != null && !job.mayBeCancelledBy(person)) {
      throw new Refusal(Refusal.Reason.FORBIDDEN, "Only its owner or an admin can do that.");
    } else if (job != null) {
      job.cancel();
    }
  }

  public boolean closed() {
    return closed;
  }

  @Override
  public void close() {
    closed = true;
    repeating.forEach(CountDownLatch::countDown);
    active.values().forEach(Job::cancel);
    threads.shutdown();
    try {
      threads.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "job");
    thread.setDaemon(true);
    return thread;
  }
}
