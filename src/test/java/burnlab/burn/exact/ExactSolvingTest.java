package burnlab.burn.exact;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Problem;
import burnlab.burn.Result;
import burnlab.burn.best.Best;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.burn.verify.Fire;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSolvingTest {
  private static final Duration PATIENT = Duration.ofHours(1);

  @Test
  void bestAgreesWithBruteForceOnTheExactDecimals() {
    for (int seed = 0; seed < Integer.getInteger("burnlab.exactRounds", 450); seed++) {
      DecimalGraph exact = DecimalGraph.random(seed, seed % 5 == 0 ? 40 : 20);
      Result result = Burner.solve(exact.graph(), new Best(), Map.of(), seed, PATIENT);
      int burningNumber = exact.burningNumber();
      assertThat(result.length()).as("seed %d", seed).isEqualTo(burningNumber);
      assertThat(result.lowerBound()).as("seed %d", seed).isEqualTo(burningNumber);
      int[] schedule = requireNonNull(result.schedule());
      for (int i = 0; i < schedule.length; i++) {
        assertThat(exact.step(schedule, schedule[i])).as("strict, seed %d", seed).isEqualTo(i + 1);
      }
    }
  }

  @Test
  void everyAlgorithmIsSoundOnThemWhereverItIsStopped() {
    List<Algorithm> algorithms =
        Catalogue.all().stream().filter(it -> it.problem() == Problem.BURNING).toList();
    for (int seed = 0; seed < 180; seed++) {
      DecimalGraph exact = DecimalGraph.random(seed, 20);
      int burningNumber = exact.burningNumber();
      for (Algorithm algorithm : algorithms) {
        Params params = Params.parse(algorithm.parameters(), Map.of());
        Budget budget = Budget.of(PATIENT, 500L << (seed % 10));
        Result result =
            Burner.solve(exact.graph(), algorithm, params, seed, budget, new Findings());
        assertThat(result.lowerBound()).isLessThanOrEqualTo(burningNumber);
        int[] schedule = result.schedule();
        for (int v = 0; schedule != null && v < exact.graph().vertexCount(); v++) {
          assertThat(exact.step(schedule, v)).as("%s, seed %d", algorithm.id(), seed).isPositive();
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.3333333333333333",
        "0.16666666666666666",
        "0.14285714285714285",
        "0.6666666666666666",
        "0.8333333333333334",
        "0.30000000000000004",
        "0.200000000000000011102230246251565404236316680908203125"
      })
  void pathsOfEqualFractionsAreProved(String written) {
    BigDecimal length = new BigDecimal(written);
    // A path is burned exactly if the balls' sizes add up to it, so the limits are the hard cases.
    for (int steps = 1, burnable = 0; steps <= 40; steps++) {
      burnable +=
          1 + 2 * BigDecimal.valueOf(steps - 1).divide(length, 0, RoundingMode.FLOOR).intValue();
      if (steps > 1 && (steps < 8 || steps == 40)) {
        assertProved(path(burnable, length), steps);
        assertProved(path(burnable + 1, length), steps + 1);
      }
    }
  }

  @Test
  void aTieBetweenOtherLengthsIsSettledByTheVerifierAndTheChecker() {
    // Vertices 0 and 4 are one step from vertex 2, or a hair more.
    BigDecimal x = new BigDecimal("0.27182818284590452353602874");
    BigDecimal rest = BigDecimal.ONE.subtract(x);
    for (String hair : List.of("0", "1e-26")) {
      BigDecimal outer = rest.add(new BigDecimal(hair));
      Graph graph =
          new GraphBuilder()
              .addEdge(0, 1, outer)
              .addEdge(1, 2, x)
              .addEdge(2, 3, x)
              .addEdge(3, 4, outer)
              .addEdge(4, 5, BigDecimal.TEN)
              .build(Labels.numbered(1, 6));
      Result result = Burner.solve(graph, new Best(), Map.of(), 1, PATIENT);
      assertThat(result.length())
          .isEqualTo(hair.equals("0") ? 2 : 3)
          .isEqualTo(result.lowerBound());
    }
  }

  private static void assertProved(Graph graph, int burningNumber) {
    Result result = Burner.solve(graph, new Best(), Map.of(), 1, PATIENT);
    assertThat(result.length()).isEqualTo(burningNumber).isEqualTo(result.lowerBound());
    assertThat(CertificateChecker.check(graph, result.certificate(), Budget.unlimited()).status())
        .isEqualTo(Verdict.Status.ACCEPTED);
    assertThat(Fire.of(graph, requireNonNull(result.schedule())).strict()).isTrue();
  }

  private static Graph path(int n, BigDecimal length) {
    GraphBuilder builder = new GraphBuilder();
    IntStream.range(1, n).forEach(v -> builder.addEdge(v - 1, v, length));
    return builder.build(Labels.numbered(1, n));
  }
}
