package burnlab.lab.run;

import burnlab.burn.Burner;
import burnlab.burn.Findings;
import burnlab.burn.result.WarmStart;
import burnlab.graph.Graph;
import burnlab.lab.queue.ClaimedRun;
import burnlab.store.Database;
import burnlab.store.model.Content;
import burnlab.store.model.RunStart;
import burnlab.store.query.StartStore;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Saves a running run's best schedule and bound as its start, for its next attempt to resume. */
final class Checkpoints implements Runnable {
  private final Database database;
  private final ClaimedRun claimed;
  private final Graph graph;
  private final Duration spentBefore;
  private final long began = System.nanoTime();
  private int savedLength;
  private int savedBound;

  Checkpoints(Database database, ClaimedRun claimed, Graph graph, Duration spentBefore) {
    this.database = database;
    this.claimed = claimed;
    this.graph = graph;
    this.spentBefore = spentBefore;
  }

  @Override
  public void run() {
    String id = claimed.run().id();
    Findings findings = claimed.findings();
    Duration spent = spentBefore.plusNanos(System.nanoTime() - began);
    int length = findings.length();
    int bound = findings.lowerBound();
    if (length == savedLength && bound == savedBound) {
      whileHeld(null, starts -> starts.setSpent(id, spent));
      return;
    }
    WarmStart best =
        new WarmStart(Burner.verifiedSchedule(graph, findings), findings.certificate());
    RunStart checkpoint = Starts.encode(graph, best, spent);
    whileHeld(checkpoint.proof(), starts -> starts.put(id, starts.origin(id), checkpoint));
    savedLength = length;
    savedBound = bound;
  }

  private void whileHeld(@Nullable Content proof, Consumer<StartStore> change) {
    database
        .stage()
        .content(proof)
        .finish(
            store -> {
              if (claimed.lock(store)) {
                change.accept(store.runs().starts());
              }
            });
  }
}
