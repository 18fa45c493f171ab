package burnlab.lab.queue;

import burnlab.lab.work.Jobs;
import burnlab.store.Database;
import burnlab.store.model.Outage;
import burnlab.store.model.RunOutcome;
import burnlab.store.query.QueueStore.Lease;
import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.function.Function;
import org.jooq.exception.DataAccessException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** This process's workers. Closing them puts their runs back in the queue. */
public final class Workers implements AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(Workers.class);

  private static final String REACH_QUEUE = "reach the queue";

  private final Database database;
  private final Dispatcher dispatcher;
  private final Scheduler scheduler;

  private final Jobs.Repeating monitoring;

  public Workers(
      Database database,
      Jobs jobs,
      WorkerTasks tasks,
      QueueHealth health,
      int count,
      Function<ClaimedRun, RunOutcome> solver) {
    this.database = database;
    if (database.embedded()) {
      Runnable release = () -> database.transaction(store -> store.queue().releaseAllLeases());
      release.run();
      database.onReopening(release);
    }
    dispatcher = new Dispatcher(database, jobs.ledger(), count);
    scheduler = scheduler(database, count, new WorkerLoop(database, dispatcher, solver));
    Monitor monitor = new Monitor(database, dispatcher, tasks, health, count);
    health.watch(count);
    jobs.runOnce(REACH_QUEUE, monitor);
    if (count > 0) {
      tasks.onAnnounce(scheduler::triggerCheckForDueExecutions);
      scheduler.start();
    }
    monitoring = jobs.every(Monitor.TICK, REACH_QUEUE, monitor);
  }

  private static Scheduler scheduler(Database database, int count, WorkerLoop loop) {
    Task<Void> task =
        Tasks.oneTime(WorkerTasks.TASK)
            .onFailure((failed, execution) -> execution.remove())
            .execute(
                (execution, context) ->
                    loop.work(new Lease(execution.getId(), context.getExecution().version)));
    // With H2 a dead process's leases are freed at the next start, so heartbeats can be rare.
    return Scheduler.create(database.dataSource(), task)
        .threads(Math.max(1, count))
        .pollingInterval(Duration.ofMillis(500))
        .heartbeatInterval(Duration.ofSeconds(database.embedded() ? 60 : 2))
        .missedHeartbeatsLimit(8)
        .shutdownMaxWait(Duration.ofSeconds(2))
        .build();
  }

  @Override
  public void close() {
    monitoring.close();
    dispatcher.close();
    scheduler.stop();
    try {
      // Those that are deaf to a stop, such as one still loading its graph.
      for (ClaimedRun job : dispatcher.active()) {
        database.transaction(store -> store.queue().giveBack(job.run().id(), job.lease()));
      }
    } catch (DataAccessException | Outage e) {
      LOG.warn("Runs will return to the queue once their heartbeat is missed: {}", e.getMessage());
    }
  }
}
