package burnlab.burn.paper;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Cases;
import burnlab.burn.SmallGraphs;
import burnlab.graph.Graph;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ThreeApproxTest extends PaperContract {
  ThreeApproxTest() {
    super(new ThreeApprox());
  }

  @ParameterizedTest
  @MethodSource("burnlab.burn.Cases#all")
  void placesTheExpectedCenters(Cases.Case each) {
    assertThat(solveFor(each.graph(), each.burningNumber(), 0).centers())
        .isEqualTo(each.centers("threeApproxCenters"));
  }

  @Test
  void followsThePseudocodeAndNeedsAtMostThreeBMinusTwo() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, MAX_VERTICES);
      int b = BruteForce.burningNumber(graph);
      int g = 1 + seed % (b + 1);
      assertThat(solveFor(graph, g, 0).centers())
          .isEqualTo(new Pseudocode(graph).withThresholds(() -> 2 * g - 2));
      assertThat(solveFor(graph, b, 0).length()).isLessThanOrEqualTo(3 * b - 2);
      assertThat(solve(graph, Map.of(), 0).length()).isLessThanOrEqualTo(3 * b - 2);
      assertThat(solve(graph, Map.of("search", "bisect"), 0).length())
          .isLessThanOrEqualTo(3 * b - 2);
    }
  }
}
