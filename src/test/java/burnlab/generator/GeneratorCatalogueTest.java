package burnlab.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import burnlab.burn.Budget;
import burnlab.burn.Params;
import burnlab.graph.Graph;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GeneratorCatalogueTest {
  private static final long MANY = 1_000_000;
  private static final Generator GRID = GeneratorCatalogue.byId("grid");

  @Test
  void theSeedMattersExactlyWhereAGeneratorSaysSo() {
    for (Generator generator : GeneratorCatalogue.all()) {
      Params defaults = params(generator, Map.of());
      List<Integer> first = arcs(generator.generate(defaults, 1, MANY, MANY, Budget.unlimited()));
      List<Integer> second = arcs(generator.generate(defaults, 2, MANY, MANY, Budget.unlimited()));
      assertThat(first.equals(second)).as(generator.id()).isNotEqualTo(generator.randomized());
    }
  }

  @Test
  void limitsHoldToTheVertexAndEdge() {
    for (Generator generator : GeneratorCatalogue.all()) {
      Params defaults = params(generator, Map.of());
      Graph graph = generator.generate(defaults, 1, MANY, MANY, Budget.unlimited());
      int n = graph.vertexCount();
      int m = graph.edgeCount();
      long enough = generator.randomized() ? m + m / 10 : m;
      assertThat(generator.generate(defaults, 1, n, enough, Budget.unlimited()).edgeCount())
          .isEqualTo(m);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> generator.generate(defaults, 1, n - 1, MANY, Budget.unlimited()));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> generator.generate(defaults, 1, n, m - 1, Budget.unlimited()));
    }
  }

  @Test
  void aHugeGraphIsRefusedWithItsSize() {
    Params huge = params(GRID, Map.of("rows", "1000000", "columns", "1000000"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GRID.generate(huge, 1, MANY, MANY, Budget.unlimited()))
        .withMessageContaining("1,000,000,000,000 vertices and 1,999,998,000,000 edges");
  }

  @Test
  void randomLengthsNeedBothEndsAndShowInTheName() {
    Params both = params(GRID, Map.of("minLength", "0.5", "maxLength", "3"));
    assertThat(GRID.describe(both)).isEqualTo("Grid 10 × 10, lengths 0.5 to 3");
    assertThat(GRID.randomized(both)).isTrue();
    assertThat(GRID.generate(both, 1, MANY, MANY, Budget.unlimited()).uniform()).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                GRID.generate(
                    params(GRID, Map.of("minLength", "1")), 1, MANY, MANY, Budget.unlimited()))
        .withMessageContaining("both minLength and maxLength");
  }

  @Test
  void anUnknownIdListsTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> GeneratorCatalogue.byId("donut"))
        .withMessageContainingAll("donut", "small-world");
  }

  private static Params params(Generator generator, Map<String, String> given) {
    return generator.parse(given);
  }

  private static List<Integer> arcs(Graph graph) {
    return IntStream.range(0, 2 * graph.edgeCount()).mapToObj(graph::target).toList();
  }
}
