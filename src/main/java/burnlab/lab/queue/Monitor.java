package burnlab.lab.queue;

import burnlab.store.Database;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import burnlab.store.query.QueueStore;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Links this process's runs to the database, through which progress and cancellation cross between
 * processes, and puts back the runs of workers that died.
 */
final class Monitor implements Runnable {
  static final Duration TICK = Duration.ofMillis(200);

  private static final int TICKS_BETWEEN_REPORTS = 4;
  private static final int TICKS_BETWEEN_SWEEPS = 10;
  private static final int MAX_ATTEMPTS = 5;
  private static final RunOutcome GIVEN_UP =
      RunOutcome.failure(
          "The process died " + MAX_ATTEMPTS + " times during this run, so it was given up.");

  private final Database database;
  private final Dispatcher dispatcher;
  private final WorkerTasks tasks;
  private final QueueHealth health;
  private final int workers;
  private final Map<ClaimedRun, StoredRun.Progress> reported = new HashMap<>();
  private List<String> nextRuns = List.of();
  private long ticks;

  Monitor(
      Database database,
      Dispatcher dispatcher,
      WorkerTasks tasks,
      QueueHealth health,
      int workers) {
    this.database = database;
    this.dispatcher = dispatcher;
    this.tasks = tasks;
    this.health = health;
    this.workers = workers;
  }

  @Override
  public void run() {
    List<ClaimedRun> active = dispatcher.active();
    reported.keySet().retainAll(active);
    active.forEach(job -> watch(job, ticks % TICKS_BETWEEN_REPORTS == 0));
    if (ticks % TICKS_BETWEEN_SWEEPS == 0) {
      sweep(workers - active.size());
    }
    ticks++; // After a failure the same tick is tried again.
  }

  private void watch(ClaimedRun job, boolean mayReport) {
    if (!database.read().queue().stillWanted(job.run().id(), job.lease())) {
      job.cancellation().cancel();
    } else if (mayReport && !job.progress().equals(reported.get(job))) {
      reported.put(job, job.progress());
      database.transaction(job::lock);
    }
  }

  private void sweep(int idleWorkers) {
    QueueStore queue = database.read().queue();
    database.transaction(store -> store.queue().recoverOrphans(MAX_ATTEMPTS, GIVEN_UP));
    List<String> earlier = nextRuns;
    nextRuns = queue.nextOfEachOwner().stream().map(StoredRun::id).toList();
    boolean waiting = !nextRuns.isEmpty() && database.hasSpace();
    health.reached(!waiting || !nextRuns.containsAll(earlier) || queue.count(Status.RUNNING) > 0);
    if (idleWorkers > 0 && waiting && queue.countFreeTasks() == 0) {
      database.change(store -> tasks.issue(store, idleWorkers));
      tasks.announce();
    }
  }
}
