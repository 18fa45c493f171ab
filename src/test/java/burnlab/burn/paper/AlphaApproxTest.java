package burnlab.burn.paper;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Center;
import burnlab.burn.Guess;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AlphaApproxTest extends PaperContract {
  AlphaApproxTest() {
    super(new AlphaApprox());
  }

  @Test
  void asPrintedItIsAlgorithmTwoUpToNOverAlphaAndThenTrivial() {
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = SmallGraphs.random(seed, MAX_VERTICES);
      int n = graph.vertexCount();
      List<Center> expected =
          IntStream.rangeClosed(1, (int) (n / UniformRadius.ALPHA))
              .mapToObj(g -> new Pseudocode(graph).overAllSequences(g, 4))
              .filter(found -> !found.isEmpty())
              .findFirst()
              .orElse(IntStream.range(0, n).mapToObj(v -> new Center(v, v)).toList());
      Result result = solve(graph, Map.of("cutoff", "paper"), seed);
      assertThat(result.centers()).isEqualTo(expected);
      assertThat((double) result.length())
          .isLessThanOrEqualTo(result.guarantee() * BruteForce.burningNumber(graph));
    }
  }

  @Test
  void aboveTheCutoffItAcceptsOnlyShortSchedules() {
    Result result = solve(Generators.path(2500), Map.of("cutoff", "3"), 7);
    Guess last = result.guesses().get(result.guesses().size() - 1);
    assertThat(result.guesses()).filteredOn(Guess::accepted).containsExactly(last);
    assertThat(result.length()).isEqualTo(last.length()).isLessThan((int) (2.414 * last.g()));
  }

  @Test
  void saysWhenTheTheoremDoesNotApply() {
    Graph path = Generators.path(9);
    assertThat(new AlphaApprox().guaranteeFor(solve(path, Map.of(), 1)).orElseThrow().note())
        .contains("Theorem 6.9");
    assertThat(solve(path, Map.of("cutoff", "paper"), 1).notes()).isEmpty();
  }
}
