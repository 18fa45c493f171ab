package burnlab.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Result;
import burnlab.burn.catalogue.Catalogue;
import burnlab.format.Limits;
import burnlab.graph.Components;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.GraphCodec;
import burnlab.graph.Labels;
import burnlab.graph.Rng;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.isomorphism.VF2GraphIsomorphismInspector;
import org.jgrapht.generate.ComplementGraphGenerator;
import org.jgrapht.generate.GeneralizedPetersenGraphGenerator;
import org.jgrapht.generate.GraphGenerator;
import org.jgrapht.generate.RandomRegularGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;

/** The families against their definitions and their published burning numbers. */
class GeneratedFamiliesTest {
  private static final Limits LIMITS = Limits.defaults();

  @Test
  void hypercubesBurnInHalfTheirDimensionPlusOne() {
    assertThat(
            graphs("hypercube", "dimension=0..7").stream()
                .map(GeneratedFamiliesTest::burningNumber))
        .containsExactly(1, 2, 2, 3, 3, 4, 4, 5);
  }

  @Test
  void pathsAndCyclesBurnInTheSquareRoot() {
    for (Graph graph :
        Stream.of(
                graphs("path", "n=1..26"),
                graphs("cycle", "n=3..26"),
                graphs("circulant", "n=3..26", "jumps=1"))
            .flatMap(List::stream)
            .toList()) {
      assertThat(burningNumber(graph)).isEqualTo((int) Math.ceil(Math.sqrt(graph.vertexCount())));
    }
  }

  @Test
  void aThetaOnQSquaredPlusRVerticesBurnsInQOrOneMore() {
    for (Graph theta :
        Stream.of(graphs("theta", "a=1,4", "b=2..7", "c=3,9,20"), graphs("random-theta", "n=5..50"))
            .flatMap(List::stream)
            .toList()) {
      int q = (int) Math.sqrt(theta.vertexCount() - 1);
      assertThat(degrees(theta)).isEqualTo(Map.of(2, theta.vertexCount() - 2L, 3, 2L));
      assertThat(burningNumber(theta)).isBetween(q, q + 1);
    }
  }

  @Test
  void algorithmOneTakesThreeTimesAsLongOnItsWorstCase() {
    for (int b = 2; b <= 8; b++) {
      Graph stars = graph("worst-case", "b=" + b);
      assertThat(burningNumber(stars)).isEqualTo(b);
      assertThat(solve(stars, "three-approx").length()).isEqualTo(3 * b - 2);
    }
  }

  @Test
  void familiesMeetWhereTheyShould() {
    assertIsomorphic(graph("torus", "rows=4", "columns=4"), graph("hypercube", "dimension=4"));
    assertIsomorphic(graph("torus", "rows=3", "columns=3"), graph("hamming", "dimension=2", "q=3"));
    assertIsomorphic(
        graph("torus", "rows=3", "columns=5"), graph("circulant", "n=15", "jumps=3,5"));
    assertIsomorphic(
        graph("grid-3d", "rows=2", "columns=2", "layers=2"),
        graph("generalized-petersen", "n=4", "k=1"));
    assertIsomorphic(graph("grid-3d", "rows=3", "columns=1", "layers=4"), Generators.grid(3, 4));
    assertIsomorphic(graph("generalized-petersen", "n=5", "k=2"), Generators.named("petersen"));
    assertIsomorphic(graph("king", "rows=2", "columns=2"), graph("circulant", "n=4", "jumps=1..3"));
    assertIsomorphic(graph("spider", "legLengths=4 4 4"), Generators.spider(3, 4));
    assertIsomorphic(graph("spider", "legLengths=2+5"), Generators.path(8));
    assertIsomorphic(graph("caterpillar", "spine=2", "leaves=1"), Generators.path(4));
    assertThat(degrees(graph("king", "rows=4", "columns=5")))
        .isEqualTo(Map.of(3, 4L, 5, 10L, 8, 6L));
    assertThat(burningNumber(graph("path-forest", "orders=7,5,3,1"))).isEqualTo(4);
    assertThat(burningNumber(graph("path-forest", "orders=8,4,2,2"))).isEqualTo(5);
  }

  @Test
  void randomFamiliesHaveTheirShape() {
    for (int degree = 0; degree < 12; degree++) {
      assertThat(degrees(graph("random-regular", "n=12", "degree=" + degree)))
          .isEqualTo(Map.of(degree, 12L));
    }
    assertThat(degrees(graph("random-spider", "n=50", "legs=7")))
        .isEqualTo(Map.of(1, 7L, 2, 42L, 7, 1L));
    assertThat(Components.of(graph("random-path-forest", "n=50", "paths=9")).count()).isEqualTo(9);
    for (String tree : List.of("subdivided-tree", "random-caterpillar")) {
      assertThat(Components.of(graph(tree)).count()).isEqualTo(1);
      assertThat(graph(tree).edgeCount()).isEqualTo(graph(tree).vertexCount() - 1);
    }
  }

  @Test
  void compositionsAreEquallyLikely() {
    Rng rng = new Rng(1);
    Map<String, Long> seen =
        Stream.generate(() -> Arrays.toString(Compositions.random(5, 3, rng)))
            .limit(6000)
            .collect(Collectors.groupingBy(it -> it, Collectors.counting()));
    assertThat(seen)
        .hasSize(6)
        .allSatisfy((parts, times) -> assertThat(times).isBetween(900L, 1100L));
  }

  /** Papers cite graphs by seed, so neither we nor a new JGraphT may change what one means. */
  @Test
  void seedsKeepTheirMeaning() {
    assertThat(
            Stream.of(
                    "random-regular",
                    "random-theta",
                    "random-spider",
                    "random-caterpillar",
                    "random-path-forest",
                    "subdivided-tree")
                .map(id -> GraphCodec.fingerprint(graph(id)).substring(0, 8))
                .collect(Collectors.joining(" ")))
        .isEqualTo("dc09d964 0970179e 37f68a43 edf7b369 1839cd53 07100e03");
  }

  @Test
  void aSweepTakesEveryCombinationInOrder() {
    Sweep sweep = sweep("random-spider", "3, 1", "legs=2..3", "n=9, 7");
    assertThat(sweep.varied()).containsExactly("n", "legs", "seed");
    assertThat(sweep.name()).isEqualTo("Random spider, n = 9, 7, legs = 2..3, seed = 3, 1");
    assertThat(sweep.recipes().stream().map(it -> it.value("n") + it.value("legs") + it.seed()))
        .containsExactly("923", "921", "933", "931", "723", "721", "733", "731");
    assertThat(
            sweep("grid", "1..5", "rows=2..3", "columns=rows").recipes().stream().map(Recipe::name))
        .containsExactly("Grid 2 × 2", "Grid 3 × 3");
    assertThat(sweep("spider", "", "legLengths=1..3; 4, 4").recipes().stream().map(Recipe::name))
        .containsExactly("Spider, legs of 1, 2, 3", "Spider, legs of 4, 4");
  }

  @Test
  void aBadSweepNamesTheValuesAtFault() {
    assertThatThrownBy(() -> sweep("generalized-petersen", "", "n=5..9", "k=1..3"))
        .hasMessage("With n = 5, k = 3: k must be less than n/2.");
    assertThatThrownBy(() -> sweep("path", "", "n=1..999999999"))
        .hasMessageContaining("At most 100 graphs");
    assertThatThrownBy(() -> sweep("random-tree", "1..60", "n=4,5"))
        .hasMessageContaining("At most 100 graphs");
    assertThatThrownBy(() -> sweep("path", "", "n=8..2")).hasMessageContaining("8..2 is empty");
    assertThatThrownBy(() -> sweep("spider", "", "legLengths=3,0"))
        .hasMessageContaining("legLengths must be");
    assertThatThrownBy(() -> sweep("spider", "", "legz=3")).hasMessageContaining("legLengths");
    assertThatThrownBy(() -> sweep("grid", "", "rows=columns", "columns=rows"))
        .hasMessageContaining("not \"columns\"");
    assertThatThrownBy(() -> sweep("hamming", "", "dimension=30", "q=1000"))
        .hasMessageContaining("The limit is");
  }

  private static Sweep sweep(String id, String seeds, String... params) {
    Map<String, String> typed = new HashMap<>();
    Stream.of(params).map(it -> it.split("=", 2)).forEach(pair -> typed.put(pair[0], pair[1]));
    return Sweep.of(GeneratorCatalogue.byId(id), typed, seeds, LIMITS, 100);
  }

  private static List<Graph> graphs(String id, String... params) {
    return sweep(id, "1", params).recipes().stream()
        .map(it -> it.build(LIMITS, Budget.unlimited()))
        .toList();
  }

  private static Graph graph(String id, String... params) {
    return graphs(id, params).get(0);
  }

  private static Result solve(Graph graph, String algorithm) {
    return Burner.solve(graph, Catalogue.byId(algorithm), Map.of(), 1, Duration.ofMinutes(5));
  }

  private static int burningNumber(Graph graph) {
    Result result = solve(graph, "best");
    assertThat(result.optimal()).isTrue();
    return result.lowerBound();
  }

  private static Map<Integer, Long> degrees(Graph graph) {
    return IntStream.range(0, graph.vertexCount())
        .boxed()
        .collect(Collectors.groupingBy(graph::degree, Collectors.counting()));
  }

  private static void assertIsomorphic(Graph one, Graph other) {
    assertThat(new VF2GraphIsomorphismInspector<>(copy(one), copy(other)).isomorphismExists())
        .isTrue();
  }

  private static SimpleGraph<Integer, DefaultEdge> copy(Graph graph) {
    SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(copy::addVertex);
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        copy.addEdge(v, graph.target(arc));
      }
    }
    return copy;
  }

  /** 0.2.0 took these from JGraphT, and a seed must keep its graph. */
  @Test
  void regularAndPetersenGraphsAreJGraphTs() {
    Rng rng = new Rng(1);
    for (long seed = 0; seed < 200; seed++) {
      int n = 2 * (2 + rng.nextInt(seed % 10 == 0 ? 200 : 20));
      int degree = rng.nextInt(Math.min(n, 40));
      int sparser = Math.min(degree, n - 1 - degree);
      var drawn = jgrapht(new RandomRegularGraphGenerator<>(n, sparser, seed));
      assertSameEdges(
          "random-regular",
          Map.of("n", "" + n, "degree", "" + degree),
          seed,
          sparser == degree ? drawn : jgrapht(new ComplementGraphGenerator<>(drawn)));
      int k = 1 + rng.nextInt(n / 2 - 1);
      assertSameEdges(
          "generalized-petersen",
          Map.of("n", "" + n, "k", "" + k),
          0,
          jgrapht(new GeneralizedPetersenGraphGenerator<>(n, k)));
    }
  }

  private static SimpleGraph<Integer, DefaultEdge> jgrapht(
      GraphGenerator<Integer, DefaultEdge, ?> generator) {
    SimpleGraph<Integer, DefaultEdge> graph =
        new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), DefaultEdge::new, false);
    generator.generateGraph(graph);
    return graph;
  }

  private static void assertSameEdges(
      String id,
      Map<String, String> params,
      long seed,
      SimpleGraph<Integer, DefaultEdge> expected) {
    Generator generator = GeneratorCatalogue.byId(id);
    Graph graph =
        new Recipe(generator, generator.parse(params), seed)
            .build(Limits.defaults(), Budget.unlimited());
    GraphBuilder builder = new GraphBuilder();
    expected
        .edgeSet()
        .forEach(e -> builder.addEdge(expected.getEdgeSource(e), expected.getEdgeTarget(e)));
    assertThat(GraphCodec.fingerprint(graph))
        .as("%s %s", id, params)
        .isEqualTo(
            GraphCodec.fingerprint(builder.build(Labels.numbered(1, expected.vertexSet().size()))));
  }
}
