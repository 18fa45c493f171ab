package burnlab.lab.queue;

import burnlab.store.Store;
import burnlab.store.model.Ids;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.sql.Connection;
import java.time.Instant;
import javax.sql.DataSource;
import org.jooq.tools.jdbc.DefaultConnection;
import org.jooq.tools.jdbc.SingleConnectionDataSource;

/**
 * The queue's db-scheduler tasks. A task is not tied to one run: the worker that picks it takes
 * whichever run is fairest at that moment, again and again until none is left. db-scheduler keeps
 * the task's heartbeat and revives it when its process dies.
 */
public final class WorkerTasks {
  static final String TASK = "work-on-runs";
  private static final int MAX_WAITING = 16;

  private volatile Runnable listener = () -> {};

  /** Adds tasks for that many runs, inside the transaction that queues them. */
  public void issue(Store transaction, int runs) {
    int wanted = Math.min(runs, MAX_WAITING - transaction.queue().countFreeTasks());
    if (wanted <= 0) {
      return;
    }
    transaction
        .sql()
        .connection(
            connection -> {
              SchedulerClient client =
                  SchedulerClient.Builder.create(keptOpen(connection))
                      .jdbcCustomization(new DefaultJdbcCustomization(false))
                      .build();
              for (int i = 0; i < wanted; i++) {
                // Due since 1970, so that no difference between machines' clocks delays it.
                client.scheduleIfNotExists(new TaskInstance<Void>(TASK, Ids.next()), Instant.EPOCH);
              }
            });
  }

  /** Wakes this process's workers after a commit, sparing them the wait for the next poll. */
  public void announce() {
    listener.run();
  }

  void onAnnounce(Runnable wake) {
    listener = wake;
  }

  private static DataSource keptOpen(Connection connection) {
    return new SingleConnectionDataSource(
        new DefaultConnection(connection) {
          @Override
          public void close() {
            // The transaction that lent the connection closes it.
          }
        });
  }
}
