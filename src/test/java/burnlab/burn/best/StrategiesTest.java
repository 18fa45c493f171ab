package burnlab.burn.best;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Algorithm;
import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Center;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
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
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each part alone, since on small graphs the witness search settles before the others start. */
class StrategiesTest {
  private static final int GRAPHS = 600;

  @Test
  void weightsNeverProveTooMuch() {
    assertSoundAndUseful(WeightBound::new);
  }

  @Test
  void volumesNeverProveTooMuch() {
    assertSoundAndUseful(VolumeBound::new);
  }

  @Test
  void theSearchFromBelowNeverProvesTooMuch() {
    assertSoundAndUseful(
        (network, bounds) ->
            new RowGeneration(
                network, bounds, RowGeneration.Side.LOWER, new ArrivalTimes(network), new Rng(1)));
  }

  @Test
  void annealingShortensATrivialScheduleToTheOptimum() {
    int optimal = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, 20);
      int b = BruteForce.burningNumber(graph);
      Budget budget = Budget.unlimited();
      RenumberedGraph network = new RenumberedGraph(graph, budget);
      Findings findings = trivial(graph);
      Bounds bounds = new Bounds(network, findings, OptionalInt.empty());
      WeightingSearch annealing =
          new WeightingSearch(network, bounds.shrunkTo(bounds.upper()), new Rng(seed));
      while (bounds.upper() > b && budget.work() < 1_000_000) {
        int[] centers = annealing.step(budget);
        if (centers != null) {
          bounds.offer(centers);
          assertThat(BruteForce.burns(graph, findings.centers())).as("seed " + seed).isTrue();
        }
      }
      optimal += bounds.upper() == b ? 1 : 0;
    }
    assertThat(optimal).isGreaterThan(GRAPHS * 9 / 10);
  }

  /** Radii here are large enough for moves that look only at a ball's rim. */
  @Test
  void annealingKeepsTrackOfLargeBalls() {
    Graph grid = Generators.grid(40, 40);
    for (Graph graph :
        List.of(
            grid, Generators.withRandomLengths(grid, BigDecimal.ZERO, new BigDecimal("3"), 1))) {
      Budget budget = Budget.unlimited();
      RenumberedGraph network = new RenumberedGraph(graph, budget);
      WeightingSearch annealing = new WeightingSearch(network, new int[30], new Rng(1));
      Findings findings = new Findings();
      Bounds bounds = new Bounds(network, findings, OptionalInt.empty());
      while (budget.work() < 30_000_000) {
        int[] centers = annealing.step(budget);
        if (centers != null) {
          bounds.offer(centers);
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
    Approximations papers = new Approximations(graph, 7, findings);
    while (papers.remain()) {
      papers.runNext(Budget.unlimited());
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

  private static void assertSoundAndUseful(BiFunction<RenumberedGraph, Bounds, Strategy> kind) {
    int tight = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, 20);
      int b = BruteForce.burningNumber(graph);
      Budget budget = Budget.unlimited();
      RenumberedGraph network = new RenumberedGraph(graph, budget);
      Findings findings = trivial(graph);
      Bounds bounds = new Bounds(network, findings, OptionalInt.empty());
      if (bounds.settled()) {
        continue;
      }
      Strategy tactic = kind.apply(network, bounds);
      while (!bounds.settled() && tactic.share() > 0 && budget.work() < 300_000) {
        tactic.step(budget);
      }
      Certificate certificate = findings.certificate();
      assertThat(certificate.lowerBound()).as("seed " + seed).isLessThanOrEqualTo(b);
      assertThat(CertificateChecker.check(graph, certificate, budget).status())
          .as("seed " + seed)
          .isEqualTo(Verdict.Status.ACCEPTED);
      tight += certificate.lowerBound() == b ? 1 : 0;
    }
    assertThat(tight).isGreaterThan(GRAPHS / 4);
  }

  private static Findings trivial(Graph graph) {
    Findings findings = new Findings();
    findings.offer(
        IntStream.range(0, graph.vertexCount()).mapToObj(v -> new Center(v, v)).toList());
    return findings;
  }
}
