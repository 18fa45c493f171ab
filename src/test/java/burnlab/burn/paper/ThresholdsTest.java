package burnlab.burn.paper;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Cases;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.graph.Graph;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ThresholdsTest extends PaperContract {
  ThresholdsTest() {
    super(new Thresholds());
  }

  @ParameterizedTest
  @MethodSource("burnlab.burn.Cases#all")
  void placesTheExpectedCenters(Cases.Case each) {
    assertThat(solveFor(each.graph(), each.burningNumber(), 0).centers())
        .isEqualTo(each.centers("thresholdsCenters"));
  }

  @Test
  void followsThePseudocodeAlsoWhereItFails() {
    int failures = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, 30);
      int g = 1 + seed % 5;
      int z = 1 + seed / 5 % 6;
      Result result = solve(graph, Map.of("g", "" + g, "z", "" + z), 0);
      assertThat(result.centers()).isEqualTo(new Pseudocode(graph).overAllSequences(g, z));
      failures += result.schedule() == null ? 1 : 0;
    }
    assertThat(failures).isBetween(GRAPHS / 10, GRAPHS - GRAPHS / 10);
  }

  @Test
  void succeedsFromBOnWithinItsRatio() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, MAX_VERTICES);
      int b = BruteForce.burningNumber(graph);
      int g = b + seed % 2;
      int z = 1 + seed / 2 % 4;
      assertThat(solve(graph, Map.of("g", "" + g, "z", "" + z), 0).length() * z)
          .isLessThanOrEqualTo((2 * z + 1) * g);
      assertThat(solve(graph, Map.of("z", "" + z), 0).length() * z)
          .isLessThanOrEqualTo((2 * z + 1) * b);
    }
  }
}
