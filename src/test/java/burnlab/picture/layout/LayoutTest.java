package burnlab.picture.layout;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.graph.Coordinates;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  @ParameterizedTest
  @CsvSource({"2,3", "3,3", "2,60", "3,200", "10,10", "7,31", "40,40", "60,110"})
  void aShuffledGridWithoutCoordinatesComesOutAsALandscapeGrid(int rows, int columns) {
    Graph graph = shuffled(Generators.grid(rows, columns));
    Coordinates at = Layout.of(graph);
    assertThat(IntStream.range(0, at.size()).mapToObj(at::x).distinct()).hasSize(columns);
    assertThat(IntStream.range(0, at.size()).mapToObj(at::y).distinct()).hasSize(rows);
    assertThat(edgeLengths(graph, at).getMax()).isEqualTo(1);
  }

  @Test
  void noTwoVerticesCoverEachOther() {
    List<Graph> graphs =
        new ArrayList<>(
            List.of(
                Generators.path(1),
                Generators.cycle(3),
                Generators.spider(40, 1),
                Generators.pathForest(1, 1, 2, 90, 5),
                Generators.gnp(12, 1, 1),
                Generators.randomTree(300, 1),
                Generators.gnp(300, 0.004, 1),
                Generators.preferentialAttachment(300, 1, 1)));
    Generators.names().forEach(name -> graphs.add(shuffled(Generators.named(name))));
    IntStream.range(1, 60).forEach(n -> graphs.add(Generators.gnp(n, 0.08, n)));
    for (Graph graph : graphs) {
      assertThat(allDistances(Layout.of(graph)).getMin()).isGreaterThan(0.25);
    }
  }

  @Test
  void neighboursLieMuchCloserThanOtherPairs() {
    for (Graph graph :
        List.of(
            shuffled(Generators.geometric(400, 0.1, 1)),
            Generators.preferentialAttachment(400, 1, 1))) {
      Coordinates at = Layout.of(graph);
      assertThat(edgeLengths(graph, at).getAverage()).isLessThan(allDistances(at).getAverage() / 5);
    }
  }

  /** The fingerprint holds on every JDK. Update it only when the layout is changed on purpose. */
  @Test
  void isTheSameOnEveryVisit() {
    List<Float> all = new ArrayList<>();
    for (Graph graph :
        List.of(Generators.named("karate"), Generators.preferentialAttachment(200, 2, 1))) {
      Coordinates at = Layout.of(graph);
      IntStream.range(0, at.size()).forEach(v -> all.addAll(List.of(at.x(v), at.y(v))));
    }
    assertThat(all.hashCode()).isEqualTo(-1139471962);
  }

  @Test
  void usesOwnCoordinatesUnlessTheyMakeNoPicture() {
    Graph grid = Generators.grid(1, 3);
    assertThat(Layout.of(grid)).isSameAs(grid.coordinates());
    for (float[] xs : List.of(new float[3], new float[] {0, 1, Float.NaN})) {
      Graph graph = grid.withCoordinates(new Coordinates(xs, new float[3]));
      assertThat(allDistances(Layout.of(graph)).getMin()).isEqualTo(1);
    }
  }

  @Test
  void placesADenseGraphFromASampleOfItsEdges() {
    assertThat(allDistances(Layout.of(Generators.gnp(520, 0.9, 1))).getMin()).isPositive();
  }

  @Test
  void aLargeMeshOrTreeKeepsNeighboursClose() {
    for (Graph graph :
        List.of(
            Generators.geometric(8000, 0.016, 1),
            Generators.randomTree(8000, 1),
            Generators.path(8000),
            Generators.cycle(8000))) {
      Graph bare = shuffled(graph);
      Coordinates at = Layout.of(bare);
      double apart =
          IntStream.range(1, 8000).mapToDouble(v -> distance(at, v - 1, v)).average().orElseThrow();
      assertThat(edgeLengths(bare, at).getAverage()).isBetween(1e-9, apart / 15);
    }
  }

  @Test
  void aLargeSmallWorldGetsNoLayout() {
    assertThat(Layout.of(Generators.preferentialAttachment(6000, 3, 1))).isNull();
    assertThat(Layout.of(Generators.gnp(6000, 0.001, 1))).isNull();
    assertThat(Layout.of(Generators.gnp(6000, 0, 1))).isNotNull();
  }

  private static Graph shuffled(Graph graph) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, graph.vertexCount()).boxed().toList());
    Collections.shuffle(order, new Random(1));
    GraphBuilder builder = new GraphBuilder();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        builder.addEdge(order.get(v), order.get(graph.target(arc)));
      }
    }
    return builder.build(Labels.numbered(1, graph.vertexCount()));
  }

  private static DoubleSummaryStatistics edgeLengths(Graph graph, Coordinates at) {
    return IntStream.range(0, at.size())
        .boxed()
        .flatMapToDouble(
            v ->
                IntStream.range(graph.firstArc(v), graph.endArc(v))
                    .mapToDouble(arc -> distance(at, v, graph.target(arc))))
        .summaryStatistics();
  }

  private static DoubleSummaryStatistics allDistances(Coordinates at) {
    return IntStream.range(0, at.size())
        .boxed()
        .flatMapToDouble(v -> IntStream.range(0, v).mapToDouble(u -> distance(at, u, v)))
        .summaryStatistics();
  }

  private static double distance(Coordinates at, int u, int v) {
    double distance = Math.hypot(at.x(u) - at.x(v), at.y(u) - at.y(v));
    return Double.isFinite(distance) ? distance : -1;
  }
}
