package burnlab.lab.run;

import burnlab.burn.Burner;
import burnlab.burn.Findings;
import burnlab.burn.result.WarmStart;
import burnlab.graph.Graph;
import burnlab.lab.queue.Job;
import burnlab.store.Database;
import burnlab.store.Store;
import burnlab.store.model.RunStart;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Saves a running run's best schedule and bound as its start, for its next attempt to resume. */
final class Checkpoints implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(Checkpoints.class);
  private static final ScheduledThreadPoolExecutor SAVER = saver();

  private final Database database;
  private final Job job;
  private final Graph graph;
  private final Duration spentBefore;
  private final long began = System.nanoTime();
  private int savedLength;
  private int savedBound;

  private Checkpoints(Database database, Job job, Graph graph, Duration spentBefore) {
    this.database = database;
    this.job = job;
    this.graph = graph;
    this.spentBefore = spentBefore;
  }

  /** Saves after each interval, until the future is cancelled. */
  static Future<?> every(
      Duration interval, Database database, Job job, Graph graph, Duration spentBefore) {
    long millis = interval.toMillis();
    return SAVER.scheduleWithFixedDelay(
        new Checkpoints(database, job, graph, spentBefore), millis, millis, TimeUnit.MILLISECONDS);
  }

  @Override
  public void run() {
    try {
      if (database.hasSpace()) {
        save(job.run().id(), job.findings());
      }
    } catch (RuntimeException | OutOfMemoryError e) {
      // Throwing would end the schedule. The run goes on, and the last checkpoint stands.
      LOG.warn("Cannot save run {} for now: {}", job.run().id(), e.toString());
    }
  }

  private void save(String id, Findings findings) {
    Duration spent = spentBefore.plusNanos(System.nanoTime() - began);
    int length = findings.length();
    int bound = findings.lowerBound();
    if (length == savedLength && bound == savedBound) {
      whileHeld(store -> store.runs().starts().setSpent(id, spent));
      return;
    }
    WarmStart best =
        new WarmStart(Burner.verifiedSchedule(graph, findings), findings.certificate());
    RunStart checkpoint = Starts.encode(graph, best, spent);
    whileHeld(store -> store.runs().starts().put(id, store.runs().starts().origin(id), checkpoint));
    savedLength = length;
    savedBound = bound;
  }

  private void whileHeld(Consumer<Store> change) {
    database.change(
        store -> {
          if (job.lock(store)) {
            change.accept(store);
          }
        });
  }

  private static ScheduledThreadPoolExecutor saver() {
    ScheduledThreadPoolExecutor saver =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "checkpoints");
              thread.setDaemon(true);
              return thread;
            });
    // Otherwise each short run's graph would stay in memory until its first interval had passed.
    saver.setRemoveOnCancelPolicy(true);
    return saver;
  }
}
