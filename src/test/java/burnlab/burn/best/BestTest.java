package burnlab.burn.best;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Cases;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.SmallGraphs;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.graph.Graph;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BestTest {
  @ParameterizedTest
  @MethodSource("burnlab.burn.Cases#all")
  void provesTheKnownBurningNumber(Cases.Case known) {
    assertProves(known.graph(), known.burningNumber(), known.name());
  }

  @Test
  void agreesWithBruteForce() {
    for (int seed = 0; seed < 4000; seed++) {
      Graph graph = SmallGraphs.random(seed, 22);
      assertProves(graph, BruteForce.burningNumber(graph), "seed " + seed);
    }
  }

  private static void assertProves(Graph graph, int burningNumber, String name) {
    Findings findings = new Findings();
    Best best = new Best();
    best.run(
        graph,
        Params.parse(best.parameters(), Map.of()),
        1,
        Budget.of(Duration.ofSeconds(5)),
        findings);
    assertThat(findings.length()).as(name).isEqualTo(burningNumber);
    assertThat(findings.lowerBound()).as(name).isEqualTo(burningNumber);
    assertThat(BruteForce.burns(graph, findings.centers())).as(name).isTrue();
    assertThat(CertificateChecker.check(graph, findings.certificate(), Budget.unlimited()).status())
        .as(name)
        .isEqualTo(Verdict.Status.ACCEPTED);
  }
}
