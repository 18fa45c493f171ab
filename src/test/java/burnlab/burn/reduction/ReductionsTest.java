package burnlab.burn.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Algorithm;
import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Cases;
import burnlab.burn.Center;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Reduction;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.catalogue.Catalogue;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionsTest {
  private static final String LENGTHS = "reduce-lengths";
  private static final String SUBDIVISION = "reduce-subdivision";
  private static final Duration AMPLE = Duration.ofHours(1);

  static List<Cases.Case> casesWithAnswers() {
    return Cases.all().stream().filter(each -> each.expected().has("dominationNumber")).toList();
  }

  @ParameterizedTest
  @MethodSource("casesWithAnswers")
  void stopWhereAnExactOracleDoesAndFindGamma(Cases.Case each) {
    Map.of(LENGTHS, "lengthsStopsAtK", SUBDIVISION, "subdivisionStopsAtK")
        .forEach(
            (id, field) -> {
              if (each.expected().has(field)) {
                Reduction found = reduce(id, each.graph(), "best");
                assertThat(found.k()).as(id).isEqualTo(each.number(field));
                assertThat(found.smallest()).hasSize(each.number("dominationNumber"));
                assertThat(found.gammaLowerBound()).isEqualTo(each.number("dominationNumber"));
              }
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {LENGTHS, SUBDIVISION})
  void keepTheTheoremsFactorWithTheExactOracle(String id) {
    int factor = id.equals(LENGTHS) ? 2 : 8;
    for (int seed = 0; seed < 200; seed++) {
      Graph graph = SmallGraphs.random(seed, 11);
      Reduction found = reduce(id, graph, "best");
      int gamma = dominationNumber(graph);
      assertThat(found.dominatingSet().length).isLessThanOrEqualTo(factor * gamma);
      assertThat(found.factor()).isEqualTo(factor);
      assertThat(found.smallest()).hasSize(gamma);
      assertThat(found.gammaLowerBound()).isEqualTo(gamma);
      assertSound(id, graph, found);
      for (Reduction.Step step : found.steps()) {
        if (step.vertices() <= 30 && step.k() <= 3) {
          int b = BruteForce.burningNumber(kind(id).gadget(graph, step.k()).build());
          assertThat(step.outcome())
              .isEqualTo(b <= step.threshold() ? Reduction.Outcome.YES : Reduction.Outcome.NO);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {LENGTHS, SUBDIVISION})
  void dominateWithEveryOracle(String id) {
    for (String oracle : kind(id).parameters().get(0).choices()) {
      for (int seed = 0; seed < 12; seed++) {
        Graph graph = SmallGraphs.random(seed, 6);
        Reduction found = reduce(id, graph, oracle);
        assertSound(id, graph, found);
        assertThat(found.factor() != null).isEqualTo(oracle.equals("best"));
      }
    }
  }

  @Test
  void theSearchForGammaAgreesWithBruteForce() {
    for (int seed = 0; seed < 300; seed++) {
      Graph graph = Generators.gnp(10 + seed % 7, 0.1 + 0.05 * (seed % 5), seed);
      DominationNumber gamma = new DominationNumber(graph);
      gamma.narrow(Long.MAX_VALUE, Budget.unlimited());
      assertThat(gamma.smallest()).hasSize(dominationNumber(graph)).hasSize(gamma.lowerBound());
      assertThat(dominates(graph, gamma.smallest())).isTrue();
    }
  }

  @Test
  void aStepThatWasCutShortIsNeverANo() {
    Graph karate = Cases.named("karate").graph();
    Algorithm algorithm = kind(SUBDIVISION);
    Params params = Params.parse(algorithm.parameters(), Map.of());
    Result whole = Burner.solve(karate, algorithm, params, 1, Budget.unlimited(), new Findings());
    int undecided = 0;
    for (long work = whole.work() / 2; work > 0; work /= 2) {
      Reduction found =
          Burner.solve(karate, algorithm, params, 1, Budget.of(AMPLE, work), new Findings())
              .reduction();
      assertThat(dominates(karate, found.dominatingSet())).isTrue();
      for (Reduction.Step step : found.steps()) {
        assertThat(step.outcome() == Reduction.Outcome.NO)
            .isEqualTo(step.lowerBound() > step.threshold());
        if (step.outcome() == Reduction.Outcome.UNDECIDED) {
          undecided++;
          assertThat(found.factor()).isNull();
        }
      }
    }
    assertThat(undecided).isPositive();
  }

  @Test
  void aSubdividedEdgeIsLabelledByItsEndsAndMapsToBoth() {
    Gadget gadget = kind(SUBDIVISION).gadget(Generators.path(2), 2);
    assertThat(IntStream.range(0, 5).mapToObj(gadget.buildLabelled()::label))
        .containsExactly("1", "2", "1~2~1", "1~2~2", "1~2~3");
    assertThat(gadget.originals(3)).containsExactly(0, 1);
  }

  @Test
  void newLabelsAvoidTheSourcesOwn() {
    GraphBuilder edge = new GraphBuilder();
    edge.addEdge(0, 1);
    Graph source = edge.build(Labels.of(List.of("a", "b", "a~b~1")));
    assertThat(IntStream.range(0, 4).mapToObj(kind(SUBDIVISION).gadget(source, 1)::label))
        .doesNotHaveDuplicates();
  }

  private static void assertSound(String id, Graph graph, Reduction found) {
    assertThat(found.sets()).allMatch(set -> dominates(graph, set));
    for (int spare : found.pruned()) {
      assertThat(found.dominatingSet()).contains(spare);
      int[] without = IntStream.of(found.pruned()).filter(v -> v != spare).toArray();
      assertThat(dominates(graph, without)).isFalse();
    }
    if (found.k() == null) {
      assertThat(found.dominatingSet()).hasSize(graph.vertexCount());
      assertThat(found.steps()).hasSize(graph.vertexCount() / (id.equals(LENGTHS) ? 2 : 1));
    }
    int k = found.converse().k();
    List<String> schedule = found.converse().schedule();
    assertThat(schedule).hasSize(found.smallest().length + (id.equals(LENGTHS) ? k : 3 * k));
    Graph gadget = kind(id).gadget(graph, k).buildLabelled();
    assertThat(gadget.vertexCount())
        .isEqualTo(
            graph.vertexCount() + (id.equals(LENGTHS) ? 0 : (2 * k - 1) * graph.edgeCount()));
    List<Center> balls =
        IntStream.range(0, schedule.size())
            .mapToObj(
                i -> new Center(gadget.labels().indexOf(schedule.get(i)), schedule.size() - 1 - i))
            .toList();
    assertThat(BruteForce.burns(gadget, balls)).isTrue();
  }

  private static DominationReduction kind(String id) {
    return (DominationReduction) Catalogue.byId(id);
  }

  private static Reduction reduce(String id, Graph graph, String oracle) {
    return Burner.solve(graph, kind(id), Map.of("oracle", oracle), 1, AMPLE).reduction();
  }

  private static boolean dominates(Graph graph, int[] set) {
    int[] reached = IntStream.of(set).flatMap(v -> closedNeighbours(graph, v)).distinct().toArray();
    return reached.length == graph.vertexCount();
  }

  private static IntStream closedNeighbours(Graph graph, int v) {
    return IntStream.concat(
        IntStream.of(v), IntStream.range(graph.firstArc(v), graph.endArc(v)).map(graph::target));
  }

  private static int dominationNumber(Graph graph) {
    int n = graph.vertexCount();
    int[] around =
        IntStream.range(0, n).map(v -> closedNeighbours(graph, v).map(u -> 1 << u).sum()).toArray();
    int[] reached = new int[1 << n];
    int smallest = n;
    for (int set = 1; set < 1 << n; set++) {
      reached[set] = reached[set & (set - 1)] | around[Integer.numberOfTrailingZeros(set)];
      if (reached[set] == (1 << n) - 1) {
        smallest = Math.min(smallest, Integer.bitCount(set));
      }
    }
    return smallest;
  }
}
