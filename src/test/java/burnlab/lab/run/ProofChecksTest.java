package burnlab.lab.run;

import static burnlab.store.schema.Tables.RUN_RESULT;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.EdgeLists;
import burnlab.Labs;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.Stopped;
import burnlab.burn.best.Best;
import burnlab.burn.proof.Verdict;
import burnlab.burn.result.BoundCheck;
import burnlab.burn.result.CheckedResult;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.lab.Lab;
import burnlab.lab.queue.Workers;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.store.Database;
import burnlab.store.model.NewRun;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofChecksTest {
  private Lab lab;

  @BeforeEach
  void open(@TempDir Path data) {
    lab = Lab.on(Database.inFolder(data), Caps.defaults());
  }

  @AfterEach
  void close() {
    lab.close();
  }

  @Test
  void aPassingShortageOfMemoryDecidesNothing() {
    String run = waiting(Generators.path(9));
    AtomicInteger tries = new AtomicInteger();
    start(
        (graph, certificate, budget) -> {
          if (tries.incrementAndGet() <= 3) {
            throw new OutOfMemoryError();
          }
          return BoundCheck.ofSolved(graph, certificate, budget);
        });
    assertThat(verdict(run)).isEqualTo(ProofStatus.CHECKED);
  }

  @Test
  void neitherAnUnreadableResultNorAHardProofHoldsUpAnEasyOne() {
    String unreadable = waiting(Generators.path(4));
    lab.database()
        .change(
            store ->
                store.sql().update(RUN_RESULT).set(RUN_RESULT.GZIPPED_JSON, new byte[1]).execute());
    String hard = waiting(Generators.path(5));
    AtomicInteger hardTries = new AtomicInteger();
    start(
        (graph, certificate, budget) ->
            graph.vertexCount() == 5 && hardTries.incrementAndGet() > 0
                ? neverEnding(certificate, budget)
                : BoundCheck.ofSolved(graph, certificate, budget));
    Await.until("the second round", () -> hardTries.get() == 2);

    assertThat(verdict(waiting(Generators.path(6)))).isEqualTo(ProofStatus.CHECKED);
    assertThat(verdict(unreadable)).isEqualTo(ProofStatus.UNDECIDED);
    assertThat(hardTries).hasValue(2);
    lab.jobs().active().forEach(job -> lab.jobs().cancel(Person.LOCAL, job.id()));
    assertThat(verdict(hard)).isEqualTo(ProofStatus.UNDECIDED);
  }

  @Test
  void continuingFromABoundThatCannotBeCheckedEndsInTimeWithOneThatCan() {
    Graph graph = EdgeLists.beyondProofGraph();
    Result solved =
        Burner.solve(
            graph,
            new Best(),
            Params.parse(new Best().parameters(), Map.of()),
            1,
            Budget.of(Duration.ofHours(1), 200_000_000),
            new Findings());
    // As 0.1.0 wrote them: witnesses alone, and here so many that no search refutes their cover.
    Certificate bare = Certificate.of(61, IntStream.range(0, 3000).map(i -> 4 * i).toArray());
    String earlier =
        waiting(
            graph,
            new Result(
                "best",
                solved.params(),
                1,
                "0.1.0",
                solved.schedule(),
                List.of(),
                bare,
                List.of(),
                List.of(),
                Stopped.TIME_LIMIT,
                1,
                1,
                null,
                null));
    try (Workers unused = lab.startWorkers(2)) {
      RunRequest request =
          new RunRequest(lab.runs().get(earlier).spec().graphId(), "best", Map.of(), "1", "1", "");
      StoredRun run =
          lab.runs()
              .awaitEnd(lab.runs().start(Person.LOCAL, request, earlier), Duration.ofMinutes(1));
      assertThat(lab.runs().result(run).orElseThrow().toString())
          .contains("could not be checked in time", "\"proofChecked\":true");
    }
  }

  private static BoundCheck neverEnding(Certificate certificate, Budget budget) {
    try {
      while (true) {
        budget.checkClock();
        LockSupport.parkNanos(10_000_000);
      }
    } catch (Budget.Exhausted ended) {
      return undecided(certificate);
    }
  }

  private void start(ProofChecks.Checker checker) {
    new ProofChecks(lab.database(), lab.graphs(), lab.jobs(), checker, Duration.ZERO).start();
  }

  private ProofStatus verdict(String run) {
    return Await.until(
        "a verdict", () -> lab.runs().get(run).summary().proof(), it -> it != ProofStatus.WAITING);
  }

  private String waiting(Graph graph) {
    return waiting(graph, Burner.solve(graph, new Best(), Map.of(), 1, Duration.ofHours(1)));
  }

  private String waiting(Graph graph, Result result) {
    StoredGraph stored = lab.graphs().get(Labs.add(lab, "graph", graph));
    NewRun run =
        Runs.plan(
            "local",
            stored,
            new RunSpec(stored.id(), "best", Map.of(), 1, Duration.ofSeconds(1), null),
            null,
            null);
    RunOutcome outcome = RunSolver.outcome(graph, new CheckedResult(result, false), null);
    lab.database().change(store -> store.runs().insertEnded(run, outcome));
    return run.item().id();
  }

  private static BoundCheck undecided(Certificate certificate) {
    return new BoundCheck(certificate, new Verdict(Verdict.Status.UNDECIDED, ""));
  }
}
