package burnlab.lab.queue;

import burnlab.store.Database;
import burnlab.store.model.RunOutcome;
import burnlab.store.query.QueueStore.Lease;
import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jooq.exception.DataAccessException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** This process's workers. Closing them puts their runs back in the queue. */
public final class Workers implements AutoCloseable {
  /** The rest of the heap is for pages, uploads and the database's cache. */
  private static final double HEAP_SHARE_FOR_RUNS = 0.75;

  private static final Logger LOG = LoggerFactory.getLogger(Workers.class);

  private final Database database;
  private final Dispatcher dispatcher;
  private final Scheduler scheduler;
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

  private Workers(Database database, Dispatcher dispatcher, Scheduler scheduler) {
    this.database = database;
    this.dispatcher = dispatcher;
    this.scheduler = scheduler;
  }

  public static Workers start(
      Database database,
      WorkerTasks tasks,
      QueueHealth health,
      int count,
      Function<Job, RunOutcome> solver) {
    long capacity = (long) (Runtime.getRuntime().maxMemory() * HEAP_SHARE_FOR_RUNS);
    return start(database, tasks, health, count, solver, capacity);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The monitor logs its own failures.
  static Workers start(
      Database database,
      WorkerTasks tasks,
      QueueHealth health,
      int count,
      Function<Job, RunOutcome> solver,
      long capacity) {
    if (database.embedded()) {
      Runnable release = () -> database.transaction(store -> store.queue().releaseAllLeases());
      release.run();
      database.onReopening(release);
    }
    Dispatcher dispatcher = new Dispatcher(database, capacity, count);
    Workers workers =
        new Workers(
            database,
            dispatcher,
            scheduler(database, count, new WorkerLoop(database, dispatcher, solver)));
    Monitor monitor = new Monitor(database, dispatcher, tasks, health, count);
    health.watch(count);
    monitor.run();
    if (count > 0) {
      tasks.onAnnounce(workers.scheduler::triggerCheckForDueExecutions);
      workers.scheduler.start();
    }
    workers.clock.scheduleWithFixedDelay(monitor, 0, Monitor.TICK_MILLIS, TimeUnit.MILLISECONDS);
    return workers;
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
    clock.shutdown();
    dispatcher.close();
    scheduler.stop();
    try {
      // Those that are deaf to a stop, such as one still loading its graph.
      for (Job job : dispatcher.active()) {
        database.transaction(store -> store.queue().giveBack(job.run().id(), job.lease()));
      }
    } catch (DataAccessException e) {
      LOG.warn("Runs will return to the queue once their heartbeat is missed: {}", e.getMessage());
    }
  }
}
