package burnlab.store;

import burnlab.store.model.Ids;
import burnlab.store.model.Outage;
import burnlab.store.query.PendingWrites;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Clears away what deletions and failed writes have hidden, and the content that nothing refers to.
 */
public final class Sweeper {
  private static final Logger LOG = LoggerFactory.getLogger(Sweeper.class);

  /** Another process's write that has made no commit for this long has died with it. */
  private static final Duration SILENCE = Duration.ofMinutes(1);

  private final Database database;
  private final Set<String> openHere = ConcurrentHashMap.newKeySet();

  Sweeper(Database database) {
    this.database = database;
  }

  /** Runs a pending write under a new id, and takes back its rows if it fails. */
  <T> T guard(Function<String, T> write) {
    String id = Ids.next();
    openHere.add(id);
    try {
      return write.apply(id);
    } catch (RuntimeException | OutOfMemoryError failure) {
      purgeIfPossible(id);
      throw failure;
    } finally {
      openHere.remove(id);
    }
  }

  /** Deletes the rows of a write now, or else leaves them hidden for the next {@link #sweep}. */
  public void purgeIfPossible(String writeId) {
    try {
      purge(writeId);
      sweepContent();
    } catch (RuntimeException e) {
      LOG.warn("Hidden rows will be cleared away later: {}", Outage.describe(e));
    }
  }

  public void sweep() {
    for (PendingWrites.Pending write : database.read().pendingWrites().all()) {
      boolean silent =
          database.embedded() || write.touchedAt().plus(SILENCE).isBefore(Instant.now());
      if (write.abandoned() || (silent && !openHere.contains(write.id()))) {
        purge(write.id());
      }
    }
    sweepContent();
  }

  private void purge(String writeId) {
    database.change(store -> store.pendingWrites().abandon(writeId));
    for (boolean more = true; more; ) {
      more = database.commit(store -> store.deletions().purgeSome(writeId));
    }
  }

  private void sweepContent() {
    while (database.read().contents().anyLoose()) {
      database.change(store -> store.contents().sweepSome());
    }
  }
}
