package burnlab.burn.paper;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Cases;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.Stopped;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each of the paper's algorithms must do. */
abstract class PaperContract {
  static final int GRAPHS = 600;
  static final int MAX_VERTICES = 14;
  private static final Duration AMPLE = Duration.ofHours(1);

  final GuessingAlgorithm algorithm;

  PaperContract(GuessingAlgorithm algorithm) {
    this.algorithm = algorithm;
  }

  Result solve(Graph graph, Map<String, String> params, long seed) {
    return Burner.solve(graph, algorithm, params, seed, AMPLE);
  }

  Result solveFor(Graph graph, int g, long seed) {
    return solve(graph, Map.of("g", "" + g), seed);
  }

  @ParameterizedTest
  @MethodSource("burnlab.burn.Cases#all")
  void bracketsTheBurningNumberOfEachCase(Cases.Case each) {
    Result result = solve(each.graph(), Map.of(), 1);
    assertThat(BruteForce.burns(each.graph(), result.centers())).isTrue();
    assertThat(each.burningNumber()).isBetween(result.lowerBound(), result.length());
    assertThat(CertificateChecker.check(each.graph(), result.certificate(), Budget.unlimited()))
        .returns(Verdict.Status.ACCEPTED, Verdict::status);
  }

  @Test
  void burnsRandomGraphsAndProvesItsBound() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, MAX_VERTICES);
      Result result = solve(graph, Map.of("search", seed % 3 == 0 ? "bisect" : ""), seed);
      assertThat(BruteForce.burns(graph, result.centers())).as("seed %d", seed).isTrue();
      assertThat(BruteForce.stepsToBurn(graph, result.certificate().vertices()))
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(result.lowerBound());
      assertThat(result.centers())
          .allMatch(c -> result.schedule()[result.length() - 1 - c.radius()] == c.vertex());
    }
  }

  @Test
  void dependsOnTheSeedOnlyIfItSaysSo() {
    Graph graph = Generators.path(900);
    Map<String, String> params = algorithm instanceof Thresholds ? Map.of("z", "1") : Map.of();
    Result first = solve(graph, params, 1);
    assertThat(solve(graph, params, 1).schedule()).isEqualTo(first.schedule());
    assertThat(solve(graph, params, 2).centers().equals(first.centers()))
        .isEqualTo(!algorithm.randomized(first.params()));
  }

  @Test
  void stopsWhenCancelledOrOutOfTime() {
    Budget cancelled = Budget.unlimited();
    cancelled.cancel();
    assertThat(within(cancelled).stopped()).isEqualTo(Stopped.CANCELLED);
    assertThat(within(Budget.of(Duration.ZERO)).stopped()).isEqualTo(Stopped.TIME_LIMIT);
  }

  @Test
  void neverWorksLongWithoutAskingTheBudget() {
    for (long limit = 100_000; limit < 5_000_000; limit *= 3) {
      Result result = within(Budget.of(AMPLE, limit));
      assertThat(result.stopped()).isEqualTo(Stopped.TIME_LIMIT);
      assertThat(result.work()).isLessThan(limit + 500_000);
    }
  }

  private Result within(Budget budget) {
    Params defaults = Params.parse(algorithm.parameters(), Map.of());
    return Burner.solve(Generators.grid(300, 300), algorithm, defaults, 1, budget, new Findings());
  }
}
