package burnlab.burn.best.cover;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.SmallGraphs;
import burnlab.burn.search.Ball;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Without the local search, which would find the covers that an unsound pruning loses. */
class BranchAndBoundTest {
  @Test
  void findsACoverExactlyWhereBruteForceDoes() {
    for (int seed = 0; seed < 2500; seed++) {
      Graph graph = SmallGraphs.random(seed, 20);
      int b = BruteForce.burningNumber(graph);
      assertThat(BruteForce.burns(graph, cover(graph, b))).as("seed " + seed).isTrue();
      if (b > 1) {
        assertThat(cover(graph, b - 1)).as("seed " + seed).isEmpty();
      }
    }
  }

  /** These leave no slack at all, so a bound that is off by a rounding error cuts them off. */
  @Test
  void findsPerfectCovers() {
    for (int b = 2; b <= 11; b++) {
      for (Graph graph : List.of(Generators.path(b * b), Generators.cycle(b * b))) {
        assertThat(BruteForce.burns(graph, cover(graph, b))).as("b = " + b).isTrue();
      }
    }
  }

  private static List<Center> cover(Graph graph, int length) {
    Budget budget = Budget.unlimited();
    RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
    BallSearch search = new BallSearch(renumbered);
    List<Ball> balls = new ArrayList<>();
    for (int vertex = 0; vertex < renumbered.size(); vertex++) {
      search.search(vertex, length - 1, budget);
      balls.add(search.keep());
    }
    BranchAndBound exact =
        new BranchAndBound(
            CoverProblem.of(renumbered.size(), renumbered::degree, balls, new int[length], budget));
    while (!exact.exhausted()) {
      int[] centers = exact.step(budget);
      if (centers != null) {
        return IntStream.range(0, length)
            .mapToObj(radius -> new Center(renumbered.original(centers[radius]), radius))
            .toList();
      }
    }
    return List.of();
  }
}
