package burnlab.burn.paper;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Algorithm;
import burnlab.burn.BruteForce;
import burnlab.burn.Budget;
import burnlab.burn.Burner;
import burnlab.burn.Findings;
import burnlab.burn.Guarantee;
import burnlab.burn.Params;
import burnlab.burn.Result;
import burnlab.burn.SmallGraphs;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.ResultJson;
import burnlab.format.GraphFiles;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GuaranteeTest {
  @Test
  void aDeterministicRunThatIsCoveredIsWithinItsRatio() {
    List<Map<String, String>> settings =
        List.of(Map.of(), Map.of("search", "bisect"), Map.of("g", "9"), Map.of("g", "1"));
    for (long seed = 0; seed < 60; seed++) {
      Graph graph = SmallGraphs.random(seed, 9);
      int b = BruteForce.burningNumber(graph);
      for (String id : List.of("three-approx", "thresholds")) {
        for (Map<String, String> params : settings) {
          Result result = solve(graph, id, params, Long.MAX_VALUE);
          Guarantee guarantee = guarantee(result);
          assertThat(guarantee.covers()).isEqualTo(!params.containsKey("g"));
          if (guarantee.covers()) {
            assertThat((double) result.length()).isLessThanOrEqualTo(guarantee.ratio() * b);
          }
        }
      }
    }
  }

  @Test
  void aStoppedBisectionIsNotCovered() throws IOException {
    Graph graph = fault("bisect-32.txt");
    Map<String, String> bisect = Map.of("search", "bisect");
    long whole = solve(graph, "three-approx", bisect, Long.MAX_VALUE).work();
    int beyondTheRatio = 0;
    for (int percent = 1; percent < 100; percent++) {
      Result result = solve(graph, "three-approx", bisect, whole * percent / 100);
      assertThat(guarantee(result).covers()).isFalse();
      beyondTheRatio += result.length() != null && result.length() > 3 * 32 ? 1 : 0;
    }
    assertThat(beyondTheRatio).isPositive();
  }

  @Test
  void theRandomizedTheoremsDoNotCoverASmallGraph() throws IOException {
    Graph stars = fault("stars-14.txt");
    assertThat(guarantee(solve(stars, "two-class", Map.of(), Long.MAX_VALUE)))
        .matches(it -> !it.covers() && it.ratio() == 2.9 && it.note().contains("only asserts"));
    assertThat(guarantee(solve(stars, "uniform-radius", Map.of(), Long.MAX_VALUE)))
        .matches(it -> !it.covers() && it.note().contains("100,000,000"));
    assertThat(guarantee(solve(stars, "alpha-approx", Map.of("cutoff", "3"), Long.MAX_VALUE)))
        .matches(it -> !it.covers() && it.note().contains("cutoff=paper"));
  }

  @Test
  void theRandomizedTheoremsCoverAScanUnderTheirConditions() {
    Graph path = Generators.path(30_000);
    Map<String, String> scan = Map.of("epsilon", "0.99", "search", "scan");
    Map<String, String> bisect = Map.of("epsilon", "0.99", "search", "bisect");
    assertThat(guarantee(solve(path, "uniform-radius", scan, Long.MAX_VALUE)))
        .matches(it -> it.covers() && it.note().contains("in expectation"));
    assertThat(guarantee(solve(path, "uniform-radius", bisect, Long.MAX_VALUE)).covers()).isFalse();
    Result printed =
        solve(Generators.path(30), "alpha-approx", Map.of("cutoff", "paper"), Long.MAX_VALUE);
    assertThat(guarantee(printed).covers()).isTrue();
  }

  @Test
  void theJsonSaysWhatFollowsFromTheRunAndNotWhatItWasTold() {
    Graph path = Generators.path(30);
    ObjectNode json =
        ResultJson.write(path, solve(path, "three-approx", Map.of("g", "50"), Long.MAX_VALUE));
    json.put("guarantee", 1).put("guaranteeCovers", true);
    ObjectNode again = ResultJson.write(path, ResultJson.read(path, json));
    assertThat(again.path("guarantee").asDouble()).isEqualTo(3);
    assertThat(again.path("guaranteeCovers").asBoolean()).isFalse();
    assertThat(again.path("guaranteeNote").asText()).contains("g was given");

    json.put("algorithm", "thresholds");
    assertThat(Catalogue.guaranteeFor(ResultJson.read(path, json))).as("z is missing").isEmpty();
  }

  private static Guarantee guarantee(Result result) {
    return Catalogue.guaranteeFor(result).orElseThrow();
  }

  private static Graph fault(String file) throws IOException {
    return GraphFiles.readOne(Path.of("src/test/resources/faults", file)).graph();
  }

  private static Result solve(Graph graph, String id, Map<String, String> typed, long work) {
    Algorithm algorithm = Catalogue.byId(id);
    Params params = Params.parse(algorithm.parameters(), typed);
    Budget budget = Budget.of(Duration.ofDays(1), work);
    return Burner.solve(graph, algorithm, params, 1, budget, new Findings());
  }
}
