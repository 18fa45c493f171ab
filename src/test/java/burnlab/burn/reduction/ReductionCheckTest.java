package burnlab.burn.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Cases;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Reduction;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.ResultCheck;
import burnlab.burn.result.ResultJson;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ReductionCheckTest {
  private static final Graph KARATE = Cases.named("karate").graph();
  private static final ObjectNode HONEST =
      ResultJson.write(KARATE, solve(KARATE, "reduce-lengths", "best", Long.MAX_VALUE));

  @Test
  void honestResultsPassWhereverTheyWereStopped() {
    for (int seed = 0; seed < 120; seed++) {
      Graph graph = SmallGraphs.random(seed, 9);
      String id = seed % 2 == 0 ? "reduce-lengths" : "reduce-subdivision";
      String oracle = List.of("best", "best", "three-approx", "greedy", "best").get(seed % 5);
      Result result = solve(graph, id, oracle, seed % 3 == 0 ? 200L * seed : Long.MAX_VALUE);
      ResultCheck check =
          ResultCheck.of(graph, ResultJson.write(graph, result), Budget.unlimited());
      assertThat(check.problems()).as("seed %d", seed).isEmpty();
      Reduction found = result.reduction();
      assertThat(ReductionCheck.withoutTrust(graph, found, Budget.unlimited()).gammaLowerBound())
          .isEqualTo(found.gammaLowerBound());
    }
  }

  @Test
  void whatHasNoProofIsListedAndNotConfirmed() {
    ResultCheck check = ResultCheck.of(KARATE, HONEST, Budget.unlimited());
    assertThat(check.passed()).isTrue();
    assertThat(String.join(" ", check.unchecked())).contains("γ ≥ 4", "each k", "factor 2");
    assertThat(String.join(" ", check.confirmed())).contains("dominates").doesNotContain("γ");
  }

  @Test
  void aResultWithOnlyItsSetPasses() {
    ObjectNode bare = HONEST.deepCopy().retain("algorithm", "dominatingSet", "k");
    assertThat(ResultCheck.of(KARATE, bare, Budget.unlimited()).problems()).isEmpty();
  }

  @Test
  void contradictionsAreRejected() {
    assertRejected(it -> it.put("gammaLowerBound", 5), "4 vertices dominate");
    assertRejected(it -> it.put("factor", 1), "must be 2 or null");
    assertRejected(it -> it.putObject("params").put("oracle", "greedy"), "exact oracle");
    assertRejected(it -> step(it, 0).put("lowerBound", 2), "decided every step");
    assertRejected(it -> it.put("lastK", 3), "must be 17");
    assertRejected(it -> it.put("k", 1), "not the last");
    assertRejected(it -> it.putNull("k"), "first yes");
    assertRejected(it -> step(it, 0).put("threshold", 1), "does not describe");
    assertRejected(it -> step(it, 0).put("lowerBound", 6).put("length", 6), "burns in 5 steps");
    assertRejected(it -> step(it, 1).put("length", 4).put("lowerBound", 4), "its outcome");
    assertRejected(it -> ((ArrayNode) it.get("greedySet")).add("1"), "twice");
    assertRejected(it -> ((ArrayNode) it.get("smallestSet")).add("12"), "not the smallest");
    assertRejected(it -> ((ObjectNode) it.get("converse")).put("k", 1_000_000), "does not burn");
  }

  @Test
  void aBoundThatIsNotFoundAgainIsLowered() {
    Graph grid = Generators.grid(20, 20);
    int[] set = DominatingSets.greedy(grid);
    Reduction boast = new Reduction(set, 1, 0, List.of(), set, set, set, set.length, 1, null);
    Budget brief = Budget.of(Duration.ofDays(1), 1_000_000);
    Reduction kept = ReductionCheck.withoutTrust(grid, boast, brief);
    // The 20 × 20 grid is known to have γ = ⌊22²/5⌋ − 4 = 92.
    assertThat(kept.gammaLowerBound()).isBetween(50, 92).isLessThan(set.length);
    assertThat(kept.factor()).isNull();
  }

  private static ObjectNode step(ObjectNode result, int index) {
    return (ObjectNode) result.path("steps").get(index);
  }

  private static void assertRejected(Consumer<ObjectNode> change, String cause) {
    ObjectNode changed = HONEST.deepCopy();
    change.accept(changed);
    assertThat(ResultCheck.of(KARATE, changed, Budget.unlimited()).problems())
        .singleElement()
        .asString()
        .contains(cause);
  }

  private static Result solve(Graph graph, String id, String oracle, long work) {
    Algorithm algorithm = Catalogue.byId(id);
    Params params = Params.parse(algorithm.parameters(), Map.of("oracle", oracle));
    Budget budget = Budget.of(Duration.ofDays(1), work);
    return Burner.solve(graph, algorithm, params, 1, budget, new Findings());
  }
}
