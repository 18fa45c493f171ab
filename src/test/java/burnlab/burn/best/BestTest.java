package burnlab.burn.best;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Commands;
import burnlab.EdgeLists;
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
import burnlab.burn.paper.ThreeApprox;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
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
import org.junit.jupiter.params.provider.ValueSource;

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
      Best.tighten(graph, Params.recorded(Map.of()), seed, Budget.unlimited(), findings);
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
  void settlesTheFamiliesThatTheoristsStudy() {
    assertProves(Generators.spider(30, 30), 31, "spider");
    // A path of two vertices wastes one of the 400 places in the balls.
    assertProves(Generators.pathForest(2, 98, 300), 21, "path forest");
    assertProves(Generators.pathForest(7, 93, 120, 180), 20, "a perfect cover");
  }

  @Test
  void aRunIsNoWorseThanTheApproximationsThatHaveHadTheirTurn() {
    Graph graph = EdgeLists.beyondProofGraph();

    Findings findings = new Findings();
    Budget budget = Budget.unlimited();
    StrideScheduler scheduler =
        new StrideScheduler(
            new Incumbent(new RenumberedGraph(graph, budget), findings, OptionalInt.empty()));
    scheduler.add(new Approximations(graph, 1, findings, budget));
    assertThat(scheduler.turn(budget)).as("not due at first").isFalse();
    budget.spend(400_000_000);
    assertThat(scheduler.turn(budget)).isTrue();
    Result theirs = Burner.solve(graph, new ThreeApprox(), Map.of(), 1, Duration.ofHours(1));
    assertThat(findings.length()).isEqualTo(theirs.length());
    Result best = solve(graph, Map.of(), Budget.of(Duration.ofHours(1), 400_000_000));
    assertThat(best.length()).isLessThanOrEqualTo(theirs.length());
  }

  @Test
  void theFirstSweepsGiveTheBoundByTheDiameter() {
    Result early =
        solve(Generators.grid(3, 2498), Map.of(), Budget.of(Duration.ofHours(1), 400_000));
    assertThat(early.lowerBound()).isGreaterThanOrEqualTo(50);
    assertChecks(Generators.grid(3, 2498), early.certificate(), "strip");
  }

  @Test
  void aRunThatTheClockStoppedReplaysByItsWorkOnAnyNumberOfThreads() {
    for (String threads : List.of("1", "2", "4")) {
      Map<String, String> params = Map.of("threads", threads);
      Result first = solve(EdgeLists.beyondProofGraph(), params, Budget.of(Duration.ofMillis(500)));
      Result again =
          solve(EdgeLists.beyondProofGraph(), params, Budget.of(Duration.ofHours(1), first.work()));
      assertThat(first.stopped()).isEqualTo(Stopped.TIME_LIMIT);
      assertThat(again).usingRecursiveComparison().ignoringFields("seconds").isEqualTo(first);
    }
  }

  @Test
  void aRunStartsFromWhatItsFindingsHold() {
    Graph graph = Generators.grid(20, 20);
    Params params = Params.parse(BEST.parameters(), Map.of());
    Findings findings = new Findings();
    Result first = Burner.solve(graph, BEST, params, 1, Budget.unlimited(), findings);
    Result again = Burner.solve(graph, BEST, params, 2, Budget.unlimited(), findings);
    assertThat(again.schedule()).isEqualTo(first.schedule());
    assertThat(again.work()).isLessThan(first.work() / 10);
  }

  @Test
  void aCancelledRunKeepsItsSchedule() throws InterruptedException {
    Graph graph = EdgeLists.beyondProofGraph();
    Budget budget = Budget.unlimited();
    Findings findings = new Findings();
    Params params = Params.parse(BEST.parameters(), Map.of());
    CompletableFuture<Result> run =
        CompletableFuture.supplyAsync(() -> Burner.solve(graph, BEST, params, 1, budget, findings));
    while (!run.isDone() && findings.lowerBound() < 20) {
      Thread.sleep(5);
    }
    budget.cancel();
    Result result = run.join();
    assertThat(result.stopped()).isEqualTo(Stopped.CANCELLED);
    assertThat(result.length()).isGreaterThan(result.lowerBound());
    assertChecks(graph, result.certificate(), "cancelled");
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 1000})
  void aRunFitsTheHeapThatItsEstimateAsksFor(int side) {
    long vertices = (long) side * side;
    long edges = 2L * side * (side - 1);
    long jvmAndGraph = (8L << 20) + 24 * vertices + 24 * edges;
    assertThat(Commands.java(jvmAndGraph + Best.bytesNeeded(vertices, edges), OnAGrid.class, side))
        .contains("Found a schedule: true");
  }

  @Test
  void theEstimateGrowsWithTheGraphAndStaysModest() {
    long previous = 0;
    for (long vertices = 1; vertices <= 100_000_000; vertices += 1 + vertices / 10) {
      long bytes = Best.bytesNeeded(vertices, vertices);
      assertThat(bytes).as("%d vertices", vertices).isGreaterThan(previous);
      assertThat(Best.bytesNeeded(vertices, 2 * vertices)).isGreaterThan(bytes);
      previous = bytes;
    }
    assertThat(Best.bytesNeeded(100, 200)).isLessThan(1L << 20);
    // Runs may take three quarters of a server's heap, here of a gigabyte.
    assertThat(Best.bytesNeeded(1_000_000, 1_500_000)).isLessThan(768L << 20);
  }

  /** Solves a square grid for a fixed amount of work, in a JVM of its own. */
  static final class OnAGrid {
    private OnAGrid() {}

    public static void main(String[] arguments) {
      int side = Integer.parseInt(arguments[0]);
      Budget budget = Budget.of(Duration.ofHours(1), 500_000_000);
      Result result = solve(Generators.grid(side, side), Map.of(), budget);
      System.out.println("Found a schedule: " + (result.schedule() != null));
    }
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
