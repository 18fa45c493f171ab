package burnlab.lab.queue;

import burnlab.store.Database;
import burnlab.store.model.Outage;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.Status;
import burnlab.store.query.QueueStore.Lease;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jooq.exception.DataAccessException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a worker does with a task: run after run, until the queue is empty. */
final class WorkerLoop {
  private static final Logger LOG = LoggerFactory.getLogger(WorkerLoop.class);
  private static final int TRIES_IN_OUTAGE = 300;
  private static final int TRIES_OTHERWISE = 5;

  private final Database database;
  private final Dispatcher dispatcher;
  private final Function<ClaimedRun, RunOutcome> solver;

  WorkerLoop(Database database, Dispatcher dispatcher, Function<ClaimedRun, RunOutcome> solver) {
    this.database = database;
    this.dispatcher = dispatcher;
    this.solver = solver;
  }

  void work(Lease lease) {
    try {
      for (Optional<ClaimedRun> job = dispatcher.next(lease);
          job.isPresent();
          job = dispatcher.next(lease)) {
        try {
          storeWithRetries(job.get(), attempt(job.get()));
        } finally {
          dispatcher.release(job.get());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private RunOutcome attempt(ClaimedRun job) {
    long needed = job.run().bytesNeeded();
    if (needed > dispatcher.capacityBytes()) {
      return RunOutcome.failure(
          String.format(
              Locale.ROOT,
              "This run needs about %d MB, and the worker has %d MB for runs. Raise Java's -Xmx.",
              needed >> 20,
              dispatcher.capacityBytes() >> 20));
    }
    try {
      return solver.apply(job);
    } catch (DataAccessException databaseTrouble) {
      // Not the run's fault. Losing the task puts it back in the queue.
      throw databaseTrouble;
    } catch (OutOfMemoryError e) {
      return RunOutcome.failure("The run ran out of memory. Raise Java's -Xmx and run it again.");
    } catch (RuntimeException | StackOverflowError e) {
      LOG.error("Run {} failed", job.run().id(), e);
      return RunOutcome.failure(e.getMessage() == null ? e.toString() : e.getMessage());
    }
  }

  /** A database that is restarting should not cost a long run its result. */
  private void storeWithRetries(ClaimedRun job, RunOutcome outcome) throws InterruptedException {
    for (int tries = 1; ; tries++) {
      try {
        store(job, outcome);
        return;
      } catch (DataAccessException | Outage e) {
        if (tries >= (Outage.behind(e).isPresent() ? TRIES_IN_OUTAGE : TRIES_OTHERWISE)
            || dispatcher.closed()) {
          throw e;
        }
        if (tries == 1) {
          LOG.warn("Cannot store run {} yet: {}", job.run().id(), e.getMessage());
        }
        Thread.sleep(1000);
      }
    }
  }

  private void store(ClaimedRun job, RunOutcome outcome) {
    String id = job.run().id();
    // A run that was stopped though nobody cancelled it was stopped by a shutdown.
    if (outcome.status() != Status.CANCELLED
        || !database.transaction(store -> store.queue().giveBack(id, job.lease()))) {
      database
          .stage()
          .urgent()
          .content(outcome.proof())
          .commit(store -> store.queue().end(id, job.lease(), outcome));
    }
  }
}
