package burnlab.lab.queue;

import burnlab.store.Database;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import burnlab.store.query.QueueStore;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Links this process's runs to the database, through which progress and cancellation cross between
 * processes, and puts back the runs of workers that died.
 */
final class Monitor implements Runnable {
  static final long TICK_MILLIS = 200;

  private static final Logger LOG = LoggerFactory.getLogger(Monitor.class);
  private static final int TICKS_BETWEEN_REPORTS = 4;
  private static final int TICKS_BETWEEN_SWEEPS = 10;
  private static final int MOST_ATTEMPTS = 5;
  private static final RunOutcome GIVEN_UP =
      RunOutcome.failure(
          "The process died " + MOST_ATTEMPTS + " times during this run, so it was given up.");

  private final Database database;
  private final Dispatcher dispatcher;
  private final WorkerTasks tasks;
  private final QueueHealth health;
  private final int workers;
  private final Map<Job, StoredRun.Progress> reported = new HashMap<>();
  private List<String> nextRuns = List.of();
  private long ticks;
  private boolean failing;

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
    long tick = ticks++;
    try {
      List<Job> active = dispatcher.active();
      reported.keySet().retainAll(active);
      active.forEach(job -> watch(job, tick % TICKS_BETWEEN_REPORTS == 0));
      if (tick % TICKS_BETWEEN_SWEEPS == 0) {
        sweep(workers - active.size());
        if (failing) {
          LOG.info("Reached the queue again.");
        }
        failing = false;
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      // Throwing would end the schedule, and the trouble usually passes.
      if (!failing) {
        LOG.warn("Cannot reach the queue, and will keep trying: {}", e.toString());
      }
      failing = true;
    }
  }

  private void watch(Job job, boolean mayReport) {
    QueueStore queue = database.read().queue();
    StoredRun.Progress progress = job.progress();
    if (!queue.stillWanted(job.run().id(), job.lease())) {
      job.stop();
    } else if (mayReport && !progress.equals(reported.get(job))) {
      database.transaction(store -> store.queue().report(job.run().id(), job.lease(), progress));
      reported.put(job, progress);
    }
  }

  private void sweep(int idleWorkers) {
    QueueStore queue = database.read().queue();
    database.transaction(store -> store.queue().recoverOrphans(MOST_ATTEMPTS, GIVEN_UP));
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
