package burnlab.cli;

import burnlab.store.Database;
import burnlab.store.model.Outage;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a long-running command has opened. It is closed, last first, when the process ends. */
final class Lifetime {
  private static final Logger LOG = LoggerFactory.getLogger(Lifetime.class);

  /** Docker kills after 10 s. Whatever is cut short here is recovered as after a crash. */
  private static final long PATIENCE_MILLIS = 8000;

  private final Deque<AutoCloseable> parts = new ConcurrentLinkedDeque<>();

  Lifetime() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::end, "shutdown"));
  }

  <T extends AutoCloseable> T own(T part) {
    parts.push(part);
    return part;
  }

  /** Waits for a signal to end the process. Returns why it must end sooner, if it comes to that. */
  Outage await(Database database) {
    return database.superseded().join();
  }

  private void end() {
    Thread closing = new Thread(this::closeAll, "closing");
    closing.start();
    try {
      closing.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void closeAll() {
    for (AutoCloseable part : parts) {
      try {
        part.close();
      } catch (Exception e) {
        LOG.warn("Could not close {}: {}", part.getClass().getSimpleName(), e.toString());
      }
    }
  }
}
