package burnlab.web;

import static burnlab.ExperimentScripts.algorithm;
import static burnlab.ExperimentScripts.awaitEnd;
import static burnlab.ExperimentScripts.complete;
import static burnlab.ExperimentScripts.request;
import static burnlab.ExperimentScripts.runs;
import static burnlab.ExperimentScripts.start;
import static burnlab.ExperimentScripts.state;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.lab.Lab;
import burnlab.lab.queue.Workers;
import burnlab.lab.request.Caps;
import burnlab.store.Database;
import burnlab.store.model.RunOutcome;
import burnlab.web.http.WebSettings;
import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentsTest {
  private static Instance instance;
  private static Client client;
  private static String path;
  private static String grid;

  @BeforeAll
  static void serve(@TempDir Path data) {
    instance = new Instance(data);
    client = instance.client();
    path = client.addGraph("path", EdgeLists.path(49));
    grid = client.addGraph("grid", EdgeLists.grid(6));
  }

  @AfterAll
  static void stop() {
    instance.close();
  }

  @Test
  void aDeterministicAlgorithmRunsOnceAndRepeatsCountOnce() {
    List<?> algorithms =
        List.of(algorithm("two-class"), algorithm("thresholds"), algorithm("thresholds", "z", 4));
    String id = complete(client, request("once", List.of(path, grid, path), 5, algorithms));
    JsonNode state = state(client, id);
    assertThat(state.path("status").asText()).isEqualTo("done");
    assertThat(List.of(state.path("total").asInt(), state.path("done").asInt())).containsOnly(12);
    assertThat(runs(client, id))
        .filteredOn(run -> run.get("graph").equals(grid))
        .map(run -> run.get("algorithm") + " " + run.get("seed"))
        .containsExactly(
            "two-class 1",
            "two-class 2",
            "two-class 3",
            "two-class 4",
            "two-class 5",
            "thresholds 1");
    JsonNode described =
        client.get("/api/openapi.json").json().at("/components/schemas/Experiment/properties");
    assertThat(state.properties()).allMatch(field -> described.has(field.getKey()));
  }

  @Test
  void theStatisticsAgreeWithTheRunsOwnResults() {
    String id =
        complete(
            client, request("figures", List.of(path), 40, List.of(algorithm("two-class", "g", 4))));
    client.awaitEnd(client.startRun(Map.of("graph", path)));
    List<CSVRecord> runs = runs(client, id);
    List<JsonNode> results =
        runs.stream().map(run -> client.run(run.get("run")).path("result")).toList();
    int[] lengths =
        results.stream()
            .filter(it -> it.hasNonNull("length"))
            .mapToInt(it -> it.path("length").asInt())
            .sorted()
            .toArray();
    double mean = IntStream.of(lengths).average().orElseThrow();
    double variance =
        IntStream.of(lengths).mapToDouble(it -> (it - mean) * (it - mean)).sum()
            / (lengths.length - 1);
    long accepted = results.stream().filter(it -> it.at("/guesses/0/accepted").asBoolean()).count();
    assertThat(accepted).as("a g that succeeds only sometimes").isBetween(1L, 39L);

    List<String> row = client.page("/experiments/" + id).select("#by-graph td").eachText();
    assertThat(row.subList(0, 5))
        .containsExactly(
            "" + lengths[0],
            fixed(mean),
            fixed(Math.sqrt(variance)),
            "" + lengths[lengths.length - 1],
            String.format(Locale.US, "%.3f", mean / 7));
    assertThat(row.get(5)).startsWith(accepted + " of 40");
    assertThat(runs).filteredOn(run -> run.get("succeeded").equals("true")).hasSize((int) accepted);
    assertThat(client.get("/experiments/" + id + "/table.tex?rows=details").text())
        .contains(
            "two-class (g=4) & \\textbf{" + lengths[0] + "} & " + fixed(mean),
            " & " + accepted + "/40 & ",
            "$b$ = 7");
    assertThat(client.get("/experiments/" + id + "/plots/ratio.svg").text())
        .contains("2.9, not for these runs");
    long shortest = IntStream.of(lengths).filter(it -> it == lengths[0]).count();
    assertThat(client.get("/experiments/" + id + "/plots/distribution.svg").text())
        .contains(lengths[0] + " came out " + (shortest == 1 ? "once" : shortest + " times"));
  }

  private static String fixed(double value) {
    return String.format(Locale.US, "%.2f", value);
  }

  @Test
  void aRetryAddsRunsAndLeavesTheFinishedOnesAsTheyWere(@TempDir Path data) {
    try (Database database = Database.inFolder(data)) {
      Lab lab = Lab.on(database, Caps.defaults());
      try (WebApp web = WebApp.start(lab, new WebSettings("127.0.0.1", 0, false, null))) {
        failThenRetry(lab, new Client(web.port()));
      }
    }
  }

  private static void failThenRetry(Lab lab, Client own) {
    String graph = own.addGraph("path", EdgeLists.path(9));
    String id = start(own, request("retry", List.of(graph), 2, List.of(algorithm("best"))));
    assertThat(state(own, id).path("status").asText()).isEqualTo("queued");
    assertThat(own.page("/experiments?status=queued").select("td.name")).hasSize(1);
    Workers broken = lab.startWorkers(1, job -> RunOutcome.failure("Out of luck."));
    try (broken) {
      assertThat(awaitEnd(own, id).path("status").asText()).isEqualTo("failed");
    }
    List<JsonNode> failed = runs(own, id).stream().map(run -> own.run(run.get("run"))).toList();
    assertThat(own.page("/experiments/" + id).select("#unsuccessful").text())
        .contains("2 runs failed", "seed 2: Out of luck.", "Retry 2 failed runs");
    assertThat(own.page("/experiments?status=failed").select("td.name")).hasSize(1);

    own.postForm("/experiments/" + id + "/retry", Map.of()).redirect();
    Workers mended = lab.startWorkers(1);
    try (mended) {
      JsonNode state = awaitEnd(own, id);
      assertThat(List.of("total", "done", "failed"))
          .map(it -> state.path(it).asInt())
          .containsExactly(2, 2, 0);
    }
    assertThat(runs(own, id))
        .map(run -> run.get("seed") + " " + run.get("length"))
        .containsExactly("1 3", "2 3");
    assertThat(failed)
        .allSatisfy(run -> assertThat(own.run(run.path("id").asText())).isEqualTo(run));
    assertThat(own.page("/experiments?status=done").select("td.name")).hasSize(1);
  }

  @Test
  void aCancelledExperimentKeepsWhatItHasAndCanGoOn() {
    String hard = client.addGraph("hard", EdgeLists.beyondProof());
    Map<String, Object> request =
        request("long", List.of(grid, hard), 5, List.of(algorithm("best")));
    request.put("timeLimit", 600);
    String id = start(client, request);
    Await.until(
        "the hard graph's turn",
        () -> state(client, id),
        it -> it.path("done").asInt() == 5 && it.path("running").asInt() == 2);
    assertThat(client.page("/experiments/" + id).select("[data-live] .answer").text())
        .isEqualTo("5 of 10 runs");
    assertThat(names("?status=running")).containsExactly("long");

    client.postText("/api/runs/" + runs(client, id).get(9).get("run") + "/cancel", "").expect(200);
    assertThat(state(client, id).path("cancelled").asInt()).isEqualTo(1);
    client.postText("/api/experiments/" + id + "/cancel", "").expect(200);
    assertThat(awaitEnd(client, id).path("cancelled").asInt()).isEqualTo(5);
    assertThat(names("?status=cancelled")).containsExactly("long");

    JsonNode resumed = client.postText("/api/experiments/" + id + "/retry", "").expect(202).json();
    assertThat(List.of("total", "done", "cancelled"))
        .map(it -> resumed.path(it).asInt())
        .containsExactly(10, 5, 0);
    client.postText("/api/experiments/" + id + "/retry", "").expect(409);

    assertThat(client.page("/experiments/" + id + "/delete").text())
        .contains("but not its graphs", "its 15 runs");
    client.postForm("/experiments/" + id + "/delete", Map.of()).redirect();
    client.get("/api/experiments/" + id).expect(410);
    client.get("/graphs/" + hard).expect(200);
  }

  @Test
  void deletedRunsAndGraphsLeaveTheFigures() {
    String doomed = client.addGraph("doomed", EdgeLists.path(12));
    String id =
        complete(
            client, request("shrinks", List.of(doomed, grid), 3, List.of(algorithm("two-class"))));
    assertThat(client.page("/experiments/" + id).select("#by-graph tbody")).hasSize(2);
    client.postForm("/runs/" + runs(client, id).get(5).get("run") + "/delete", Map.of()).redirect();
    client.postForm("/graphs/" + doomed + "/delete", Map.of()).redirect();
    Document page = client.page("/experiments/" + id);
    assertThat(page.text()).contains("4 of its 6 runs were deleted");
    assertThat(page.select("#by-graph tbody")).hasSize(1);
    assertThat(page.select("#by-graph td").last().text()).isEqualTo("2");
  }

  @Test
  void aBadRequestNamesItsCauseAndStoresNothing() {
    assertRefused("graphs", List.of(), 400, "at least one graph");
    assertRefused("graphs", List.of("nothing"), 404, "no graph with the id \"nothing\"");
    assertRefused("graphTags", List.of("unused"), 400, "No graph has the tag \"unused\"");
    assertRefused("algorithms", List.of(), 400, "at least one algorithm");
    assertRefused("algorithms", List.of("best"), 400, "must be a JSON object");
    assertRefused("algorithms", List.of(algorithm("fastest")), 400, "no algorithm \"fastest\"");
    assertRefused(
        "algorithms", List.of(algorithm("thresholds", "z", 0)), 400, "thresholds: Parameter z");
    assertRefused("seeds", Map.of("from", 5, "to", 4), 400, "from 5 to 4");
    assertRefused("seeds", Map.of("from", 1, "to", 1.5), 400, "whole number");
    assertRefused(
        "seeds",
        Map.of("from", Long.MIN_VALUE, "to", Long.MAX_VALUE),
        429,
        "18,446,744,073,709,551,616 runs");
    assertRefused("timeLimit", -1, 400, "time limit");
    assertRefused("seed", 1, 400, "unknown field \"seed\"");
    assertThat(names("?q=refused")).isEmpty();
  }

  private static void assertRefused(String field, Object value, int status, String cause) {
    Map<String, Object> request = request("refused", List.of(path), 2, List.of(algorithm("best")));
    request.put(field, value);
    assertThat(
            client
                .postJson("/api/experiments", request)
                .expect(status)
                .json()
                .path("detail")
                .asText())
        .contains(cause);
  }

  @Test
  void theFormCountsAndStartsEveryCombinationOnATaggedSet() {
    String tagged = client.addGraph("tagged", EdgeLists.path(20));
    client
        .postForm("/graphs/" + tagged + "/edit", Map.of("name", "tagged", "tags", "a set"))
        .redirect();
    Document fresh = client.page("/experiments/new?tag=a+set&graph=" + path);
    assertThat(fresh.select("[name=tag][checked], [name=graph][checked]").eachAttr("value"))
        .containsExactly(path, "a set");
    assertThat(fresh.select("#plan strong").text()).isEqualTo("40 runs");

    Map<String, String> form =
        new HashMap<>(
            Map.of(
                "graph",
                path,
                "tag",
                "a set",
                "algorithm",
                "thresholds",
                "thresholds.g",
                "3..5",
                "thresholds.z",
                "2, 4",
                "from",
                "1",
                "to",
                "9",
                "q",
                "no such graph"));
    Document counted = client.postForm("/experiments/count", form).expect(200).html();
    assertThat(counted.select("#plan strong").text()).isEqualTo("12 runs");
    assertThat(counted.select("[name=graph]").eachAttr("value")).containsExactly(path);
    String id = client.postForm("/experiments", form).redirect().replace("/experiments/", "");
    assertThat(awaitEnd(client, id).path("name").asText()).isEqualTo("thresholds on 2 graphs");
    assertThat(runs(client, id).stream().map(run -> run.get("params")).distinct())
        .hasSize(6)
        .contains("g=5, z=2");

    form.put("thresholds.g", "1..999999999");
    Document refused = client.postForm("/experiments", form).expect(400).html();
    assertThat(refused.select(".notice.error").text()).contains("100 combinations");
    assertThat(refused.select("[name=thresholds.g]").val()).isEqualTo("1..999999999");
  }

  @Test
  void manyGraphsGetOneSeedAndACloneRunsTheSameDesign() {
    List<String> graphs =
        IntStream.range(200, 251)
            .mapToObj(n -> client.addGraph("p" + n, EdgeLists.path(n)))
            .toList();
    assertThat(planned("graph=" + String.join("&graph=", graphs.subList(0, 10))))
        .isEqualTo("200 runs");
    assertThat(planned("graph=" + String.join("&graph=", graphs.subList(0, 11))))
        .isEqualTo("22 runs");

    List<?> sweep =
        List.of(
            algorithm("greedy"),
            algorithm("three-approx"),
            algorithm("farthest-first"),
            algorithm("thresholds", "z", 2),
            algorithm("thresholds", "z", 3));
    for (List<String> on : List.of(graphs.subList(0, 2), graphs)) {
      Map<String, Object> request = request("", on, 1, on == graphs ? sweep.subList(1, 2) : sweep);
      request.put("timeLimit", 2.5);
      JsonNode original = state(client, complete(client, request));
      Document page = client.page("/experiments/" + original.path("id").asText());
      assertThat(page.select("h1").text())
          .isEqualTo(on == graphs ? "three-approx on 51 graphs" : "5 algorithms on 2 graphs");
      String form =
          client
              .page(page.selectFirst("a:containsOwn(Clone)").attr("href"))
              .select("form.designer")
              .forms()
              .get(0)
              .formData()
              .stream()
              .map(field -> field.key() + "=" + URLEncoder.encode(field.value(), UTF_8))
              .collect(Collectors.joining("&"));
      String started =
          client
              .post("/experiments", "application/x-www-form-urlencoded", form.getBytes(UTF_8))
              .redirect();
      JsonNode clone = awaitEnd(client, started.replace("/experiments/", ""));
      assertThat(clone.path("graphs")).containsExactlyInAnyOrderElementsOf(original.path("graphs"));
      assertThat(clone.path("algorithms"))
          .containsExactlyInAnyOrderElementsOf(original.path("algorithms"));
      assertThat(List.of("seeds", "timeLimit", "total"))
          .allSatisfy(field -> assertThat(clone.path(field)).isEqualTo(original.path(field)));
    }
  }

  private static String planned(String query) {
    return client.page("/experiments/new?" + query).select("#plan strong").text();
  }

  @Test
  void usersTextStaysTextEverywhere() {
    String graph = client.addGraph("=1+1 <b>&_%", EdgeLists.path(7));
    Map<String, Object> request =
        request("<i>50% \\input{x}", List.of(graph), 1, List.of(algorithm("greedy")));
    request.putAll(Map.of("notes", "quokka", "tags", List.of("odd")));
    String id = complete(client, request);
    assertThat(client.page("/experiments/" + id).select("main b, main i")).isEmpty();
    assertThat(runs(client, id).get(0).get("graphName")).isEqualTo("'=1+1 <b>&_%");
    assertThat(client.get("/experiments/" + id + "/table.tex").text())
        .contains("50\\% \\textbackslash{}input", "\\&\\_\\%");
    assertThat(names("?q=QUOKKA"))
        .containsExactly("<i>50% \\input{x}")
        .isEqualTo(names("?tag=odd&sort=-runs"));
  }

  @Test
  void manyGraphsArePagedButSummarisedTogether() {
    List<String> graphs =
        IntStream.range(100, 130)
            .mapToObj(n -> client.addGraph("p" + n, EdgeLists.path(n)))
            .toList();
    String id = complete(client, request("many", graphs, 1, List.of(algorithm("best"))));
    Document first = client.page("/experiments/" + id);
    Document second = client.page(first.select("a[rel=next]").attr("href"));
    assertThat(first.select("#by-graph tbody")).hasSize(25);
    assertThat(second.select("#by-graph tbody")).hasSize(5);
    assertThat(second.select("#overall").text()).contains("30 of 30");
    assertThat(second.select("#graphs tbody tr")).hasSize(5);
    assertThat(second.select(".card:has(svg.plot)").eachAttr("id")).containsExactly("histogram");
    // A path of n vertices has b = ⌈√n⌉.
    assertThat(client.get(second.select("#histogram h2 a").attr("href")).text())
        .contains("b, where proved: 10 came out once, 11 came out 21 times, 12 came out 8 times.");
    assertThat(client.get("/experiments/" + id + "/table.tex").text()).contains("p100", "p129");
  }

  private static List<String> names(String query) {
    return client.page("/experiments" + query).select("td.name > a:not(.tag)").eachText();
  }
}
