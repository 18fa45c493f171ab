package burnlab.web;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.web.http.WebSettings;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiTest {
  @Test
  void describesExactlyTheRoutesAndEveryFieldTheyAnswerWith(@TempDir Path data) {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      JsonNode api = client.get("/api/openapi.json").expect(200).json();
      List<String> described = new ArrayList<>();
      for (Map.Entry<String, JsonNode> path : api.path("paths").properties()) {
        fields(path.getValue())
            .forEach(
                method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey()));
      }
      assertThat(WebApp.routes(instance.lab(), new WebSettings("::1", 0, true, null)).all())
          .filteredOn(route -> route.path().matches("/api/.*|/health"))
          .map(route -> route.method().name() + " " + route.path())
          .containsExactlyInAnyOrderElementsOf(described);
      assertThat(api.findValuesAsText("$ref"))
          .allSatisfy(target -> assertThat(api.at(target.substring(1))).isNotEmpty());

      String graph = client.addGraph("path", EdgeLists.path(9));
      assertDescribed(api, "Graph", client.get("/api/graphs/" + graph).json());
      assertDescribed(api, "Problem", client.get("/api/graphs/none").json());
      for (String algorithm : List.of("best", "alpha-approx", "reduce-lengths")) {
        JsonNode run =
            client.awaitEnd(client.startRun(Map.of("graph", graph, "algorithm", algorithm)));
        assertDescribed(api, "Run", run);
        assertDescribed(api, "Result", run.path("result"));
      }
    }
  }

  private static void assertDescribed(JsonNode api, String name, JsonNode answer) {
    JsonNode schema = api.at("/components/schemas/" + name);
    assertThat(fields(answer)).as(name).isSubsetOf(fields(schema.path("properties")));
    assertThat(schema.path("required")).map(JsonNode::asText).isSubsetOf(fields(answer));
  }

  private static List<String> fields(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }
}
