package burnlab.burn.paper;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.SmallGraphs;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TwoClassTest extends PaperContract {
  TwoClassTest() {
    super(new TwoClass());
  }

  @Test
  void followsThePseudocode() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, 30);
      int g = 1 + seed % 5;
      Rng coin = Rng.stream(seed, g);
      assertThat(solveFor(graph, g, seed).centers())
          .isEqualTo(new Pseudocode(graph).withThresholds(() -> (1 + coin.nextInt(2)) * (g - 1)));
    }
  }

  @Test
  void theSearchGivesWhatTheFirstSuccessfulGuessGivesAlone() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, 30);
      int g = 1;
      while (solveFor(graph, g, seed).length() > 2.75 * g) {
        g++;
      }
      assertThat(solve(graph, Map.of(), seed).centers())
          .isEqualTo(solveFor(graph, g, seed).centers());
    }
  }
}
