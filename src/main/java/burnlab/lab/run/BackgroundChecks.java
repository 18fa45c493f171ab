package burnlab.lab.run;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.Stopped;
import burnlab.burn.result.BoundCheck;
import burnlab.burn.result.ResultJson;
import burnlab.graph.Graph;
import burnlab.lab.graph.Graphs;
import burnlab.store.Database;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.StoredRun;
import burnlab.store.query.ProofStore.Waiting;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks the bounds that were stored unchecked: 0.1.0's, and those whose check was cut short. Each
 * round gives more time to what the last left over, so that a hard proof holds up no easy one.
 */
public final class BackgroundChecks implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(BackgroundChecks.class);
  private static final List<Duration> ROUNDS =
      List.of(Duration.ofSeconds(1), Duration.ofMinutes(1), Duration.ofHours(1));
  private static final long MILLIS_BETWEEN_LOOKS = 1000;

  /** How long a start or a stop waits: enough for a small lab to open with its bounds proved. */
  private static final long PATIENCE_MILLIS = 2000;

  /** Runs in one transaction, which spares a large lab a commit for each. */
  private static final int BATCH = 200;

  private record Outcome(ProofStatus status, byte @Nullable [] proof) {}

  private record Settled(StoredRun run, Outcome outcome) {}

  private final Database database;
  private final Graphs graphs;
  private final Thread thread = new Thread(this::work, "proof-checks");
  private final CountDownLatch firstRound = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private Budget current = Budget.unlimited();

  private BackgroundChecks(Database database, Graphs graphs) {
    this.database = database;
    this.graphs = graphs;
  }

  public static BackgroundChecks start(Database database, Graphs graphs) {
    BackgroundChecks checks = new BackgroundChecks(database, graphs);
    checks.thread.setDaemon(true);
    checks.thread.start();
    await(checks.firstRound, PATIENCE_MILLIS);
    return checks;
  }

  private void work() {
    do {
      try {
        for (int round = 0; round < ROUNDS.size() && checkAllWaiting(round); round++) {
          firstRound.countDown();
        }
      } catch (RuntimeException | OutOfMemoryError e) {
        // The queue's monitor reports an outage, and the runs wait for the next look.
        LOG.debug("Cannot check proofs just now", e);
      }
      firstRound.countDown();
    } while (!await(closed, MILLIS_BETWEEN_LOOKS));
  }

  /** Returns whether some check ran out of time. */
  private boolean checkAllWaiting(int round) {
    boolean leftOver = false;
    List<Waiting> batch = database.read().runs().proofs().waitingAfter(0, BATCH);
    while (!batch.isEmpty() && open() && database.hasSpace()) {
      // The seeds of an experiment mostly share one certificate.
      Map<List<Object>, Outcome> known = new HashMap<>();
      List<Settled> settled = new ArrayList<>();
      for (int i = 0; i < batch.size() && open(); i++) {
        StoredRun run = batch.get(i).run();
        Outcome outcome = outcome(run, round, known);
        if (outcome.status() == ProofStatus.WAITING) {
          leftOver = true;
        } else {
          settled.add(new Settled(run, outcome));
        }
        if (round > 0 || outcome.proof() != null) {
          store(settled);
        }
      }
      store(settled);
      batch =
          database
              .read()
              .runs()
              .proofs()
              .waitingAfter(batch.get(batch.size() - 1).position(), BATCH);
    }
    return leftOver && open();
  }

  private Outcome outcome(StoredRun run, int round, Map<List<Object>, Outcome> known) {
    JsonNode result = database.read().runs().result(run.id()).orElse(null);
    if (result == null) {
      return new Outcome(ProofStatus.UNDECIDED, null);
    }
    byte[] stored = database.read().runs().proofs().find(run.id()).orElse(null);
    return stored != null
        ? check(run, result, stored, round)
        : known.computeIfAbsent(
            List.of(run.spec().graphId(), result.path("lowerBound"), result.path("certificate")),
            claim -> check(run, result, null, round));
  }

  private Outcome check(StoredRun run, JsonNode result, byte @Nullable [] stored, int round) {
    boolean lastRound = round == ROUNDS.size() - 1;
    try {
      Graph graph = graphs.load(run.spec().graphId());
      Certificate certificate =
          stored == null
              ? ResultJson.read(graph, result).certificate()
              : Proofs.read(graph, new ByteArrayInputStream(stored));
      Budget budget =
          begin(lastRound && stored != null ? Budget.unlimited() : Budget.of(ROUNDS.get(round)));
      BoundCheck check = BoundCheck.ofSolved(graph, certificate, budget);
      if (check.accepted()) {
        return new Outcome(ProofStatus.CHECKED, Proofs.gzip(graph, check.certificate()));
      }
      if (check.rejected()) {
        LOG.warn("Run {} has a bound that is not proved. {}", run.id(), check.verdict().reason());
        return new Outcome(ProofStatus.REJECTED, stored);
      }
      boolean hopeful = !open() || (!lastRound && budget.stopped() != Stopped.FINISHED);
      return new Outcome(hopeful ? ProofStatus.WAITING : ProofStatus.UNDECIDED, stored);
    } catch (DataAccessException databaseTrouble) {
      throw databaseTrouble;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      LOG.warn("Cannot check the bound of run {}: {}", run.id(), e.toString());
      return new Outcome(lastRound && open() ? ProofStatus.UNDECIDED : ProofStatus.WAITING, stored);
    }
  }

  private void store(List<Settled> settled) {
    if (!settled.isEmpty()) {
      database.change(
          store ->
              settled.forEach(
                  it ->
                      store
                          .runs()
                          .proofs()
                          .settle(it.run(), it.outcome().status(), it.outcome().proof())));
      settled.clear();
    }
  }

  private synchronized Budget begin(Budget budget) {
    current = budget;
    if (!open()) {
      budget.cancel();
    }
    return budget;
  }

  private boolean open() {
    return closed.getCount() > 0;
  }

  private static boolean await(CountDownLatch latch, long millis) {
    try {
      return latch.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /** Never interrupts, since that would close H2's file. */
  @Override
  public void close() {
    synchronized (this) {
      closed.countDown();
      current.cancel();
    }
    try {
      thread.join(PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
