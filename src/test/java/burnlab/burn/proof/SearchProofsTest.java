package burnlab.burn.proof;

import static burnlab.burn.proof.Verdict.Status.ACCEPTED;
import static burnlab.burn.proof.Verdict.Status.REJECTED;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.SymmetricGraphs;
import burnlab.burn.best.Best;
import burnlab.burn.best.centers.CenterSearch;
import burnlab.burn.exact.ExactBalls;
import burnlab.burn.search.Ball;
import burnlab.burn.verify.ScheduleVerifier;
import burnlab.format.GraphExport;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import burnlab.graph.Rng;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search over centers and its proofs, against brute force and before both checkers. */
class SearchProofsTest {
  @TempDir Path folder;

  @Test
  void theSearchAgreesWithBruteForceAndItsProofsAreAccepted() {
    int withSymmetry = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Graph graph = seed % 4 == 0 ? SmallGraphs.random(seed, 12) : SymmetricGraphs.random(seed, 14);
      int[] all = shuffledVertices(graph, seed);
      int b = BruteForce.stepsToBurn(graph, all);
      assertThat(refute(graph, b, all)).as("seed %d", seed).isNull();
      if (b > 1) {
        String steps = refute(graph, b - 1, all);
        assertThat(steps).as("seed %d", seed).isNotNull();
        assertThat(check(graph, b, all, steps).status()).as("seed %d", seed).isSameAs(ACCEPTED);
        withSymmetry += steps.startsWith("symmetry") ? 1 : 0;
      }
    }
    assertThat(withSymmetry).isGreaterThan(30);
  }

  /** Orbits that are too large lose a schedule only by luck, so each graph gets many forgeries. */
  @Test
  void noSymmetriesTrueOrForgedProveMoreThanTheBurningNumber() {
    for (int seed = 0; seed < 500; seed++) {
      Graph graph = SymmetricGraphs.random(seed, 14);
      int[] all = shuffledVertices(graph, seed);
      int b = BruteForce.stepsToBurn(graph, all);
      String steps = symmetriesOf(graph, b, all);
      Rng rng = new Rng(seed);
      for (int i = 0; i < 10; i++) {
        assertThat(
                check(graph, b + 1, all, i == 0 ? steps : mutate(steps, all.length, rng)).status())
            .as("seed %d", seed)
            .isSameAs(REJECTED);
      }
    }
  }

  @Test
  void aSymmetryMustKeepEdgesAndExactLengths() {
    int[] all = {0, 1, 2, 3, 4};
    Graph path = Generators.path(5);
    String mirror = "symmetry 4 3 2 1 0\nsearch\n";
    assertThat(check(path, 3, all, mirror).status()).isSameAs(ACCEPTED);
    assertThat(check(path, 3, all, "symmetry 1 2 3 4 0\nsearch\n").reason())
        .contains("Symmetry 1", "each edge");
    assertThat(check(path, 3, all, "symmetry 0 1 2 1 0\nsearch\n").reason())
        .contains("not a permutation");
    assertThat(check(path, 3, all, "symmetry 4 3 2 1 0\n").reason()).contains("must end");
    assertThat(check(path, 3, all, "search\nsearch\n").reason()).contains("does not begin");
    assertThat(check(path, 3, new int[] {0, 2, 4}, "search\n").reason()).contains("every vertex");

    GraphBuilder nearly = new GraphBuilder();
    IntStream.range(0, 4)
        .forEach(
            v ->
                nearly.addEdge(
                    v, v + 1, new BigDecimal(v == 0 ? "0.999999999999999999999999999999" : "1")));
    assertThat(check(nearly.build(Labels.numbered(1, 5)), 3, all, mirror).reason())
        .contains("of its length");
  }

  @Test
  void thePythonCheckerAgreesOnTrueFalseAndMutatedProofs() throws IOException {
    int accepted = 0;
    for (int seed = 0; seed < 24; seed++) {
      Graph graph =
          seed < 3 ? SymmetricGraphs.torus(5 + seed, 7, seed) : SymmetricGraphs.random(seed, 14);
      int[] all = shuffledVertices(graph, seed);
      int b = Burner.solve(graph, new Best(), Map.of(), 1, Duration.ofHours(1)).lowerBound();
      String steps = symmetriesOf(graph, b, all);
      for (Certificate proof :
          List.of(
              Certificate.branching(b + 1, all, steps),
              Certificate.branching(
                  Math.max(2, b),
                  all,
                  seed % 3 == 2 ? mutate(steps, all.length, new Rng(seed)) : steps))) {
        boolean holds =
            CertificateChecker.check(graph, proof, Budget.unlimited()).status() == ACCEPTED;
        PythonChecker.Outcome outcome =
            PythonChecker.run(
                folder,
                PythonChecker.export(graph, GraphExport.EDGE_LIST),
                "{\"lowerBound\":" + proof.lowerBound() + "}",
                PythonChecker.text(graph, proof));
        assertThat(outcome.exit())
            .as("seed %d: %s", seed, outcome.printed())
            .isEqualTo(holds ? 0 : 1);
        accepted += holds ? 1 : 0;
      }
    }
    assertThat(accepted).isGreaterThan(12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void bestSettlesATorusInAnyOrderWithAShortProofThatCanBeFoundAgain(int seed) {
    Graph torus = SymmetricGraphs.torus(18, 18, seed);
    Best best = new Best();
    Result result =
        Burner.solve(
            torus,
            best,
            Params.parse(best.parameters(), Map.of("threads", "" + seed)),
            1,
            Budget.of(Duration.ofHours(1), 500_000_000),
            new Findings());
    assertThat(result.length()).isEqualTo(9);
    assertThat(result.lowerBound()).isEqualTo(9);
    assertThat(result.certificate().steps()).startsWith("symmetry").hasSizeLessThan(20_000);
    assertThat(CertificateChecker.check(torus, result.certificate(), Budget.unlimited()).status())
        .isSameAs(ACCEPTED);
    Certificate bare = Certificate.of(9, shuffledVertices(torus, seed));
    assertThat(CertificateChecker.complete(torus, bare, Budget.unlimited()).steps())
        .endsWith("search\n");
  }

  /** The proof, or null if the search finds a schedule, which must then burn the graph. */
  private static String refute(Graph graph, int length, int[] witnesses) {
    CenterSearch search = search(graph, length);
    while (!search.refuted()) {
      int[] centers = search.step(Budget.unlimited());
      if (centers != null) {
        int[] schedule =
            IntStream.range(0, length)
                .map(step -> Math.max(0, centers[length - 1 - step]))
                .toArray();
        assertThat(ScheduleVerifier.unburned(graph, schedule)).isEmpty();
        return null;
      }
    }
    return search.steps(witnesses);
  }

  /** The true symmetries that a search meets on its way to a schedule. */
  private static String symmetriesOf(Graph graph, int b, int[] witnesses) {
    CenterSearch search = search(graph, b);
    while (search.step(Budget.unlimited()) == null) {
      assertThat(search.refuted()).isFalse();
    }
    return search.steps(witnesses);
  }

  private static CenterSearch search(Graph graph, int length) {
    ExactBalls balls = new ExactBalls(graph);
    return new CenterSearch(
        graph,
        length,
        center -> Ball.of(balls.search(center, length - 1), balls::vertex, balls::within));
  }

  /** Adds a rotation or a swap of the witnesses, which is rarely an automorphism. */
  private static String mutate(String steps, int n, Rng rng) {
    List<Integer> images = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    if (rng.nextInt(2) == 0) {
      Collections.rotate(images, 1 + rng.nextInt(n));
    } else {
      Collections.swap(images, rng.nextInt(n), rng.nextInt(n));
    }
    return images.stream().map(Object::toString).collect(Collectors.joining(" ", "symmetry ", "\n"))
        + steps;
  }

  private static int[] shuffledVertices(Graph graph, int seed) {
    List<Integer> vertices =
        new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    Collections.shuffle(vertices, new Random(seed));
    return vertices.stream().mapToInt(it -> it).toArray();
  }

  private static Verdict check(Graph graph, int bound, int[] witnesses, String steps) {
    return CertificateChecker.check(
        graph, Certificate.branching(bound, witnesses, steps), Budget.unlimited());
  }
}
