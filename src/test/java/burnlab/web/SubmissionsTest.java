package burnlab.web;

import static burnlab.ExperimentScripts.algorithm;
import static burnlab.ExperimentScripts.awaitEnd;
import static burnlab.ExperimentScripts.complete;
import static burnlab.ExperimentScripts.request;
import static burnlab.ExperimentScripts.runs;
import static burnlab.ExperimentScripts.start;
import static burnlab.ExperimentScripts.state;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.lab.Lab;
import burnlab.lab.queue.Workers;
import burnlab.lab.request.Caps;
import burnlab.store.Database;
import burnlab.web.http.WebSettings;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubmissionsTest {
  private static final String GOOD =
      "{'graph': 'nine', 'algorithm': 'mine', 'schedule': [3, 7, 9]}\n";
  private static final String HEADER = "graph,algorithm,schedule,seed,seconds\n";
  private static Instance instance;
  private static Client client;
  private static String nine;
  private static String four;

  @BeforeAll
  static void serve(@TempDir Path data) {
    instance = new Instance(data);
    client = instance.client();
    nine = client.addGraph("nine.txt", EdgeLists.path(9));
    four = client.addGraph("four.txt", EdgeLists.path(4));
  }

  @AfterAll
  static void stop() {
    instance.close();
  }

  private static String experiment() {
    return complete(client, request("host", List.of(nine, four), 1, List.of(algorithm("best"))));
  }

  private static Client.Answer submit(Client to, String id, String lines) {
    return to.postText("/api/experiments/" + id + "/results", lines.replace('\'', '"'));
  }

  @Test
  void schedulesJoinTheTablesPlotsExportsAndArchive(@TempDir Path elsewhere) {
    String id = experiment();
    String lines =
        "# three runs\n"
            + GOOD.replace("}", ", 'seconds': NaN,}")
            + ("{'graph': '"
                + four
                + "', 'algorithm': 'mine', 'schedule': ['1', '3', '4'], 'seed': 7, 'seconds': 1.5}\n")
            + "{'graph': 'data/four.mtx', 'algorithm': 'mine', 'schedule': [1, 2, 3, 4]}\n";
    assertThat(submit(client, id, lines).expect(201).json().path("stored").asInt()).isEqualTo(3);
    assertHasMine(client, id);

    try (Instance other = new Instance(elsewhere)) {
      byte[] archive = client.get("/experiments/" + id + "/archive.zip").bytes();
      JsonNode copy =
          other
              .client()
              .post("/api/experiments/import", "application/zip", archive)
              .expect(201)
              .json();
      assertHasMine(other.client(), copy.path("id").asText());
    }

    client
        .postForm("/experiments/" + id + "/results/remove", Map.of("algorithm", "mine"))
        .redirect();
    assertThat(client.page("/experiments/" + id).select("main").text())
        .doesNotContain("mine", "deleted");
    assertThat(runs(client, id)).hasSize(2);
  }

  private static void assertHasMine(Client lab, String id) {
    JsonNode state = state(lab, id);
    assertThat(List.of("status", "total", "done", "submitted"))
        .map(field -> state.path(field).toString())
        .containsExactly("\"done\"", "5", "5", "[\"mine\"]");
    assertThat(runs(lab, id).subList(2, 5))
        .map(
            run ->
                String.join(
                    " ",
                    List.of("algorithm", "submitted", "length", "seed", "seconds").stream()
                        .map(run::get)
                        .toList()))
        .containsExactly("mine true 3 0 ", "mine true 3 7 1.500000", "mine true 4 0 ");
    Document page = lab.page("/experiments/" + id);
    assertThat(page.select("#graphs tr").eachText())
        .containsExactly("Graph n m b best mine submitted", "nine 9 8 3 3 3", "four 4 3 2 2 3");
    assertThat(page.select("#overall tbody tr").last().text())
        .isEqualTo("mine submitted 1.375 2.000 1 of 2 1 of 2 1.5000");
    assertThat(page.select("#ratio desc").text()).contains("mine (submitted) 1.75");
    assertThat(page.text()).doesNotContain("deleted");
    assertThat(lab.page(page.select("#graphs td a").last().attr("href")).select(".facts").text())
        .contains("Submitted as mine Seed 7 Reported time 1.5 s");
  }

  @Test
  void aBadLineIsNamedAndNothingIsStored() {
    String id = experiment();
    assertRefused(
        id, GOOD + "\n" + GOOD.replace(", 9", ""), 3, "Unburned in nine.txt: 1, 5, 6, 8, 9.");
    assertRefused(id, GOOD + GOOD.replace("7", "70"), 2, "no vertex \"70\"");
    assertRefused(
        id, GOOD + GOOD.replace("nine", "ten"), 2, "no graph with the id or name \"ten\"");
    assertRefused(id, GOOD + GOOD.replace("}", "") + GOOD, 2, "not JSON");
    assertRefused(id, GOOD + "oops\n", 2, "not JSON");
    assertRefused(id, GOOD + "[3, 7, 9]\n", 2, "Expected a JSON object");
    assertRefused(id, GOOD.replace("mine", "greedy"), 1, "one of Burnlab's algorithms");
    assertRefused(id, GOOD.replace("mine", " "), 1, "a name of your own");
    assertRefused(id, GOOD.replace("3, 7, 9", ""), 1, "schedule is empty");
    assertRefused(id, GOOD.replace("}", ", 'seed': 1e999999999}"), 1, "whole number");
    assertRefused(id, HEADER + "nine,mine,3 7 9,1.5,", 2, "whole number");
    assertRefused(id, HEADER + "nine,mine,3 7 9,1,-2", 2, "out of range");
    assertRefused(id, HEADER + "nine,mine,3 7 9,1,'1,234'", 2, "plain number");
    assertRefused(id, HEADER + "nine,mine,3 7 9,1,1\n\nnine,mine,3 7 9,1,2", 4, "with the seed 1");
    assertRefused(id, "Title\n" + HEADER + "nine,mine,3,7,9,1,1", 3, "Put the schedule in quotes");
    assertRefused(id, HEADER + "nine,mine,'3\n7 9'\nnine,mine,'3 7 9\n", 4, "not closed");
    assertRefused(id, "nine,mine,3 7 9", 1, "header");
    assertRefused(id, HEADER, 1, "no schedule");
    byte[] legacy = (HEADER + "nine,mine,3 7 9\nnine,mïne,3 7 9").getBytes(ISO_8859_1);
    assertThat(
            client
                .post("/api/experiments/" + id + "/results", "text/csv", legacy)
                .expect(422)
                .text())
        .contains("line 3: It is not UTF-8");
    assertThat(runs(client, id)).hasSize(2);
  }

  private static void assertRefused(String id, String lines, int line, String cause) {
    JsonNode problem = submit(client, id, lines).expect(422).json();
    assertThat(problem.path("detail").asText()).contains("line " + line + ":", cause);
    assertThat(problem.path("line").asInt()).isEqualTo(line);
  }

  @Test
  void thePageTakesASpreadsheetsFileAndKeepsWhatWasTyped() {
    String results = "/experiments/" + experiment() + "/results";
    String sheet =
        "\ufeffsep=;\r\nSchedule;Note;Graph;Seconds\r\n[3, 7, 9];x;nine;0,25\r\n;;;\r\n2,4;;four.txt;NA\r\n";
    String page =
        client
            .postFiles(
                results, Map.of("algorithm", "=mine"), Map.of("a.csv", sheet.getBytes(UTF_16LE)))
            .redirect();
    assertThat(runs(client, page.replace("/experiments/", "")).subList(2, 4))
        .map(run -> run.get("algorithm") + " " + run.get("length") + " " + run.get("seconds"))
        .containsExactly("'=mine 3 0.250000", "'=mine 2 ");

    String typed = HEADER + "nine,,3 7";
    Document refused =
        client
            .postFiles(results, Map.of("algorithm", "x", "text", typed), Map.of())
            .expect(422)
            .html();
    assertThat(refused.select(".notice.error").text()).contains("line 2");
    assertThat(refused.selectFirst("textarea").wholeText().strip()).isEqualTo(typed);
    assertThat(refused.select("#submitted summary").text()).isEqualTo("=mine: 2 schedules");
  }

  @Test
  void aSharedNameMustBeToldApart() {
    String twin = client.addGraph("nine.gml", EdgeLists.path(10));
    String id =
        complete(client, request("twins", List.of(nine, twin), 1, List.of(algorithm("best"))));
    assertRefused(id, GOOD, 1, "Several of the experiment's graphs");
    submit(client, id, GOOD.replace("nine", "nine.txt")).expect(201);
    assertThat(client.page("/experiments/" + id).select("#graphs tbody tr").eachText())
        .containsExactly("nine.txt 9 8 3 3 3", "nine.gml 10 9 4 4 –");
  }

  @Test
  void schedulesCountWhileTheOtherRunsStillWait(@TempDir Path data) {
    try (Database database = Database.inFolder(data)) {
      Lab lab = Lab.on(database, Caps.defaults());
      try (WebApp web = WebApp.start(lab, new WebSettings("127.0.0.1", 0, false, null))) {
        Client own = new Client(web.port());
        String graph = own.addGraph("nine", EdgeLists.path(9));
        String id = start(own, request("waits", List.of(graph), 3, List.of(algorithm("best"))));
        submit(own, id, GOOD).expect(201);
        assertThat(counts(state(own, id))).containsExactly(4, 1, 3, 0);
        assertThat(own.page("/experiments/" + id).select("#graphs tbody").text())
            .isEqualTo("nine 9 8 1–3 – 3");
        assertThat(counts(own.postText("/api/experiments/" + id + "/cancel", "").json()))
            .containsExactly(4, 4, 0, 3);
        assertThat(counts(own.postText("/api/experiments/" + id + "/retry", "").json()))
            .containsExactly(4, 1, 3, 0);
        Workers workers = lab.startWorkers(1);
        try (workers) {
          assertThat(counts(awaitEnd(own, id))).containsExactly(4, 4, 0, 0);
        }
      }
    }
  }

  private static List<Integer> counts(JsonNode state) {
    return List.of("total", "done", "queued", "cancelled").stream()
        .map(it -> state.path(it).asInt())
        .toList();
  }
}
