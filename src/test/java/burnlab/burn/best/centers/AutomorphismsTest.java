package burnlab.burn.best.centers;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.SymmetricGraphs;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutomorphismsTest {
  @Test
  void findsTheOrbitsOfSmallGraphsAndOfAVertexsStabiliser() {
    int symmetric = 0;
    for (int seed = 0; seed < 600; seed++) {
      Graph graph = SymmetricGraphs.random(seed, 12);
      long[][] distances = BruteForce.distances(graph);
      int n = graph.vertexCount();
      for (int[] fixed : new int[][] {{}, {seed % n}}) {
        Orbits orbits = orbits(graph, fixed);
        for (int u = 0; u < n; u++) {
          for (int v = 0; v < u; v++) {
            int[] image = new int[n];
            Arrays.fill(image, -1);
            boolean moved = u != seed % n && v != seed % n;
            Arrays.stream(fixed).forEach(vertex -> image[vertex] = vertex);
            image[u] = v;
            boolean expected = (fixed.length == 0 || moved) && extend(graph, distances, image, 0);
            assertThat(orbits.lowest(u) == orbits.lowest(v))
                .as("seed %d", seed)
                .isEqualTo(expected);
            symmetric += expected ? 1 : 0;
          }
        }
      }
    }
    assertThat(symmetric).isGreaterThan(1000);
  }

  /** The stabiliser of a square torus's vertex has eight elements, and leaves an octant. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theOrderOfTheVerticesPlaysNoPart(int seed) {
    Graph torus = SymmetricGraphs.torus(30, 30, seed);
    assertThat(IntStream.range(0, 900).map(orbits(torus)::lowest).distinct()).hasSize(1);
    assertThat(IntStream.range(0, 900).map(orbits(torus, 7)::lowest).distinct())
        .hasSize(16 * 17 / 2);
  }

  private static Orbits orbits(Graph graph, int... fixed) {
    Orbits orbits = new Orbits(graph.vertexCount());
    new Automorphisms(graph, new long[graph.vertexCount()])
        .fixing(fixed, Budget.unlimited())
        .forEach(orbits::add);
    return orbits;
  }

  /** Whether the images, where they are not -1, belong to an automorphism. */
  private static boolean extend(Graph graph, long[][] distances, int[] image, int vertex) {
    if (vertex == image.length) {
      return true;
    }
    int given = image[vertex];
    for (int to = 0; to < image.length; to++) {
      int candidate = to;
      image[vertex] = to;
      if ((given < 0 || given == to)
          && graph.degree(vertex) == graph.degree(to)
          && IntStream.range(0, image.length)
              .filter(u -> u != vertex && image[u] >= 0)
              .allMatch(
                  u ->
                      image[u] != candidate
                          && distances[u][vertex] == distances[image[u]][candidate]
                          && length(graph, u, vertex) == length(graph, image[u], candidate))
          && extend(graph, distances, image, vertex + 1)) {
        return true;
      }
    }
    image[vertex] = given;
    return false;
  }

  private static long length(Graph graph, int u, int v) {
    return IntStream.range(graph.firstArc(u), graph.endArc(u))
        .filter(arc -> graph.target(arc) == v)
        .mapToLong(graph::length)
        .findAny()
        .orElse(-1);
  }
}
