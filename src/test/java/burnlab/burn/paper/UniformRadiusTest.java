package burnlab.burn.paper;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.SmallGraphs;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UniformRadiusTest extends PaperContract {
  private static final double ALPHA = 2.3130352854993315;

  UniformRadiusTest() {
    super(new UniformRadius());
  }

  @Test
  void followsThePseudocode() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, 30);
      int g = 1 + seed % 5;
      int range = (int) (1.5 * 1.5 * ALPHA * g);
      Rng draws = Rng.stream(seed, g);
      assertThat(solve(graph, Map.of("g", "" + g, "epsilon", "0.5"), seed).centers())
          .isEqualTo(new Pseudocode(graph).withThresholds(() -> draws.nextInt(range + 1)));
    }
  }

  /** Lemma 6.4, on three graphs that burn in g steps. */
  @Test
  void usesAlphaGCentersOnAverageAtMost() {
    int g = 30;
    Graph forest = Generators.pathForest(IntStream.range(0, g).map(r -> 2 * r + 1).toArray());
    for (Graph graph : List.of(Generators.path(g * g), forest, Generators.spider(40, g - 1))) {
      double mean =
          IntStream.range(0, 100)
              .map(seed -> solveFor(graph, g, seed).centers().size())
              .average()
              .orElseThrow();
      assertThat(mean).isBetween(2.0, ALPHA * g);
    }
  }
}
