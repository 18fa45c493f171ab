package burnlab.web;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import java.nio.file.Path;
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

  private static String run(Client client, String graph, String algorithm, Map<String, ?> params) {
    String id =
        client.startRun(
            Map.of("graph", graph, "algorithm", algorithm, "params", params, "seed", 1));
    client.awaitEnd(id);
    return id;
  }
}
