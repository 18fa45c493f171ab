package burnlab.web;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.lab.request.Caps;
import burnlab.web.http.WebSettings;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
  @Test
  void showsWhatDiffersAndEveryCurve(@TempDir Path data) {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      String path = client.addGraph("path", EdgeLists.path(49));
      String two = run(client, path, "thresholds", Map.of("z", 2));
      String eight = run(client, path, "thresholds", Map.of("z", 8));
      String link = client.get("/compare?runs=" + two + "&runs=" + eight).redirect();
      assertThat(link).isEqualTo("/compare?runs=" + two + "," + eight);
      Document page = client.page(link);
      assertThat(page.select(".differs").eachText()).containsExactly("z", "2", "8");
      assertThat(page.select("#same dt").eachText()).contains("Graph", "Algorithm", "Seed");
      assertThat(client.get(page.select("h2 a").attr("href")).text())
          .contains("A: thresholds goes from 0 at 0 to 49", "B: thresholds goes from 0 at 0 to 49");

      String grid = client.addGraph("grid", EdgeLists.grid(4));
      String mixed =
          link
              + ","
              + run(client, grid, "best", Map.of())
              + ","
              + run(client, grid, "reduce-lengths", Map.of());
      assertThat(client.page(mixed).text())
          .contains("C: best on grid goes from 0 at 0 to 100 at 4", "Dominating set");

      client.postForm("/runs/" + two + "/delete", Map.of()).redirect();
      assertThat(client.page(link).text()).contains("1 run of this comparison was deleted");
      client.get("/compare?runs=" + two).expect(410);
      client.get("/compare?runs=" + eight + ",nothing").expect(404);
      assertThat(client.page("/compare").text()).contains("Nothing to compare yet");
    }
  }

  @Test
  void everyRunIsMeasuredAgainstTheBestKnownBound(@TempDir Path data) {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      String grid = client.addGraph("grid.txt", EdgeLists.grid(20));
      String rough = run(client, grid, "three-approx", Map.of());
      JsonNode own = client.run(rough).path("result");
      assertThat(own.path("lowerBound").asInt()).isLessThan(10);
      run(client, grid, "best", Map.of());
      Document page = client.page("/compare?runs=" + rough);
      int length = own.path("length").asInt();
      assertThat(page.select("td").eachText())
          .startsWith("" + length, "10", String.format(Locale.ROOT, "%.3f", length / 10.0));
      assertThat(page.select("#same dd").eachText()).startsWith("grid");
      assertThat(client.page("/runs/" + rough).text()).contains("The burning number of grid is");
    }
  }

  @Test
  void aVisitorMayCompareOnlyPublishedRuns(@TempDir Path data) {
    WebSettings settings = new WebSettings("127.0.0.1", 0, true, null);
    try (Instance instance = new Instance(data, Caps.defaults(), settings)) {
      Client visitor = instance.client();
      Client owner =
          Members.withToken(
              visitor, Members.join(visitor, instance.web().setupLink().orElseThrow(), "ada"));
      String path = owner.addGraph("path", EdgeLists.path(9));
      List<String> runs =
          List.of(run(owner, path, "best", Map.of()), run(owner, path, "greedy", Map.of()));
      String query = "?runs=" + String.join(",", runs);
      for (String run : runs) {
        assertThat(visitor.get("/compare" + query).redirect()).startsWith("/login");
        assertThat(visitor.get("/compare/curves.svg" + query).redirect()).startsWith("/login");
        owner.postForm("/runs/" + run + "/publish", Map.of("published", "true")).redirect();
      }
      Document page = visitor.page("/compare" + query);
      assertThat(page.select("h1").text()).isEqualTo("2 runs compared");
      page.select("main a").forEach(link -> visitor.get(link.attr("href")).expect(200));
      assertThat(visitor.get("/compare" + query + ",nothing").redirect()).startsWith("/login");
    }
  }

  private static String run(Client client, String graph, String algorithm, Map<String, ?> params) {
    String id =
        client.startRun(
            Map.of("graph", graph, "algorithm", algorithm, "params", params, "seed", 1));
    client.awaitEnd(id);
    return id;
  }
}
