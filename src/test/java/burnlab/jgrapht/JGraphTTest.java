package burnlab.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import burnlab.burn.BruteForce;
import burnlab.burn.SmallGraphs;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.exact.DecimalGraph;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class JGraphTTest {
  private static final Duration AMPLE = Duration.ofHours(1);

  /** All print alike. */
  private record Town(int number) {
    @Override
    public String toString() {
      return "town";
    }
  }

  @Test
  void answersInTheCallersOwnVertices() {
    Graph<Town, DefaultEdge> path = new SimpleGraph<>(DefaultEdge.class);
    for (int number : new int[] {4, 7, 1, 0, 6, 2, 5, 3}) {
      Graphs.addEdgeWithVertices(path, new Town(number), new Town(number + 1));
    }
    Burning<Town> burning = JGraphT.solve(path, AMPLE);

    assertThat(burning.upperBound()).hasValue(3);
    assertThat(burning.lowerBound()).isEqualTo(3);
    assertThat(burning.optimal()).isTrue();
    var distances = new FloydWarshallShortestPaths<>(path);
    List<Town> schedule = burning.schedule();
    assertThat(path.vertexSet())
        .allMatch(
            town ->
                schedule.stream()
                    .anyMatch(it -> distances.getPathWeight(it, town) <= 2 - schedule.indexOf(it)));
    int[] witnesses =
        burning.witnesses().stream().mapToInt(List.copyOf(path.vertexSet())::indexOf).toArray();
    assertThat(BruteForce.stepsToBurn(burning.graph(), witnesses)).isEqualTo(3);
  }

  @Test
  void aRoundTripKeepsTheBurningNumber() {
    for (int seed = 0; seed < 200; seed++) {
      burnlab.graph.Graph graph = SmallGraphs.random(seed, 10);
      Graph<String, DefaultWeightedEdge> copy = JGraphT.fromBurnlab(graph);
      assertThat(copy.edgeSet()).hasSize(graph.edgeCount());
      assertThat(copy.getType().isWeighted()).isEqualTo(graph.weighted());
      assertThat(JGraphT.solve(copy, AMPLE).upperBound())
          .as("seed %d", seed)
          .hasValue(BruteForce.burningNumber(graph));
    }
  }

  @Test
  void weightsAddUpAsDecimals() {
    // As doubles, the three add up to more than 1 from the middle outwards.
    Graph<Integer, DefaultWeightedEdge> spider =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int leg = 10; leg <= 30; leg += 10) {
      Graphs.addEdgeWithVertices(spider, 0, leg, 0.33);
      Graphs.addEdgeWithVertices(spider, leg, leg + 1, 0.56);
      Graphs.addEdgeWithVertices(spider, leg + 1, leg + 2, 0.11);
    }
    assertThat(JGraphT.solve(spider, AMPLE).schedule()).hasSize(2).startsWith(0);
  }

  /** On some of these, the steps that the solver logs fit only its rounded lengths. */
  @Test
  void solvesTreesWhoseDistancesMissAWholeStepByAHair() {
    for (int seed = 0; seed < 2000; seed++) {
      DecimalGraph tree = DecimalGraph.treeWithTies(seed, 60);
      int n = tree.graph().vertexCount();
      Burning<String> burning = JGraphT.solve(JGraphT.fromBurnlab(tree.graph()), AMPLE);

      int[] schedule =
          burning.schedule().stream().mapToInt(tree.graph().labels()::indexOf).toArray();
      assertThat(IntStream.range(0, n).filter(v -> tree.step(schedule, v) == 0))
          .as("unburned, seed %d", seed)
          .isEmpty();
      assertThat(burning.upperBound()).as("seed %d", seed).hasValue(schedule.length);
      // docs/proofs.md allows a gap of one step on such lengths, if the notes explain it.
      if (!burning.optimal()) {
        assertThat(burning.lowerBound()).as("seed %d", seed).isEqualTo(schedule.length - 1);
        assertThat(burning.result().notes())
            .as("seed %d", seed)
            .anyMatch(note -> note.contains("rounding error"));
      }
      if (n <= 35) {
        assertThat(tree.burningNumber())
            .as("seed %d", seed)
            .isBetween(burning.lowerBound(), schedule.length);
      }
    }
  }

  @Test
  void ignoresDirectionAndLoopsAndKeepsTheShortestEdge() {
    Graph<String, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    Graphs.addEdgeWithVertices(graph, "a", "b", 5);
    Graphs.addEdgeWithVertices(graph, "b", "a", 0.25);
    Graphs.addEdgeWithVertices(graph, "a", "a", 1);
    Graph<String, DefaultWeightedEdge> simple = JGraphT.fromBurnlab(JGraphT.toBurnlab(graph));
    assertThat(simple.edgeSet()).hasSize(1);
    assertThat(simple.getEdgeWeight(simple.getEdge("a", "b"))).isEqualTo(0.25);
  }

  @Test
  void namesWhatItRefuses() {
    Graph<String, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JGraphT.solve(graph, AMPLE))
        .withMessageContaining("at least one vertex");
    DefaultWeightedEdge edge = Graphs.addEdgeWithVertices(graph, "a", "b", 1);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> JGraphT.solve(graph, Catalogue.byId("reduce-lengths"), Map.of(), 1, AMPLE))
        .withMessageContaining("dominating set");
    for (double weight : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      graph.setEdgeWeight(edge, weight);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> JGraphT.solve(graph, AMPLE))
          .withMessageContaining("from a to b weighs " + weight);
    }
  }
}
