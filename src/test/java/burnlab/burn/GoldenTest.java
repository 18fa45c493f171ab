package burnlab.burn;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.catalogue.Catalogue;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Pins (graph, algorithm, seed) to work and schedule, so that a refactoring is seen to change
 * nothing. After a change that is meant, {@code -Dgolden.write} records the new values.
 */
class GoldenTest {
  private static final long WORK_LIMIT = 30_000_000;

  private static final Map<String, Graph> GRAPHS =
      new TreeMap<>(
          Map.of(
              "small", Generators.gnp(12, 0.25, 1),
              "grid", Generators.grid(17, 23),
              "spider", Generators.spider(9, 11),
              "paths", Generators.pathForest(40, 17, 17, 5, 1),
              "tree", Generators.randomTree(600, 2),
              "preferential", Generators.preferentialAttachment(3000, 2, 3),
              "lengths",
                  Generators.withRandomLengths(
                      Generators.grid(12, 12), new BigDecimal("0.5"), new BigDecimal("2.5"), 4)));

  static List<String> algorithms() {
    return Catalogue.all().stream().map(Algorithm::id).toList();
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void repeatsTheRecordedWorkAndSchedule(String id) throws IOException {
    List<String> rows = new ArrayList<>(List.of("graph\tseed\twork\tlowerBound\tanswer"));
    GRAPHS.forEach(
        (name, graph) -> {
          for (long seed = 1; seed <= 2; seed++) {
            rows.add(name + "\t" + seed + "\t" + outcome(graph, Catalogue.byId(id), seed));
          }
        });
    Path file = Path.of("src/test/resources/golden", id + ".tsv");
    if (System.getProperty("golden.write") != null) {
      Files.write(file, rows);
    }
    assertThat(rows).containsExactlyElementsOf(Files.readAllLines(file));
  }

  private static String outcome(Graph graph, Algorithm algorithm, long seed) {
    Params params = Params.parse(algorithm.parameters(), Map.of());
    Budget budget = Budget.of(Duration.ofDays(1), WORK_LIMIT);
    Result result = Burner.solve(graph, algorithm, params, seed, budget, new Findings());
    return result.work() + "\t" + result.lowerBound() + "\t" + Arrays.toString(result.solution());
  }
}
