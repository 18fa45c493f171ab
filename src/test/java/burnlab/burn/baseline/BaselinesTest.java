package burnlab.burn.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Algorithm;
import burnlab.burn.BruteForce;
import burnlab.burn.Burner;
import burnlab.burn.Center;
import burnlab.burn.Guess;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Both baselines against their textbook forms, which use a distance matrix. */
class BaselinesTest {
  @Test
  void farthestFirstMatchesThePlainVersion() {
    for (int seed = 0; seed < 1000; seed++) {
      Graph graph = SmallGraphs.random(seed, 70);
      assertThat(solve(graph, new FarthestFirst()).centers())
          .as("seed " + seed)
          .isEqualTo(plainFarthestFirst(graph));
    }
  }

  @Test
  void farthestFirstKeepsItsGuarantee() {
    for (int seed = 0; seed < 500; seed++) {
      Graph graph = SmallGraphs.random(seed, 18);
      int b = BruteForce.burningNumber(graph);
      Result result = solve(graph, new FarthestFirst());
      assertThat(result.length()).as("seed " + seed).isBetween(b, 3 * b - 2);
      assertThat(result.lowerBound()).as("seed " + seed).isLessThanOrEqualTo(b);
    }
  }

  @Test
  void greedyMatchesThePlainVersionForEveryGuess() {
    for (int seed = 0; seed < 600; seed++) {
      Graph graph = SmallGraphs.random(seed, 40);
      Result result = solve(graph, new Greedy());
      List<Center> expected = plainFarthestFirst(graph);
      for (Guess guess : result.guesses()) {
        List<Center> plain = plainGreedy(graph, guess.g());
        assertThat(guess.accepted()).as("seed " + seed).isEqualTo(BruteForce.burns(graph, plain));
        expected = guess.accepted() ? plain : expected;
      }
      int last = expected.size() - 1;
      assertThat(result.centers()).as("seed " + seed).hasSameSizeAs(expected);
      assertThat(result.centers().subList(0, last)).isEqualTo(expected.subList(0, last));
    }
  }

  @Test
  void greedyReachesThePublishedLengthsOnGrids() {
    assertThat(solve(Generators.grid(10, 10), new Greedy()).length()).isEqualTo(7);
    assertThat(solve(Generators.grid(30, 30), new Greedy()).length()).isEqualTo(13);
  }

  private static List<Center> plainFarthestFirst(Graph graph) {
    long[][] distances = BruteForce.distances(graph);
    long[] nearest = new long[graph.vertexCount()];
    Arrays.fill(nearest, Graph.FAR);
    List<Center> centers = new ArrayList<>();
    while (unburned(graph, distances, centers).length > 0) {
      int farthest = 0;
      for (int v = 0; v < nearest.length; v++) {
        farthest = nearest[v] > nearest[farthest] ? v : farthest;
      }
      long[] fromSource = distances[farthest];
      Arrays.setAll(nearest, v -> Math.min(nearest[v], fromSource[v]));
      centers.replaceAll(ball -> new Center(ball.vertex(), ball.radius() + 1));
      centers.add(new Center(farthest, 0));
    }
    return centers;
  }

  private static List<Center> plainGreedy(Graph graph, int g) {
    long[][] distances = BruteForce.distances(graph);
    List<Center> centers = new ArrayList<>();
    int[] left = unburned(graph, distances, centers);
    for (int radius = g - 1; radius >= 0 && left.length > 0; radius--) {
      int best = 0;
      int most = -1;
      for (int center = 0; center < distances.length; center++) {
        int gain = 0;
        for (int v : left) {
          gain += distances[center][v] <= graph.reach(radius) ? 1 : 0;
        }
        best = gain > most ? center : best;
        most = Math.max(most, gain);
      }
      centers.add(new Center(best, radius));
      left = unburned(graph, distances, centers);
    }
    return centers;
  }

  private static int[] unburned(Graph graph, long[][] distances, List<Center> centers) {
    return IntStream.range(0, distances.length)
        .filter(
            v -> centers.stream().allMatch(c -> distances[c.vertex()][v] > graph.reach(c.radius())))
        .toArray();
  }

  private static Result solve(Graph graph, Algorithm algorithm) {
    return Burner.solve(graph, algorithm, Map.of(), 1, Duration.ofHours(1));
  }
}
