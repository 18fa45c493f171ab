package burnlab.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import burnlab.burn.Cases;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  @Test
  void fixedFamiliesHaveExactlyTheirEdges() {
    assertThat(edges(Generators.path(1))).isEmpty();
    assertThat(edges(Generators.path(3))).containsExactly("1-2", "2-3");
    assertThat(edges(Generators.cycle(4))).containsExactly("1-2", "1-4", "2-3", "3-4");
    assertThat(edges(Generators.grid(2, 3)))
        .containsExactly("1-2", "1-4", "2-3", "2-5", "3-6", "4-5", "5-6");
    assertThat(edges(Generators.spider(2, 2))).containsExactly("1-2", "1-4", "2-3", "4-5");
    assertThat(edges(Generators.completeTree(5, 3))).containsExactly("1-2", "1-3", "1-4", "2-5");
    assertThat(edges(Generators.pathForest(2, 1, 3))).containsExactly("1-2", "4-5", "5-6");
  }

  @Test
  void randomTreesAreUniformOverAllSixteenOnFourVertices() {
    Map<List<String>, Integer> counts = new HashMap<>();
    for (int seed = 0; seed < 3200; seed++) {
      counts.merge(edges(Generators.randomTree(4, seed)), 1, Integer::sum);
    }
    assertThat(counts).hasSize(16);
    assertThat(counts.values()).allSatisfy(count -> assertThat(count).isBetween(150, 250));
    for (int n = 1; n < 60; n++) {
      Graph tree = Generators.randomTree(n, n);
      assertThat(tree.edgeCount()).isEqualTo(n - 1);
      assertThat(Components.of(tree).count()).isOne();
    }
  }

  @Test
  void gnpFollowsItsProbabilityToTheExtremes() {
    assertThat(Generators.gnp(30, 0, 1).edgeCount()).isZero();
    assertThat(Generators.gnp(30, 1e-40, 1).edgeCount()).isZero();
    assertThat(Generators.gnp(30, 1, 1).edgeCount()).isEqualTo(435);
    assertThat(Generators.gnp(1001, 0.02, 1).edgeCount()).isBetween(9600, 10_400);
  }

  @Test
  void preferentialAttachmentGrowsHubsWithoutLosingEdges() {
    Graph graph = Generators.preferentialAttachment(10_000, 3, 1);
    assertThat(graph.edgeCount()).isEqualTo(3 * 10_000 - 6);
    assertThat(Components.of(graph).count()).isOne();
    assertThat(IntStream.range(0, 10_000).map(graph::degree).max().orElseThrow())
        .isGreaterThan(120);
  }

  @Test
  void rewiringMovesEdgesAndKeepsTheirNumber() {
    assertThat(edges(Generators.smallWorld(9, 1, 0, 1))).isEqualTo(edges(Generators.cycle(9)));
    assertThat(edges(Generators.smallWorld(9, 1, 1, 1))).isNotEqualTo(edges(Generators.cycle(9)));
    for (int n = 7; n < 40; n++) {
      assertThat(Generators.smallWorld(n, 3, 0.8, n).edgeCount()).isEqualTo(3 * n);
    }
  }

  @Test
  void geometricGraphsJoinExactlyTheNearPairs() {
    for (double radius : new double[] {0, 0.03, 0.1, 0.45, 1}) {
      Graph graph = Generators.geometric(150, radius, 7);
      Coordinates at = graph.coordinates();
      List<String> near = new ArrayList<>();
      for (int u = 0; u < 150; u++) {
        for (int v = u + 1; v < 150; v++) {
          if (Math.hypot(at.x(u) - at.x(v), at.y(u) - at.y(v)) <= radius) {
            near.add((u + 1) + "-" + (v + 1));
          }
        }
      }
      assertThat(edges(graph)).isEqualTo(near);
    }
  }

  @Test
  void randomLengthsCoverTheirRangeAndKeepTheShape() {
    Graph grid = Generators.grid(9, 9);
    Graph graph =
        Generators.withRandomLengths(grid, new BigDecimal("0.495"), new BigDecimal("0.529"), 3);
    assertThat(edges(graph)).isEqualTo(edges(grid));
    assertThat(graph.coordinates()).isSameAs(grid.coordinates());
    assertThat(
            IntStream.range(0, 2 * graph.edgeCount())
                .mapToObj(arc -> graph.decimalLength(arc).toString()))
        .containsOnly("0.5", "0.51", "0.52");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Generators.withRandomLengths(grid, BigDecimal.TEN, BigDecimal.ONE, 3))
        .withMessageContaining("cannot exceed");
  }

  @Test
  void everyNamedGraphIsConnectedAndNumberedTheSameEachTime() {
    for (String name : Generators.names()) {
      assertThat(Components.of(Generators.named(name)).count()).as(name).isOne();
      assertThat(edges(Generators.named(name))).isEqualTo(edges(Generators.named(name)));
    }
    assertThat(edges(Generators.named("karate"))).isEqualTo(edges(Cases.named("karate").graph()));
  }

  /** People cite seeds, so these fingerprints of the first release must never change. */
  @Test
  void aSeedKeepsItsMeaning() {
    List<Graph> graphs =
        List.of(
            Generators.randomTree(50, 1),
            Generators.gnp(50, 0.1, 1),
            Generators.preferentialAttachment(50, 2, 1),
            Generators.smallWorld(50, 2, 0.2, 1),
            Generators.geometric(50, 0.2, 1));
    assertThat(graphs.stream().map(GeneratorsTest::edges).toList().hashCode()).isEqualTo(574924358);
  }

  private static List<String> edges(Graph graph) {
    List<String> edges = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (v < graph.target(arc)) {
          edges.add(graph.label(v) + "-" + graph.label(graph.target(arc)));
        }
      }
    }
    return edges;
  }
}
