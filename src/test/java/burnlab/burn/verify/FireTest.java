package burnlab.burn.verify;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.SmallGraphs;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class FireTest {
  /** Lengths are in whole ticks, which doubles hold exactly at this size. */
  @Test
  void agreesWithJGraphTsShortestPaths() {
    int valid = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Graph graph = SmallGraphs.random(seed, 12);
      int n = graph.vertexCount();
      Rng rng = new Rng(seed);
      int[] schedule = IntStream.range(0, 1 + rng.nextInt(7)).map(i -> rng.nextInt(n)).toArray();
      var paths = new DijkstraShortestPath<>(copy(graph));
      Fire fire = Fire.of(graph, schedule);
      int[] steps = new int[n];
      for (int v = 0; v < n; v++) {
        double[] arrivals = new double[schedule.length];
        for (int i = 0; i < schedule.length; i++) {
          double ticks = paths.getPathWeight(schedule[i], v);
          arrivals[i] = i + 1 + Math.ceil(ticks / (double) graph.ticksPerStep());
        }
        double first = Arrays.stream(arrivals).min().orElseThrow();
        steps[v] = first <= schedule.length ? (int) first : 0;
        assertThat(fire.step(v)).as("seed %d", seed).isEqualTo(steps[v]);
        assertThat(fire.source(v) < 0 ? 0 : arrivals[fire.source(v)]).isEqualTo(steps[v]);
      }
      int[] unburned = IntStream.range(0, n).filter(v -> steps[v] == 0).toArray();
      assertThat(ScheduleVerifier.unburned(graph, schedule)).isEqualTo(unburned);
      valid += unburned.length == 0 ? 1 : 0;
    }
    assertThat(valid).isBetween(200, 1800);
  }

  @Test
  void countsWhatBurnsByEachStep() {
    assertThat(Fire.of(Generators.path(9), new int[] {2, 6, 8}).burnedByStep())
        .containsExactly(1, 4, 9);
  }

  @Test
  void namesTheVerticesThatASetDoesNotDominate() {
    assertThat(DominationVerifier.undominated(Generators.path(7), new int[] {1, 6}))
        .containsExactly(3, 4);
  }

  private static SimpleWeightedGraph<Integer, DefaultWeightedEdge> copy(Graph graph) {
    var copy = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    for (int v = 0; v < graph.vertexCount(); v++) {
      copy.addVertex(v);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.target(arc) < v) {
          copy.setEdgeWeight(copy.addEdge(v, graph.target(arc)), (double) graph.length(arc));
        }
      }
    }
    return copy;
  }
}
