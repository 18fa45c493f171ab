package burnlab.burn.best;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Algorithm;
import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Cases;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.Stopped;
import burnlab.burn.baseline.FarthestFirst;
import burnlab.burn.paper.ThreeApprox;
import burnlab.burn.paper.TwoClass;
import burnlab.burn.paper.UniformRadius;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BestTest {
  private static final Best BEST = new Best();

  @ParameterizedTest
  @MethodSource("burnlab.burn.Cases#all")
  void provesTheKnownBurningNumber(Cases.Case known) {
    assertProves(known.graph(), known.burningNumber(), known.name());
  }

  @Test
  void agreesWithBruteForce() {
    for (int seed = 0; seed < 3000; seed++) {
      Graph graph = SmallGraphs.random(seed, 20);
      assertProves(graph, BruteForce.burningNumber(graph), "seed " + seed);
    }
  }

  @Test
  void theGeneralMethodAgreesWithBruteForceOnTinyGraphsToo() {
    for (int seed = 0; seed < 2000; seed++) {
      Graph graph = SmallGraphs.random(seed, TinyGraph.MAX_VERTICES);
      Findings findings = new Findings();
      Best.tighten(graph, OptionalInt.empty(), seed, Budget.unlimited(), findings);
      assertThat(List.of(findings.lowerBound(), findings.length()))
          .as("seed " + seed)
          .containsOnly(BruteForce.burningNumber(graph));
      assertThat(BruteForce.burns(graph, findings.centers())).as("seed " + seed).isTrue();
      assertChecks(graph, findings.certificate(), "seed " + seed);
    }
  }

  @Test
  void decidesAThresholdEitherWay() {
    for (int seed = 0; seed < 500; seed++) {
      Graph graph = SmallGraphs.random(seed, 20);
      int b = BruteForce.burningNumber(graph);
      for (int g = Math.max(1, b - 2); g <= b + 1; g++) {
        Result result = solve(graph, Map.of("g", "" + g), Budget.unlimited());
        assertThat(result.length() <= g).as("seed " + seed).isEqualTo(b <= g);
        assertThat(result.lowerBound() > g).as("seed " + seed).isEqualTo(b > g);
      }
    }
  }

  @Test
  void pathsAndCyclesBurnInTheRootOfTheirOrder() {
    for (int n : IntStream.concat(IntStream.range(3, 125), IntStream.of(2500, 2501)).toArray()) {
      int root = (int) Math.ceil(Math.sqrt(n));
      assertProves(Generators.path(n), root, "path " + n);
      assertProves(Generators.cycle(n), root, "cycle " + n);
    }
  }

  @Test
  void provesPublishedGridsAndABalancedTree() {
    assertProves(Generators.grid(10, 10), 6, "grid 10");
    assertProves(Generators.grid(20, 20), 10, "grid 20");
    assertProves(Generators.completeTree(1023, 2), 10, "binary tree");
  }

  @Test
  void everyComponentNeedsASource() {
    assertProves(new GraphBuilder().build(Labels.numbered(1, 100_000)), 100_000, "isolated");
    int[] pairs = new int[20_000];
    Arrays.fill(pairs, 2);
    assertProves(Generators.pathForest(pairs), 20_001, "a matching");
  }

  @Test
  void edgesOfLengthZeroBurnAtOnce() {
    assertProves(Generators.grid(30, 30).withUniformLength(0), 1, "grid");
  }

  @Test
  void aStoppedRunIsNoWorseThanTheApproximations() {
    for (Graph graph : hardGraphs()) {
      Result best = solve(graph, Map.of(), Budget.of(Duration.ofHours(1), 30_000_000));
      for (Algorithm other :
          List.of(new FarthestFirst(), new ThreeApprox(), new TwoClass(), new UniformRadius())) {
        Result theirs = Burner.solve(graph, other, Map.of(), 1, Duration.ofHours(1));
        assertThat(best.length()).as(other.id()).isLessThanOrEqualTo(theirs.length());
      }
      assertChecks(graph, best.certificate(), "stopped");
    }
  }

  @Test
  void aRunThatTheClockStoppedReplaysByItsWork() {
    for (Graph graph : hardGraphs()) {
      Result first = solve(graph, Map.of(), Budget.of(Duration.ofMillis(400)));
      Result again = solve(graph, Map.of(), Budget.of(Duration.ofHours(1), first.work()));
      assertThat(first.stopped()).isEqualTo(Stopped.TIME_LIMIT);
      assertThat(again.work()).isEqualTo(first.work());
      assertThat(again.schedule()).isEqualTo(first.schedule());
      assertThat(again.lowerBound()).isEqualTo(first.lowerBound());
      assertThat(again.certificate().vertices()).isEqualTo(first.certificate().vertices());
    }
  }

  @Test
  void aCancelledRunKeepsItsSchedule() throws InterruptedException {
    Graph graph = Generators.grid(120, 120);
    Budget budget = Budget.unlimited();
    Findings findings = new Findings();
    Params params = Params.parse(BEST.parameters(), Map.of());
    CompletableFuture<Result> run =
        CompletableFuture.supplyAsync(() -> Burner.solve(graph, BEST, params, 1, budget, findings));
    while (!run.isDone() && findings.lowerBound() < 10) {
      Thread.sleep(5);
    }
    budget.cancel();
    Result result = run.join();
    assertThat(result.stopped()).isEqualTo(Stopped.CANCELLED);
    assertThat(result.length()).isGreaterThan(result.lowerBound());
    assertChecks(graph, result.certificate(), "cancelled");
  }

  private static List<Graph> hardGraphs() {
    return List.of(
        Generators.grid(100, 100),
        Generators.withRandomLengths(
            Generators.grid(80, 80), BigDecimal.ZERO, new BigDecimal("3"), 1));
  }

  private static Result solve(Graph graph, Map<String, String> given, Budget budget) {
    Params params = Params.parse(BEST.parameters(), given);
    return Burner.solve(graph, BEST, params, 1, budget, new Findings());
  }

  private static void assertProves(Graph graph, int burningNumber, String name) {
    Result result = solve(graph, Map.of(), Budget.of(Duration.ofHours(1), 2_000_000_000L));
    assertThat(result.length()).as(name).isEqualTo(burningNumber);
    assertThat(result.lowerBound()).as(name).isEqualTo(burningNumber);
    assertThat(result.stopped()).as(name).isEqualTo(Stopped.FINISHED);
    assertChecks(graph, result.certificate(), name);
  }

  private static void assertChecks(Graph graph, Certificate certificate, String name) {
    assertThat(CertificateChecker.check(graph, certificate, Budget.unlimited()).status())
        .as(name)
        .isEqualTo(Verdict.Status.ACCEPTED);
  }
}
