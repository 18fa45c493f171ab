package burnlab.burn.best.lp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Needs;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.IntegerProgram;
import burnlab.burn.SmallGraphs;
import burnlab.burn.best.lp.FractionalSolution.Status;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinearRelaxationTest {
  @TempDir Path folder;

  @Test
  void reachesTheBoundOfGlpksRelaxationAndNoMore() throws Exception {
    Needs.program("glpsol");
    for (int seed = 0; seed < 120; seed++) {
      Graph graph = seeded(seed);
      int bound = relax(graph);
      assertThat(feasibleForGlpk(graph, bound)).as("seed " + seed).isTrue();
      if (bound > 1) {
        assertThat(feasibleForGlpk(graph, bound - 1)).as("seed " + seed).isFalse();
      }
    }
  }

  /** One vertex more than the balls can hold, in 10,000. */
  @Test
  void refutesAtAMarginOfAHundredthOfAPercent() {
    assertThat(relax(Generators.pathForest(5000, 3000, 2001))).isEqualTo(101);
  }

  /** The hub's ball holds far more than any other, so even weights prove little. */
  @Test
  void foldsASpiderToOneClassADepth() {
    Graph spider = Generators.spider(30, 30);
    assertThat(classes(spider)).isEqualTo(31);
    assertThat(relax(spider)).isEqualTo(31);
  }

  /** All vertices have two neighbours, but their balls differ. */
  @Test
  void doesNotFoldVerticesThatOnlyLookAlike() {
    GraphBuilder cycles = new GraphBuilder();
    for (int i = 0; i < 25; i++) {
      cycles.addEdge(i, i < 5 ? (i + 1) % 5 : 5 + (i - 4) % 20);
    }
    assertThat(classes(cycles.build(Labels.numbered(1, 25)))).isEqualTo(2);
  }

  private static int classes(Graph graph) {
    Budget budget = Budget.unlimited();
    RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
    return Quotient.of(renumbered, new BallSearch(renumbered), 30, budget).count();
  }

  private static Graph seeded(int seed) {
    return switch (seed % 6) {
      case 0 -> Generators.spider(3 + seed % 5, 4 + seed % 11);
      case 1 -> Generators.randomTree(40 + seed / 2, seed);
      case 2 -> Generators.gnp(60, 0.02, seed).withUniformLength(1 + seed % 4);
      case 3 -> Generators.grid(3 + seed % 5, 8 + seed % 7);
      default -> SmallGraphs.random(seed, 60);
    };
  }

  /** The bound at which the relaxation becomes feasible, with its proof checked. */
  private static int relax(Graph graph) {
    Budget budget = Budget.of(Duration.ofHours(1), 2_000_000_000L);
    Findings findings = new Findings();
    int maxLength = Math.min(graph.vertexCount(), 100);
    LinearRelaxation relaxation =
        new LinearRelaxation(new RenumberedGraph(graph, budget), maxLength, budget);
    do {
      relaxation.step(findings.lowerBound(), maxLength, findings, budget);
    } while (findings.lowerBound() <= maxLength
        && relaxation.solution().status(findings.lowerBound()) != Status.FEASIBLE);
    assertThat(CertificateChecker.check(graph, findings.certificate(), Budget.unlimited()).status())
        .isSameAs(Verdict.Status.ACCEPTED);
    return findings.lowerBound();
  }

  private boolean feasibleForGlpk(Graph graph, int length) throws Exception {
    Path file = folder.resolve("model.lp");
    IntegerProgram.write(graph, length, file);
    Process solver = new ProcessBuilder("glpsol", "--nomip", "--lp", file.toString()).start();
    String output = new String(solver.getInputStream().readAllBytes(), UTF_8);
    assertThat(output).containsPattern("OPTIMAL (LP )?SOLUTION FOUND|HAS NO (PRIMAL )?FEASIBLE");
    return output.contains("OPTIMAL");
  }
}
