package burnlab.burn.best;

import burnlab.burn.Budget;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Runs schedulers side by side, the first on the calling thread and each other on its own. The
 * others work in quanta, which are ordered ahead with the bounds as they then stand, and taken
 * over, with their work, at fixed points of the first thread's work. So the outcome does not depend
 * on how fast any thread is.
 */
final class Portfolio implements AutoCloseable {
  /** The work of a quantum: about a millisecond. */
  private static final long QUANTUM = 1_000_000;

  /**
   * Quanta ordered ahead keep the threads busy through each other's long steps, but work with stale
   * bounds. There are a few, and one more for each eight done.
   */
  private static final int MIN_AHEAD = 4;

  private static final int MAX_AHEAD = 2048;

  private static final long MILLIS_BETWEEN_LOOKS = 50;

  private record Quantum(long work, boolean idle, Incumbent.Snapshot found) {}

  private static final class Worker {
    private final StrideScheduler scheduler;
    private final Budget budget = Budget.unlimited();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Portfolio::daemon);
    private final Deque<CompletableFuture<Quantum>> ordered = new ArrayDeque<>();
    private long due;

    Worker(StrideScheduler scheduler) {
      this.scheduler = scheduler;
    }

    Quantum run(Incumbent.Snapshot known) {
      scheduler.incumbent().adopt(known);
      long start = budget.work();
      due += QUANTUM;
      boolean idle = false;
      while (!idle && budget.work() < due) {
        idle = !scheduler.turn(budget);
      }
      due = idle ? budget.work() : due;
      return new Quantum(budget.work() - start, idle, scheduler.incumbent().snapshot());
    }
  }

  private final StrideScheduler main;
  private final List<Worker> workers;
  private long collected;
  private boolean interrupted;

  Portfolio(List<StrideScheduler> schedulers) {
    main = schedulers.get(0);
    workers = schedulers.stream().skip(1).map(Worker::new).toList();
  }

  /** Runs until the goal is met or no strategy has anything left to try. */
  void run(Budget budget) {
    Incumbent incumbent = main.incumbent();
    long owed = 0;
    // Once everything ordered comes back idle, nothing can change any more.
    for (long quiet = 0; !incumbent.settled() && quiet <= 2 * ahead(); ) {
      order(incumbent.snapshot());
      long start = budget.work();
      boolean idle = !main.turn(budget);
      owed += idle ? QUANTUM : budget.work() - start;
      for (; owed >= QUANTUM && !incumbent.settled(); owed -= QUANTUM) {
        order(incumbent.snapshot());
        quiet = collect(incumbent, budget) && idle ? quiet + 1 : 0;
      }
    }
  }

  /** Waits for the threads, so that their cores and memory are free when the run has ended. */
  @Override
  public void close() {
    for (Worker worker : workers) {
      worker.ordered.forEach(quantum -> quantum.cancel(false));
      worker.budget.cancel();
      worker.thread.shutdown();
    }
    for (Worker worker : workers) {
      while (!worker.thread.isTerminated()) {
        try {
          worker.thread.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private long ahead() {
    return Math.min(MAX_AHEAD, MIN_AHEAD + collected / 8);
  }

  private void order(Incumbent.Snapshot known) {
    for (Worker worker : workers) {
      while (worker.ordered.size() < ahead()) {
        worker.ordered.add(CompletableFuture.supplyAsync(() -> worker.run(known), worker.thread));
      }
    }
  }

  /** Takes over the next quantum of each worker, and returns whether all were idle. */
  private boolean collect(Incumbent incumbent, Budget budget) {
    boolean idle = true;
    for (Worker worker : workers) {
      Quantum quantum = await(worker.ordered.remove(), budget);
      // A unit of its own, at which a replay stops if the clock stopped the wait.
      budget.spend(1);
      budget.spend(quantum.work());
      incumbent.adopt(quantum.found());
      idle &= quantum.idle();
    }
    collected++;
    return idle;
  }

  private Quantum await(CompletableFuture<Quantum> quantum, Budget budget) {
    while (true) {
      try {
        return quantum.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        budget.checkClock();
      } catch (InterruptedException e) {
        interrupted = true;
        budget.cancel();
      } catch (ExecutionException failure) {
        // A lack of memory must reach the caller as what it is.
        if (failure.getCause() instanceof Error error) {
          throw error;
        }
        throw new IllegalStateException(failure.getCause());
      }
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "burnlab-best");
    thread.setDaemon(true);
    return thread;
  }
}
