package burnlab.web;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContinueTest {
  private static Instance instance;
  private static Client client;

  @BeforeAll
  static void start(@TempDir Path data) {
    instance = new Instance(data);
    client = instance.client();
  }

  @AfterAll
  static void stop() {
    instance.close();
  }

  @Test
  void aContinuedRunIsNeverWorseAndReplaysAfterTheEarlierOneIsDeleted() {
    String graph = client.addGraph("large", EdgeLists.beyondProof());
    JsonNode first = finished(Map.of("graph", graph, "workLimit", 5_000_000));
    String firstId = first.path("id").asText();

    JsonNode idle = finished(Map.of("from", firstId, "workLimit", 1));
    assertThat(idle.path("scheduleFrom").asText()).isEqualTo(firstId);
    assertThat(idle.at("/result/length")).isEqualTo(first.at("/result/length"));
    assertThat(idle.at("/result/certificate")).isEqualTo(first.at("/result/certificate"));
    assertThat(idle.at("/result/proofChecked").asBoolean()).isTrue();

    JsonNode next = finished(Map.of("from", firstId, "timeLimit", 0.3));
    client.postForm("/runs/" + firstId + "/delete", Map.of()).redirect();
    client.get("/api/runs/" + firstId).expect(410);
    String again =
        client.postForm("/runs/" + next.path("id").asText() + "/again", Map.of()).redirect();
    JsonNode replay = client.awaitEnd(again.substring("/runs/".length()));
    for (String field : new String[] {"start", "schedule", "certificate", "work"}) {
      assertThat(replay.at("/result/" + field)).as(field).isEqualTo(next.at("/result/" + field));
    }
  }

  @Test
  void theBestKnownTakesEachSideFromItsOwnRun() {
    String graph = client.addGraph("nine", EdgeLists.path(9));
    assertThat(
            finished(Map.of("graph", graph, "from", "best-known", "workLimit", 1)).has("boundFrom"))
        .isFalse();
    finished(Map.of("graph", graph, "algorithm", "three-approx"));
    String submitted =
        client.postForm("/graphs/" + graph + "/submit", Map.of("schedule", "3 7 9")).redirect();

    JsonNode run = finished(Map.of("graph", graph, "from", "best-known", "workLimit", 1));
    assertThat(submitted).endsWith(run.path("scheduleFrom").asText());
    assertThat(run.at("/result/start/schedule").toString()).isEqualTo("[\"3\",\"7\",\"9\"]");
    assertThat(run.at("/result/optimal").asBoolean()).isTrue();
  }

  @Test
  void aPageOffersToContinueOnlyAcrossAGapAndNamesBetterRuns() {
    String graph = client.addGraph("fifty", EdgeLists.path(50));
    String poor =
        "/runs/"
            + finished(Map.of("graph", graph, "algorithm", "three-approx")).path("id").asText();
    assertThat(client.page(poor).select("#continue")).hasSize(1);
    assertThat(client.page(poor).select("#better")).isEmpty();
    Client.Answer refused = client.postForm(poor + "/continue", Map.of("timeLimit", "soon"));
    assertThat(refused.expect(400).html().select("#continue [role=alert]").text()).contains("soon");

    String next = client.postForm(poor + "/continue", Map.of("timeLimit", "90")).redirect();
    JsonNode run = client.awaitEnd(next.substring("/runs/".length()));
    assertThat(run.path("timeLimit").asInt()).isEqualTo(90);
    Document page = client.page(next);
    assertThat(page.select("#origin a").attr("href")).isEqualTo(poor);
    assertThat(page.select("#continue")).isEmpty();
    assertThat(page.html())
        .contains("Continued from", "--from run-" + run.path("id").asText() + "-start.json");
    assertThat(client.page(poor).select("#better a[href=" + next + "]").text())
        .contains("length 8");
    client.get(poor + "/start.json").expect(409);

    Map<String, String> form = Map.of("algorithm", "best", "from", "best-known");
    String known = client.postForm("/graphs/" + graph + "/runs", form).redirect();
    assertThat(client.page(known).select("#origin a").eachAttr("href")).contains(next);
  }

  @Test
  void refusesAStartThatDoesNotFit() {
    String graph = client.addGraph("ten", EdgeLists.path(10));
    String other = client.addGraph("eleven", EdgeLists.path(11));
    String run = finished(Map.of("graph", graph)).path("id").asText();
    String set =
        finished(Map.of("graph", graph, "algorithm", "reduce-lengths")).path("id").asText();
    assertRefused(Map.of("graph", other, "from", run), 400, "another graph");
    assertRefused(Map.of("from", run, "algorithm", "greedy"), 400, "Only best");
    assertRefused(Map.of("from", set), 409, "no schedule or bound");
    assertRefused(Map.of("from", "nothing"), 404, "nothing");
    assertRefused(Map.of("from", "best-known"), 400, "graph");
  }

  private static void assertRefused(Map<String, ?> request, int status, String cause) {
    JsonNode problem = client.postJson("/api/runs", request).expect(status).json();
    assertThat(problem.path("detail").asText()).contains(cause);
  }

  private static JsonNode finished(Map<String, ?> request) {
    JsonNode run = client.awaitEnd(client.startRun(request));
    assertThat(run.path("status").asText()).as(run::toString).isEqualTo("done");
    return run;
  }
}
