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
 * Runs lanes of strategies side by side, the first on the calling thread and each other on its own.
 * The others work in installments, which are ordered ahead with the bounds as they then stand, and
 * taken over, with their work, at fixed points of the first lane's work. So the outcome does not
 * depend on how fast any thread is.
 */
final class Portfolio implements AutoCloseable {
  /** The work of an installment: about a millisecond. */
  private static final long INSTALLMENT = 1_000_000;

  /**
   * Installments ordered ahead keep the threads busy through each other's long steps, but work with
   * stale bounds. There are a few, and one more for each eight done.
   */
  private static final int MIN_AHEAD = 4;

  private static final int MAX_AHEAD = 2048;

  private static final long MILLIS_BETWEEN_LOOKS = 50;

  private record Installment(long work, boolean idle, Bounds.Snapshot found) {}

  private static final class Worker {
    private final Lane lane;
    private final Budget budget = Budget.unlimited();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Portfolio::daemon);
    private final Deque<CompletableFuture<Installment>> ordered = new ArrayDeque<>();
    private long due;

    Worker(Lane lane) {
      this.lane = lane;
    }

    Installment run(Bounds.Snapshot known) {
      lane.bounds().adopt(known);
      long start = budget.work();
      due += INSTALLMENT;
      boolean idle = false;
      while (!idle && budget.work() < due) {
        idle = !lane.turn(budget);
      }
      due = idle ? budget.work() : due;
      return new Installment(budget.work() - start, idle, lane.bounds().snapshot());
    }
  }

  private final Lane main;
  private final List<Worker> workers;
  private long collected;
  private boolean interrupted;

  Portfolio(List<Lane> lanes) {
    main = lanes.get(0);
    workers = lanes.stream().skip(1).map(Worker::new).toList();
  }

  /** Runs until the goal is met or no strategy has anything left to try. */
  void run(Budget budget) {
    Bounds bounds = main.bounds();
    long owed = 0;
    // Once everything ordered comes back idle, nothing can change any more.
    for (long quiet = 0; !bounds.settled() && quiet <= 2 * ahead(); ) {
      order(bounds.snapshot());
      long start = budget.work();
      boolean idle = !main.turn(budget);
      owed += idle ? INSTALLMENT : budget.work() - start;
      for (; owed >= INSTALLMENT && !bounds.settled(); owed -= INSTALLMENT) {
        order(bounds.snapshot());
        quiet = collect(bounds, budget) && idle ? quiet + 1 : 0;
      }
    }
  }

  /** Waits for the threads, so that their cores and memory are free when the run has ended. */
  @Override
  public void close() {
    for (Worker worker : workers) {
      worker.ordered.forEach(installment -> installment.cancel(false));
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

  private void order(Bounds.Snapshot known) {
    for (Worker worker : workers) {
      while (worker.ordered.size() < ahead()) {
        worker.ordered.add(CompletableFuture.supplyAsync(() -> worker.run(known), worker.thread));
      }
    }
  }

  /** Takes over the next installment of each worker, and returns whether all were idle. */
  private boolean collect(Bounds bounds, Budget budget) {
    boolean idle = true;
    for (Worker worker : workers) {
      Installment installment = await(worker.ordered.remove(), budget);
      // A unit of its own, at which a replay stops if the clock stopped the wait.
      budget.spend(1);
      budget.spend(installment.work());
      bounds.adopt(installment.found());
      idle &= installment.idle();
    }
    collected++;
    return idle;
  }

  private Installment await(CompletableFuture<Installment> installment, Budget budget) {
    while (true) {
      try {
        return installment.get(MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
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
