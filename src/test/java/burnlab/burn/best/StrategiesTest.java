package burnlab.burn.best;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Algorithm;
import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Center;
import burnlab.burn.Findings;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.best.primal.ShellCache;
import burnlab.burn.best.primal.WeightingSearch;
import burnlab.burn.paper.AlphaApprox;
import burnlab.burn.paper.ThreeApprox;
import burnlab.burn.paper.Thresholds;
import burnlab.burn.paper.TwoClass;
import burnlab.burn.paper.UniformRadius;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each part alone, since on small graphs the witness search settles before the others start. */
class StrategiesTest {
  private static final int GRAPHS = 400;

  @Test
  void theRelaxationAndTheSearchFromBelowNeverProveTooMuch() {
    assertReaches(
        GRAPHS,
        Findings::lowerBound,
        (renumbered, incumbent) ->
            new RowGeneration(
                renumbered,
                incumbent,
                RowGeneration.Side.LOWER,
                new ArrivalTimes(renumbered),
                new Rng(1)));
  }

  @Test
  void divesFindValidSchedules() {
    assertReaches(
        GRAPHS * 2 / 3,
        Findings::length,
        (renumbered, incumbent) ->
            new DiveStrategy(renumbered, incumbent, new ShellCache(renumbered), 8, new Rng(1)));
  }

  @Test
  void theBeamSearchFindsValidSchedules() {
    assertReaches(
        GRAPHS / 3,
        Findings::length,
        (renumbered, incumbent) -> new BeamStrategy(renumbered, incumbent, new Rng(1)));
  }

  @Test
  void theLocalSearchShortensATrivialScheduleToTheOptimum() {
    int optimal = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, 20);
      int b = BruteForce.burningNumber(graph);
      Budget budget = Budget.unlimited();
      RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
      Findings findings = trivial(graph);
      Incumbent incumbent = new Incumbent(renumbered, findings, OptionalInt.empty());
      WeightingSearch search =
          new WeightingSearch(
              renumbered,
              new ShellCache(renumbered),
              incumbent.shrunkTo(incumbent.upper()),
              new Rng(seed));
      while (incumbent.upper() > b && budget.work() < 1_000_000) {
        int[] centers = search.step(budget);
        if (centers != null) {
          incumbent.offer(centers);
          assertThat(BruteForce.burns(graph, findings.centers())).as("seed " + seed).isTrue();
        }
      }
      optimal += incumbent.upper() == b ? 1 : 0;
    }
    assertThat(optimal).isGreaterThan(GRAPHS * 9 / 10);
  }

  /** Radii here are large enough for moves that look only at a ball's rim. */
  @Test
  void theLocalSearchKeepsTrackOfLargeBalls() {
    Graph grid = Generators.grid(40, 40);
    for (Graph graph :
        List.of(
            grid, Generators.withRandomLengths(grid, BigDecimal.ZERO, new BigDecimal("3"), 1))) {
      Budget budget = Budget.unlimited();
      RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
      WeightingSearch search =
          new WeightingSearch(renumbered, new ShellCache(renumbered), new int[30], new Rng(1));
      Findings findings = new Findings();
      Incumbent incumbent = new Incumbent(renumbered, findings, OptionalInt.empty());
      while (budget.work() < 30_000_000) {
        int[] centers = search.step(budget);
        if (centers != null) {
          incumbent.offer(centers);
          assertThat(Burner.verifiedSchedule(graph, findings)).hasSize(centers.length);
        }
      }
      assertThat(findings.length()).isBetween(15, 19);
    }
  }

  @Test
  void theApproximationsAllReport() {
    Graph graph = Generators.grid(12, 12);
    Findings findings = new Findings();
    Approximations papers = new Approximations(graph, 7, findings, Budget.unlimited());
    while (papers.remain()) {
      papers.step(Budget.unlimited());
    }
    for (Algorithm paper :
        List.of(
            new ThreeApprox(),
            new Thresholds(),
            new TwoClass(),
            new UniformRadius(),
            new AlphaApprox())) {
      Result theirs = Burner.solve(graph, paper, Map.of(), 7, Duration.ofHours(1));
      assertThat(findings.length()).as(paper.id()).isBetween(1, theirs.length());
      assertThat(findings.lowerBound()).as(paper.id()).isGreaterThanOrEqualTo(theirs.lowerBound());
    }
  }

  /** Runs the strategy beside the relaxation, and counts how often a bound reaches the optimum. */
  private static void assertReaches(
      int atLeast,
      Function<Findings, Integer> bound,
      BiFunction<RenumberedGraph, Incumbent, Strategy> kind) {
    int tight = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, 20);
      int b = BruteForce.burningNumber(graph);
      Budget budget = Budget.unlimited();
      RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
      Findings findings = trivial(graph);
      StrideScheduler scheduler =
          new StrideScheduler(new Incumbent(renumbered, findings, OptionalInt.empty()));
      scheduler.add(new RelaxationStrategy(renumbered, scheduler.incumbent()));
      scheduler.add(kind.apply(renumbered, scheduler.incumbent()));
      scheduler.run(2_000_000, budget);
      assertThat(findings.lowerBound()).as("seed " + seed).isLessThanOrEqualTo(b);
      assertThat(BruteForce.burns(graph, findings.centers())).as("seed " + seed).isTrue();
      assertThat(CertificateChecker.check(graph, findings.certificate(), budget).status())
          .as("seed " + seed)
          .isEqualTo(Verdict.Status.ACCEPTED);
      tight += bound.apply(findings) == b ? 1 : 0;
    }
    assertThat(tight).isGreaterThanOrEqualTo(atLeast);
  }

  private static Findings trivial(Graph graph) {
    Findings findings = new Findings();
    findings.offer(
        IntStream.range(0, graph.vertexCount()).mapToObj(v -> new Center(v, v)).toList());
    return findings;
  }
}
