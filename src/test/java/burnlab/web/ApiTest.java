package burnlab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.Client;
import burnlab.Client.Answer;
import burnlab.EdgeLists;
import burnlab.Instance;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiTest {
  private static Instance instance;
  private static Client client;
  private static String path9;

  @BeforeAll
  static void start(@TempDir Path data) {
    instance = new Instance(data);
    client = instance.client();
    path9 = client.addGraph("path-9.edges", EdgeLists.path(9));
  }

  @AfterAll
  static void stop() {
    instance.close();
  }

  @Test
  void importOptionsCountWhateverTheContentType() {
    byte[] file = "ash elm 7\nelm oak 8\n".getBytes(UTF_8);
    for (String type : List.of("text/plain; charset=unheard-of", "multipart/form-data")) {
      JsonNode graph = client.post("/api/graphs?name=%C3%A9&lengths=ignore", type, file).json();
      assertThat(graph.toString()).contains("\"name\":\"é\"", "\"weighted\":false");
    }
    JsonNode fromFields =
        client.postFiles("/api/graphs", Map.of("lengths", "ignore"), Map.of("f", file)).json();
    assertThat(fromFields.toString()).contains("\"weighted\":false");
    client.post("/api/graphs?lengths=%FF", "text/plain", file).expect(400);
  }

  @Test
  void storesTheSameGraphOnceHoweverItIsSent() {
    // This is the content type that curl gives a file by default.
    Answer first =
        client.post(
            "/api/graphs?name=a.txt",
            "application/x-www-form-urlencoded",
            "10 20 1.5\n20 30 2\n40\n".getBytes(UTF_8));
    JsonNode graph = first.expect(201).json();
    assertThat(List.of("vertices", "edges", "components", "weighted"))
        .map(field -> graph.path(field).asText())
        .containsExactly("4", "2", "2", "true");

    byte[] reordered = "40\n30 20 2.0\n20 10 1.50\n".getBytes(UTF_8);
    Answer second = client.postFiles("/api/graphs", Map.of(), Map.of("b.txt", reordered));
    assertThat(second.expect(200).json().path("id")).isEqualTo(graph.path("id"));
    assertThat(client.get(first.header("Location")).json().path("name").asText())
        .isEqualTo("a.txt");
  }

  @Test
  void takesImportOptionsFromTheQuery() {
    Answer answer = client.postText("/api/graphs?lengths=ignore", "p q 7\nq r 9\n");
    assertThat(answer.expect(201).json().path("weighted").asBoolean()).isFalse();
  }

  @Test
  void namesTheLineOfABadFile() {
    Answer answer = client.postText("/api/graphs?name=x.edges", "a b 1\nb c -2\n").expect(400);
    assertThat(answer.header("Content-Type")).startsWith("application/problem+json");
    assertThat(answer.json().path("detail").asText()).containsIgnoringCase("line 2");
  }

  @Test
  void provesTheOptimumByDefault() {
    String id = client.startRun(Map.of("graph", path9));
    JsonNode run = client.awaitEnd(id);
    assertThat(run.path("status").asText()).isEqualTo("done");
    JsonNode result = run.path("result");
    assertThat(result.path("algorithm").asText()).isEqualTo("best");
    assertThat(result.path("schedule")).hasSize(3);
    assertThat(result.path("optimal").asBoolean()).isTrue();
    assertThat(result.path("seed")).isEqualTo(run.path("seed"));
    assertThat(client.get("/api/graphs/" + path9).json().at("/bestKnown/lowerBound/value").asInt())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "algorithm": "magic"                                | magic
          "algorithm": "thresholds", "params": {"z": 0}       | Parameter z
          "algorithm": "three-approx", "params": {"h": 1}     | no parameter "h"
          "params": [1]                                       | must be an object
          "seed": 1.5                                         | seed
          "timeLimit": -1                                     | time limit
          "timeLimit": 1e999999999                            | time limit
          "time_limit": 5                                     | unknown field
          "seed":                                             | line 1
          """)
  void refusesABadRunAndSaysWhy(String fields, String cause) {
    Answer answer = client.postText("/api/runs", "{\"graph\": \"" + path9 + "\", " + fields + "}");
    assertThat(answer.expect(400).json().path("detail").asText()).contains(cause);
  }

  @Test
  void answersUnknownIdsAndPathsWithProblems() {
    for (String path : List.of("/api/runs/nope", "/api/graphs/nope", "/api/nothing")) {
      assertThat(client.get(path).expect(404).header("Content-Type")).contains("problem+json");
    }
    client.postJson("/api/runs", Map.of("graph", "nope")).expect(404);
  }

  @Test
  void aCancelledRunKeepsItsBestAndReplaysToIt() {
    String graph = client.addGraph("grid", EdgeLists.beyondProof());
    String id = client.startRun(Map.of("graph", graph, "timeLimit", 600));
    Await.until("progress", () -> client.run(id).at("/progress/length").asInt() > 0);
    assertThat(client.page("/runs/" + id).select("[data-live]").text()).contains("≤ b ≤");
    client.postText("/api/runs/" + id + "/cancel", "").expect(200);
    JsonNode run = client.awaitEnd(id);
    assertThat(run.path("status").asText()).isEqualTo("cancelled");
    assertThat(run.at("/result/stopped").asText()).isEqualTo("cancelled");
    assertThat(run.at("/result/schedule")).isNotEmpty();

    String again = client.postForm("/runs/" + id + "/again", Map.of()).redirect();
    JsonNode replay = client.awaitEnd(again.substring("/runs/".length()));
    assertThat(replay.at("/result/schedule")).isEqualTo(run.at("/result/schedule"));
    assertThat(client.page(again).select("#repeat").text()).contains("identical");
  }

  @Test
  void cancellingAFinishedRunChangesNothing() {
    String id = client.startRun(Map.of("graph", path9, "algorithm", "three-approx"));
    JsonNode done = client.awaitEnd(id);
    assertThat(client.postText("/api/runs/" + id + "/cancel", "").json()).isEqualTo(done);
  }

  @Test
  void storesASubmittedScheduleOnlyIfItBurnsEverything() {
    String route = "/api/graphs/" + path9 + "/schedules";
    JsonNode problem = client.postJson(route, Map.of("schedule", List.of(3, 7))).expect(422).json();
    assertThat(problem.path("unburned"))
        .map(JsonNode::asText)
        .containsExactly("1", "5", "6", "8", "9");
    client.postJson(route, Map.of("schedule", List.of("3", "x"))).expect(400);

    JsonNode run = client.postJson(route, Map.of("schedule", List.of(3, 7, 9))).expect(201).json();
    assertThat(run.at("/result/schedule")).map(JsonNode::asText).containsExactly("3", "7", "9");
    assertThat(client.page("/runs/" + run.path("id").asText()).text()).contains("submitted");
  }
}
