package burnlab.burn.proof;

import static burnlab.burn.proof.Verdict.Status.ACCEPTED;
import static burnlab.burn.proof.Verdict.Status.REJECTED;
import static burnlab.burn.proof.Verdict.Status.UNDECIDED;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Algorithm;
import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.best.Best;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.reduction.DominationReduction;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CertificateCheckerTest {
  @Test
  void acceptsExactlyTheTrueClaimsAboutRandomVertices() {
    for (int seed = 0; seed < 2000; seed++) {
      Graph graph = SmallGraphs.random(seed, 20);
      int[] vertices = someVertices(graph, new Rng(seed));
      int steps = BruteForce.stepsToBurn(graph, vertices);
      assertThat(status(graph, Certificate.of(steps, vertices)))
          .as("seed " + seed)
          .isSameAs(ACCEPTED);
      assertThat(status(graph, Certificate.of(steps + 1, vertices)))
          .as("seed " + seed)
          .isSameAs(REJECTED);
    }
  }

  @Test
  void acceptsWeightsExactlyWhereTheHeaviestBallsFallShort() {
    for (int seed = 0; seed < 1000; seed++) {
      Graph graph = SmallGraphs.random(seed, 40);
      Rng rng = new Rng(seed);
      int[] vertices = someVertices(graph, rng);
      long[] weights = Arrays.stream(vertices).mapToLong(v -> 1 + rng.nextInt(9)).toArray();
      long[][] distances = BruteForce.distances(graph);
      int bound = 0;
      for (long left = Arrays.stream(weights).sum(); left > 0; bound++) {
        long heaviest = 0;
        for (long[] from : distances) {
          long weight = 0;
          for (int i = 0; i < vertices.length; i++) {
            weight += from[vertices[i]] <= graph.reach(bound) ? weights[i] : 0;
          }
          heaviest = Math.max(heaviest, weight);
        }
        left -= heaviest;
      }
      assertThat(status(graph, Certificate.weighted(bound, vertices, weights)))
          .as("seed " + seed)
          .isSameAs(ACCEPTED);
      assertThat(status(graph, Certificate.weighted(bound + 1, vertices, weights)))
          .as("seed " + seed)
          .isSameAs(REJECTED);
    }
  }

  @Test
  void acceptsWhatEveryAlgorithmEmits() {
    for (int seed = 0; seed < 150; seed++) {
      Graph graph = SmallGraphs.random(seed, 40);
      for (Algorithm algorithm : Catalogue.all()) {
        if (!(algorithm instanceof DominationReduction)) {
          Findings findings = new Findings();
          Params params = Params.parse(algorithm.parameters(), Map.of());
          Budget budget = Budget.of(Duration.ofHours(1), 300_000);
          Result result = Burner.solve(graph, algorithm, params, seed, budget, findings);
          assertThat(status(graph, result.certificate()))
              .as(algorithm.id() + ", seed " + seed)
              .isSameAs(ACCEPTED);
        }
      }
    }
  }

  /** Long edges give many radii the same balls, which the weights must cope with. */
  @Test
  void keepsUpWithTheSolverWhereEdgesAreLong() {
    for (int seed = 0; seed < 6; seed++) {
      Graph graph = Generators.gnp(270, 0.008, seed).withUniformLength(40);
      Params none = Params.parse(List.of(), Map.of());
      Budget solving = Budget.of(Duration.ofHours(1), 20_000_000);
      Result result = Burner.solve(graph, new Best(), none, 1, solving, new Findings());
      Budget checking = Budget.of(Duration.ofHours(1), 100_000_000);
      assertThat(CertificateChecker.check(graph, result.certificate(), checking).status())
          .as("seed " + seed)
          .isSameAs(ACCEPTED);
    }
  }

  @Test
  void rejectsATamperedProofOfAnOptimum() {
    Graph grid = Generators.grid(20, 20);
    Certificate proof =
        Burner.solve(grid, new Best(), Map.of(), 1, Duration.ofHours(1)).certificate();
    int[] vertices = proof.vertices();
    assertThat(status(grid, Certificate.of(proof.lowerBound() + 1, vertices))).isSameAs(REJECTED);
    assertThat(status(grid, Certificate.of(proof.lowerBound(), Arrays.copyOf(vertices, 15))))
        .isSameAs(REJECTED);
    assertThat(status(Generators.grid(10, 40).withUniformLength(0), proof)).isSameAs(REJECTED);
  }

  @Test
  void namesTheFlawOfAMalformedCertificate() {
    int[] ends = {0, 8};
    assertRejected(Certificate.of(2, new int[] {0, 0}), "twice");
    assertRejected(Certificate.of(2, new int[] {0, 9}), "does not have");
    assertRejected(Certificate.of(2, new int[0]), "no vertices");
    assertRejected(Certificate.of(0, ends), "at least 1");
    assertRejected(Certificate.of(Integer.MAX_VALUE, ends), "can light each");
    assertRejected(Certificate.weighted(2, ends, new long[] {1, -1}), "negative");
    assertRejected(Certificate.weighted(2, ends, new long[] {0, 0}), "not less than");
    assertRejected(Certificate.weighted(2, ends, new long[] {Long.MAX_VALUE, 1}), "add up");
  }

  @Test
  void aCheckThatIsCutShortIsUndecided() {
    Certificate all = Certificate.of(10, IntStream.range(0, 400).toArray());
    Budget little = Budget.of(Duration.ofHours(1), 1000);
    assertThat(CertificateChecker.check(Generators.grid(20, 20), all, little).status())
        .isSameAs(UNDECIDED);
  }

  private static void assertRejected(Certificate certificate, String cause) {
    Verdict verdict = CertificateChecker.check(Generators.path(9), certificate, Budget.unlimited());
    assertThat(verdict.status()).isSameAs(REJECTED);
    assertThat(verdict.reason()).contains(cause);
  }

  private static int[] someVertices(Graph graph, Rng rng) {
    int oneIn = 1 + rng.nextInt(5);
    return IntStream.range(0, graph.vertexCount())
        .filter(v -> v == 0 || rng.nextInt(oneIn) == 0)
        .toArray();
  }

  private static Verdict.Status status(Graph graph, Certificate certificate) {
    return CertificateChecker.check(graph, certificate, Budget.unlimited()).status();
  }
}
