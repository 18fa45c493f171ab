package burnlab.burn.search;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.SmallGraphs;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The searches against a distance matrix. */
class SearchesTest {
  private final Budget budget = Budget.unlimited();

  @Test
  void ballsAndShellsHoldTheVerticesAtTheirDistances() {
    for (int seed = 0; seed < 400; seed++) {
      Graph graph = SmallGraphs.random(seed, 50);
      long[][] distances = BruteForce.distances(graph);
      RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
      BallSearch search = new BallSearch(renumbered);
      Rng rng = new Rng(seed);
      for (int center = 0; center < renumbered.size(); center++) {
        long[] from = distances[renumbered.original(center)];
        int outer = rng.nextInt(9);
        int inner = rng.nextInt(outer + 1) - 1;
        int radius = rng.nextInt(outer + 1);
        search.search(center, outer, budget);
        Ball ball = search.keep();
        Shell shell = search.shell(inner, outer);
        long near = inner < 0 ? -1 : graph.reach(inner);
        assertThat(originals(renumbered, IntStream.range(0, ball.within(radius)).map(ball::vertex)))
            .isEqualTo(between(from, -1, graph.reach(radius)));
        assertThat(
                originals(renumbered, IntStream.range(0, shell.within(radius)).map(shell::vertex)))
            .isEqualTo(between(from, near, graph.reach(radius)));
      }
    }
  }

  @Test
  void fireArrivesFromTheEarliestSource() {
    for (int seed = 0; seed < 400; seed++) {
      Graph graph = SmallGraphs.random(seed, 80);
      long[][] distances = BruteForce.distances(graph);
      RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
      Rng rng = new Rng(seed);
      long[] expected = new long[renumbered.size()];
      long horizon = graph.reach(rng.nextInt(12));
      Arrays.fill(expected, horizon);
      ArrivalTimes fire = new ArrivalTimes(renumbered);
      fire.reset(horizon, budget);
      for (int lit = 0; lit < 4; lit++) {
        int source = rng.nextInt(renumbered.size());
        long start = -graph.reach(rng.nextInt(5));
        fire.light(renumbered.renumbered(source), start, budget);
        Arrays.setAll(expected, v -> Math.min(expected[v], start + distances[source][v]));
        assertThat(
                IntStream.range(0, expected.length)
                    .map(renumbered::renumbered)
                    .mapToLong(fire::time)
                    .toArray())
            .as("seed " + seed)
            .isEqualTo(expected);
      }
    }
  }

  private static int[] originals(RenumberedGraph renumbered, IntStream vertices) {
    return vertices.map(renumbered::original).sorted().toArray();
  }

  private static int[] between(long[] distances, long beyond, long within) {
    return IntStream.range(0, distances.length)
        .filter(v -> distances[v] > beyond && distances[v] <= within)
        .toArray();
  }
}
