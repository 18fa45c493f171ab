package burnlab.lab.run;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.Stopped;
import burnlab.burn.result.BoundCheck;
import burnlab.burn.result.ResultJson;
import burnlab.graph.Graph;
import burnlab.lab.graph.Graphs;
import burnlab.lab.request.Person;
import burnlab.lab.request.Refusal;
import burnlab.lab.work.Estimates;
import burnlab.lab.work.Jobs;
import burnlab.store.Database;
import burnlab.store.StagedWrite;
import burnlab.store.model.Content;
import burnlab.store.model.Outage;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import burnlab.store.query.ProofStore;
import burnlab.store.query.ProofStore.Waiting;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks the bounds that were stored unchecked: 0.1.0's, and those whose check was cut short. A
 * check that runs out of time moves on to a round with more. The rounds work side by side, so that
 * a hard proof holds up no easy one.
 */
public final class ProofChecks {
  private static final Logger LOG = LoggerFactory.getLogger(ProofChecks.class);
  private static final List<Duration> ROUNDS =
      List.of(Duration.ofSeconds(1), Duration.ofMinutes(1), Duration.ofHours(1));
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration PAUSE_FOR_MEMORY = Duration.ofSeconds(30);

  /** Enough for a small lab to open with its bounds proved. */
  private static final long SECONDS_AT_START = 2;

  /** What a proof that is there to replay may take in the last round, as it is sure to end. */
  private static final Duration NO_LIMIT = Duration.ofDays(3650);

  /** Runs in one transaction, which spares a large lab a commit for each. */
  private static final int BATCH = 200;

  private static final Finding UNDECIDED = new Finding(ProofStatus.UNDECIDED, null, null);

  private record Retry(int round, Instant notBefore) {}

  /** Exactly a bound that is still waiting has a retry. */
  private record Finding(ProofStatus status, @Nullable Content proof, @Nullable Retry retry) {
    static Finding later(int round, Duration pause) {
      return new Finding(ProofStatus.WAITING, null, new Retry(round, Instant.now().plus(pause)));
    }
  }

  /** The checker, which tests replace. */
  @FunctionalInterface
  interface Checker {
    BoundCheck check(Graph graph, Certificate certificate, Budget budget);
  }

  private final Database database;
  private final Graphs graphs;
  private final Jobs jobs;
  private final Checker checker;
  private final Duration pauseForMemory;
  private final Map<String, Retry> retries = new ConcurrentHashMap<>();

  public ProofChecks(Database database, Graphs graphs, Jobs jobs) {
    this(database, graphs, jobs, BoundCheck::ofSolved, PAUSE_FOR_MEMORY);
  }

  ProofChecks(
      Database database, Graphs graphs, Jobs jobs, Checker checker, Duration pauseForMemory) {
    this.database = database;
    this.graphs = graphs;
    this.jobs = jobs;
    this.checker = checker;
    this.pauseForMemory = pauseForMemory;
  }

  public void start() {
    CountDownLatch firstRound = new CountDownLatch(1);
    Runnable quick =
        () -> {
          checkRound(0);
          firstRound.countDown();
        };
    jobs.nowAndEvery(PAUSE, "check proofs", quick);
    IntStream.range(1, ROUNDS.size())
        .forEach(round -> jobs.every(PAUSE, "check hard proofs", () -> checkRound(round)));
    try {
      firstRound.await(SECONDS_AT_START, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void checkRound(int round) {
    if (round > 0 && retries.values().stream().noneMatch(retry -> retry.round() == round)) {
      return;
    }
    ProofStore proofs = database.read().runs().proofs();
    for (List<Waiting> batch = proofs.waitingAfter(0, BATCH);
        !batch.isEmpty() && !jobs.closed() && database.hasSpace();
        batch = proofs.waitingAfter(batch.get(batch.size() - 1).position(), BATCH)) {
      checkBatch(batch, round);
    }
  }

  private void checkBatch(List<Waiting> batch, int round) {
    // The seeds of an experiment mostly share one certificate.
    Map<List<Object>, Finding> known = new HashMap<>();
    Map<StoredRun, Finding> settled = new HashMap<>();
    for (Waiting waiting : batch) {
      StoredRun run = waiting.run();
      Retry due = retries.getOrDefault(run.id(), new Retry(0, Instant.MIN));
      if (due.round() == round && !due.notBefore().isAfter(Instant.now()) && !jobs.closed()) {
        Finding finding = examine(run, round, known);
        if (finding.retry() != null) {
          retries.put(run.id(), finding.retry());
        } else {
          settled.put(run, finding);
        }
        if (round > 0 || finding.proof() != null) {
          store(settled);
        }
      }
    }
    store(settled);
  }

  private Finding examine(StoredRun run, int round, Map<List<Object>, Finding> known) {
    try {
      JsonNode result = database.read().runs().result(run.id()).orElseThrow();
      byte[] proof = database.read().attachments().find(run.id()).orElse(null);
      return proof != null
          ? check(run, result, proof, round)
          : known.computeIfAbsent(
              List.of(run.spec().graphId(), result.path("lowerBound"), result.path("certificate")),
              claim -> check(run, result, null, round));
    } catch (RuntimeException | OutOfMemoryError e) {
      if (e instanceof Refusal || Outage.behind(e).isPresent()) {
        return Finding.later(round, pauseForMemory); // It says nothing about the proof.
      }
      LOG.warn("Cannot check the bound of run {}: {}", run.id(), e.toString());
      return UNDECIDED;
    }
  }

  private Finding check(StoredRun run, JsonNode result, byte @Nullable [] proof, int round) {
    StoredGraph stored = graphs.get(run.spec().graphId());
    boolean last = round == ROUNDS.size() - 1;
    return jobs.run(
        new Person(run.item().ownerId(), "", false),
        "Checking a proof on " + stored.name(),
        job -> {
          job.reserve(Estimates.ofSearch(stored));
          Graph graph = graphs.load(stored);
          Certificate claimed = ResultJson.read(graph, result).certificate();
          Certificate certificate = proof == null ? claimed : Proofs.read(graph, proof);
          Budget budget = job.budget(last && proof != null ? NO_LIMIT : ROUNDS.get(round));
          // A proof of another bound says nothing of this one.
          BoundCheck check =
              checker.check(
                  graph,
                  certificate.lowerBound() == claimed.lowerBound() ? certificate : claimed,
                  budget);
          if (check.accepted()) {
            return new Finding(ProofStatus.CHECKED, Proofs.gzip(graph, check.certificate()), null);
          } else if (check.rejected()) {
            LOG.warn(
                "Run {} has a bound that is not proved. {}", run.id(), check.verdict().reason());
            return new Finding(ProofStatus.REJECTED, null, null);
          }
          boolean hopeful = jobs.closed() || (!last && budget.stopped() == Stopped.TIME_LIMIT);
          return hopeful ? Finding.later(round + 1, Duration.ZERO) : UNDECIDED;
        });
  }

  private void store(Map<StoredRun, Finding> settled) {
    if (!settled.isEmpty()) {
      StagedWrite write = database.stage();
      settled.values().forEach(finding -> write.content(finding.proof()));
      write.finish(
          store ->
              settled.forEach(
                  (run, it) -> store.runs().proofs().settle(run, it.status(), it.proof())));
      settled.keySet().forEach(run -> retries.remove(run.id()));
      settled.clear();
    }
  }
}
