package burnlab.lab.queue;

import burnlab.store.Database;
import burnlab.store.Ending;
import burnlab.store.QueueStore.Lease;
import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** This process's workers. Closing them puts their runs back in the queue. */
public final class Workers implements AutoCloseable {
  /** The rest of the heap is for pages, uploads and the database's cache. */
  private static final double HEAP_SHARE_FOR_RUNS = 0.75;

  private final Dispatcher dispatcher;
  private final Scheduler scheduler;
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

  private Workers(Dispatcher dispatcher, Scheduler scheduler) {
    this.dispatcher = dispatcher;
    this.scheduler = scheduler;
  }

  public static Workers start(
      Database database, Tickets tickets, int count, Function<Job, Ending> solver) {
    long capacity = (long) (Runtime.getRuntime().maxMemory() * HEAP_SHARE_FOR_RUNS);
    return start(database, tickets, count, solver, capacity);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The monitor logs its own failures.
  static Workers start(
      Database database, Tickets tickets, int count, Function<Job, Ending> solver, long capacity) {
    if (database.embedded()) {
      database.change(store -> store.queue().releaseAllLeases());
    }
    Dispatcher dispatcher = new Dispatcher(database, capacity);
    Workers workers =
        new Workers(
            dispatcher, scheduler(database, count, new Shift(database, dispatcher, solver)));
    tickets.onAnnounce(workers.scheduler::triggerCheckForDueExecutions);
    Monitor monitor = new Monitor(database, dispatcher, tickets, count);
    monitor.run();
    workers.scheduler.start();
    workers.clock.scheduleWithFixedDelay(monitor, 0, Monitor.TICK_MILLIS, TimeUnit.MILLISECONDS);
    return workers;
  }

  private static Scheduler scheduler(Database database, int count, Shift shift) {
    Task<Void> task =
        Tasks.oneTime(Tickets.TASK)
            .onFailure((failed, ticket) -> ticket.remove())
            .execute(
                (ticket, context) ->
                    shift.work(new Lease(ticket.getId(), context.getExecution().version)));
    // With H2 a dead process's leases are freed at the next start, so heartbeats can be rare.
    return Scheduler.create(database.dataSource(), task)
        .threads(count)
        .pollingInterval(Duration.ofMillis(500))
        .heartbeatInterval(Duration.ofSeconds(database.embedded() ? 60 : 2))
        .missedHeartbeatsLimit(5)
        .shutdownMaxWait(Duration.ofSeconds(3))
        .build();
  }

  @Override
  public void close() {
    clock.shutdown();
    dispatcher.close();
    scheduler.stop();
  }
}
