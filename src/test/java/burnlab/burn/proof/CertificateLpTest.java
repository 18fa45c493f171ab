package burnlab.burn.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Needs;
import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Cases;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.SmallGraphs;
import burnlab.burn.best.Best;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CertificateLpTest {
  private static final String INFEASIBLE = "HAS NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION";

  @TempDir Path folder;

  @BeforeEach
  void needsGlpk() {
    Needs.program("glpsol");
  }

  @ParameterizedTest
  @MethodSource("burnlab.burn.Cases#all")
  void glpkFindsTheProgramInfeasible(Cases.Case known) throws Exception {
    Findings findings = new Findings();
    new Best()
        .run(known.graph(), Params.parse(List.of(), Map.of()), 1, Budget.unlimited(), findings);
    assertThat(glpsol(known.graph(), findings.certificate())).containsPattern(INFEASIBLE);
  }

  @Test
  void glpkSolvesTheProgramOfAFalseClaim() throws Exception {
    Certificate tooHigh = Certificate.of(4, IntStream.range(0, 9).toArray());
    assertThat(glpsol(Generators.path(9), tooHigh)).contains("INTEGER OPTIMAL SOLUTION FOUND");
  }

  @Test
  void theProgramIsFeasibleExactlyWhereBruteForceFindsASchedule() throws Exception {
    for (int seed = 0; seed < 80; seed++) {
      Graph graph = SmallGraphs.random(seed, 16);
      int[] some = IntStream.range(0, graph.vertexCount()).filter(v -> v % 4 != 1).toArray();
      int steps = BruteForce.stepsToBurn(graph, some);
      assertThat(glpsol(graph, Certificate.of(steps, some))).containsPattern(INFEASIBLE);
      if (steps < some.length) {
        assertThat(glpsol(graph, Certificate.of(steps + 1, some))).contains("INTEGER OPTIMAL");
      }
    }
  }

  @Test
  void aHugeCertificateIsWrittenAsItsCount() throws Exception {
    Certificate all = Certificate.of(100, IntStream.range(0, 10_000).toArray());
    assertThat(glpsol(Generators.path(10_000), all)).containsPattern(INFEASIBLE);
    assertThat(folder.resolve("proof.lp")).content().contains("w_98 <= 197", ">= 10000");
  }

  private String glpsol(Graph graph, Certificate certificate) throws Exception {
    Path file = folder.resolve("proof.lp");
    try (Writer out = Files.newBufferedWriter(file)) {
      CertificateLp.write(graph, certificate, out, Budget.unlimited());
    }
    Process solver = new ProcessBuilder("glpsol", "--tmlim", "20", "--lp", file.toString()).start();
    return new String(solver.getInputStream().readAllBytes(), UTF_8);
  }
}
