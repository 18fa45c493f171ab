package burnlab.web;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.SampleLab;
import burnlab.lab.request.Caps;
import burnlab.web.http.WebSettings;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What one member publishes or deletes never opens or removes what is another's. */
class PublishingTest {
  private static final String SECRET =
      "hidden1 hidden2\nhidden2 hidden3\nhidden3 hidden4\nhidden4 hidden5\n";

  private Instance instance;
  private Client visitor;
  private Client admin;
  private Client ada;
  private Client bo;
  private String secret;

  @BeforeEach
  void adaHasAPrivateGraph(@TempDir Path data) {
    instance = new Instance(data, Caps.defaults(), new WebSettings("127.0.0.1", 0, true, null));
    visitor = instance.client();
    Members.Session root = Members.join(visitor, instance.web().setupLink().orElseThrow(), "root");
    admin = Members.withToken(visitor, root);
    ada = Members.withToken(visitor, Members.invite(visitor, root, "ada"));
    bo = Members.withToken(visitor, Members.invite(visitor, root, "bo"));
    secret = tagged(ada, "confidential", SECRET);
  }

  @AfterEach
  void stop() {
    instance.close();
  }

  @Test
  void aSetShowsVisitorsOnlyTheGraphsAndBoundsThatItsOwnerMayPublish() {
    String own = tagged(bo, "own", EdgeLists.path(16));
    String set =
        "/sets/"
            + bo.postJson("/api/sets", Map.of("tag", "mixed"))
                .expect(201)
                .json()
                .path("id")
                .asText();
    ada.awaitEnd(ada.startRun(Map.of("graph", secret)));
    ada.awaitEnd(ada.startRun(Map.of("graph", own)));
    publish(bo, set);

    JsonNode graphs = visitor.get("/api" + set).expect(200).json().path("graphs");
    assertThat(graphs.findValuesAsText("id")).containsExactly(own);
    assertThat(graphs.at("/0/lowerBound").isNull()).as("a bound from Ada's run").isTrue();
    String experiment = solve(bo, set);
    for (String part : List.of("", "/table.csv", "/graphs.zip", "/plot.svg")) {
      assertThat(visitor.get(set + part).expect(200).text())
          .doesNotContain("confidential", secret, experiment);
    }
    assertThat(visitor.get(set + "/graphs.g6").text().lines()).hasSize(1);
    assertThat(visitor.page(set).select("#sequence pre").text()).isEqualTo("4");
    visitor.get("/api" + experiment).expect(401);
    assertThat(bo.page(set).text()).contains("confidential", "1 graph is someone else’s");

    publish(ada, "/graphs/" + secret);
    assertThat(visitor.page(set).select("#sequence pre").text()).isEqualTo("3, 4");
    visitor.get(experiment + "/archive.zip").expect(200);
  }

  @Test
  void aRunOrAnExperimentOpensItsResultsButNotSomeoneElsesGraph() {
    String experiment = SampleLab.startExperiment(bo, secret, 1);
    SampleLab.awaitExperiment(bo, experiment);
    String run = "/runs/" + bo.awaitEnd(bo.startRun(Map.of("graph", secret))).path("id").asText();
    publish(bo, run);
    publish(bo, "/experiments/" + experiment);
    List<String> withGraph =
        Stream.concat(
                Stream.of(
                        "graph",
                        "drawing.json",
                        "fire.graphml",
                        "fire.tex",
                        "vertices.csv",
                        "proof.lp")
                    .map(it -> run + "/" + it),
                Stream.of("/experiments/" + experiment + "/archive.zip"))
            .toList();

    withGraph.forEach(address -> visitor.get(address).expect(403));
    assertThat(visitor.page(run).text()).contains("b = 3");
    assertThat(visitor.page(run).html() + visitor.page("/experiments/" + experiment).html())
        .doesNotContain(withGraph);

    bo.postForm("/graphs/" + secret + "/reread", Map.of()).redirect();
    visitor.get(withGraph.get(0)).expect(403);
    bo.addGraph("confidential", SECRET); // Now it is Bo's to give as well.
    withGraph.forEach(address -> visitor.get(address).expect(200));
  }

  @Test
  void anExperimentAndAComparisonShowNoBoundFromAPrivateRunOfSomeoneElse() {
    String grid = bo.addGraph("grid", EdgeLists.grid(11));
    String experiment = SampleLab.startExperiment(bo, grid, 1);
    SampleLab.awaitExperiment(bo, experiment);
    publish(bo, "/experiments/" + experiment);
    String table = "/experiments/" + experiment + "/table.csv";
    String compare = "/compare?runs=" + bo.get("/api/runs").json().at("/runs/0/id").asText();
    List<String> before = List.of(visitor.get(table).text(), visitor.page(compare).text());

    ada.awaitEnd(ada.startRun(Map.of("graph", grid)));

    assertThat(bo.get(table).text()).isNotEqualTo(before.get(0));
    assertThat(List.of(visitor.get(table).text(), visitor.page(compare).text())).isEqualTo(before);
  }

  @Test
  void deletingASetLeavesAnotherPersonsExperimentWithItsGraphs() {
    JsonNode family =
        bo.postJson(
                "/api/graphs/generate", Map.of("generator", "cycle", "params", Map.of("n", "3..4")))
            .json();
    String set = "/sets/" + family.path("id").asText();
    String experiment = solve(admin, set);
    publish(admin, experiment);

    bo.postForm(set + "/delete", Map.of()).redirect();

    bo.get(set).expect(410);
    assertThat(visitor.get("/api" + experiment).expect(200).json().path("done").asInt())
        .isEqualTo(2);
    bo.get("/graphs/" + family.at("/graphs/0/id").asText()).expect(200);
  }

  @Test
  void aSetOpensTheBoundsOfItsRunsAndLeavesOneThatIsPublishedByItself() {
    String set =
        "/sets/"
            + bo.postJson(
                    "/api/graphs/generate",
                    Map.of("generator", "cycle", "params", Map.of("n", "8..9")))
                .json()
                .path("id")
                .asText();
    solve(bo, set);
    publish(bo, set);
    String run = bo.get("/api/runs").json().at("/runs/0/id").asText();
    assertThat(visitor.page("/compare?runs=" + run).text()).contains("1.000");

    publish(bo, "/runs/" + run);
    bo.postForm(set + "/delete", Map.of()).redirect();
    visitor.page("/runs/" + run);
  }

  private static String tagged(Client owner, String name, String edges) {
    String id = owner.addGraph(name, edges);
    owner.postForm("/graphs/" + id + "/edit", Map.of("name", name, "tags", "mixed")).redirect();
    return id;
  }

  private static String solve(Client client, String set) {
    client.postJson("/api" + set + "/solve", Map.of()).expect(202);
    JsonNode solved =
        Await.until(
            "the set",
            () -> client.get("/api" + set).json(),
            it -> it.path("pendingRuns").asInt() == 0);
    return "/experiments/" + solved.at("/experiments/0").asText();
  }

  private static void publish(Client owner, String item) {
    owner.postForm(item + "/publish", Map.of("published", "true")).redirect();
  }
}
