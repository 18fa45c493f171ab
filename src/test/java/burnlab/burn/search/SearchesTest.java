package burnlab.burn.search;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.SmallGraphs;
import burnlab.burn.exact.ExactBalls;
import burnlab.graph.Components;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import burnlab.graph.Rng;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches against a distance matrix, and the numbering that they run on. */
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

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void clusteringKeepsEdgesComponentsAndDistances(boolean withLengths) {
    Graph mesh = gridAndSmallPieces();
    Graph graph =
        withLengths
            ? Generators.withRandomLengths(mesh, new BigDecimal("0.5"), new BigDecimal("3"), 1)
            : mesh;
    int n = graph.vertexCount();
    RenumberedGraph plain = new RenumberedGraph(graph, budget);
    RenumberedGraph renumbered = plain.clustered(budget);
    int[] all = IntStream.range(0, n).toArray();
    assertThat(Arrays.equals(renumbered.originals(all), plain.originals(all)))
        .as("numbered as before")
        .isFalse();
    assertThat(Arrays.stream(all).map(renumbered::original).map(renumbered::renumbered).toArray())
        .isEqualTo(all);

    Components components = Components.of(graph);
    assertThat(renumbered.componentCount()).isEqualTo(components.count());
    for (int c = 0; c < renumbered.componentCount(); c++) {
      IntStream range =
          IntStream.range(renumbered.componentStart(c), renumbered.componentStart(c + 1));
      assertThat(range.map(renumbered::original).map(components::containing).distinct()).hasSize(1);
    }
    for (int vertex = 0; vertex < n; vertex++) {
      int first = graph.firstArc(renumbered.original(vertex));
      assertThat(renumbered.degree(vertex)).isEqualTo(graph.degree(renumbered.original(vertex)));
      for (int i = 0; i < renumbered.degree(vertex); i++) {
        assertThat(renumbered.original(renumbered.neighbour(vertex, i)))
            .isEqualTo(graph.target(first + i));
        assertThat(renumbered.length(vertex, i)).isEqualTo(graph.length(first + i));
      }
    }

    // The checker's search runs on the graph as it was given.
    ExactBalls exact = new ExactBalls(graph);
    BallSearch search = new BallSearch(renumbered);
    for (int center : new int[] {0, 10, 12_345, 40_000, n - 1}) {
      exact.search(center, 200);
      search.search(renumbered.renumbered(center), 200, budget);
      Ball ball = search.keep();
      for (int radius = 0; radius <= 200; radius += 25) {
        assertThat(originals(renumbered, IntStream.range(0, ball.within(radius)).map(ball::vertex)))
            .isEqualTo(
                IntStream.range(0, exact.within(radius)).map(exact::vertex).sorted().toArray());
      }
    }
  }

  @Test
  void smallOrShallowGraphsAreNotClustered() {
    for (Graph graph :
        new Graph[] {Generators.grid(200, 200), Generators.completeTree(70_000, 2)}) {
      RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
      assertThat(renumbered.clustered(budget)).isSameAs(renumbered);
    }
  }

  /**
   * Two isolated vertices, ten paths of seven, and a grid large and deep enough to be clustered.
   */
  private static Graph gridAndSmallPieces() {
    int side = 260;
    int corner = 72;
    GraphBuilder builder = new GraphBuilder();
    IntStream.range(2, corner).filter(v -> v % 7 != 2).forEach(v -> builder.addEdge(v - 1, v));
    for (int cell = 0; cell < side * side; cell++) {
      if (cell % side > 0) {
        builder.addEdge(corner + cell - 1, corner + cell);
      }
      if (cell >= side) {
        builder.addEdge(corner + cell - side, corner + cell);
      }
    }
    return builder.build(Labels.numbered(1, corner + side * side));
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
