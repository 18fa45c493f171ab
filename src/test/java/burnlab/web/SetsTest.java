package burnlab.web;

import static burnlab.store.schema.Tables.RUN;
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
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetsTest {
  @TempDir Path data;

  @Test
  void aFamilyIsGeneratedSolvedShownListedAndExported() {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      String path =
          client
              .postForm(
                  "/graphs/generate",
                  Map.of("generator", "hypercube", "hypercube.dimension", "6, 1..5"))
              .redirect();
      assertThat(client.page(path).select("#proved").text()).isEqualTo("0");
      JsonNode set = solve(client, path);
      assertThat(generate(client, "hypercube", "dimension", "6, 1..5").path("id"))
          .isEqualTo(set.path("id"));
      assertThat(
              client
                  .postJson("/api" + path + "/solve", Map.of())
                  .expect(200)
                  .json()
                  .path("experiments"))
          .hasSize(1);

      Document page = client.page(path);
      assertThat(page.select("#sequence pre").text()).isEqualTo("4, 2, 2, 3, 3, 4");
      assertThat(page.select("#plot svg").text())
          .contains("b goes from 2 at 1 to 4 at 6", "⌈√n⌉ goes from 2 at 1 to 8 at 6");
      assertThat(page.select("#histogram .tag").eachText())
          .containsExactly("b = 2: 2", "b = 3: 2", "b = 4: 2");
      assertThat(page.select(".extremes .tile:has(svg) strong").eachText())
          .containsExactly("Hypercube Q5", "Hypercube Q6", "Hypercube Q2", "Hypercube Q1");
      assertThat(page.select("#conjecture").text()).contains("holds for 6 of the 6");
      assertThat(client.get(path + "/table.csv").expect(200).text())
          .contains(",Hypercube Q6,6,64,192,1,4,4,4,8");
      assertThat(client.get(path + "/graphs.g6").expect(200).text().lines())
          .hasSize(6)
          .contains("A_");
      JsonNode again =
          client
              .post(
                  "/api/graphs?name=cubes.zip",
                  "application/zip",
                  client.get(path + "/graphs.zip").bytes())
              .expect(200)
              .json();
      assertThat(ids(again)).isEqualTo(ids(set));

      client.addGraph("unsolved", EdgeLists.path(30));
      assertThat(names(client, "sort=-b"))
          .containsExactly(
              "Hypercube Q5",
              "Hypercube Q6",
              "Hypercube Q4",
              "Hypercube Q3",
              "Hypercube Q2",
              "Hypercube Q1",
              "unsolved");
      assertThat(names(client, "b=3")).containsExactly("Hypercube Q4", "Hypercube Q3");
      assertThat(names(client, "b=3..9")).hasSize(4);
      assertThat(names(client, "b=x")).isEmpty();
      assertThat(names(client, "proved=no")).containsExactly("unsolved");
      assertThat(
              List.of(
                  "/graphs?proved=yes",
                  "/graphs",
                  "/runs",
                  "/runs?status=optimal",
                  "/runs?q=Q3",
                  "/sets",
                  "/experiments"))
          .map(list -> client.page(list).select(".filters output").text())
          .containsExactly(
              "6 graphs", "7 graphs", "6 runs", "6 runs", "1 run", "1 set", "1 experiment");
    }
  }

  @Test
  void onlyCheckedBoundsProveOrRefute() {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      JsonNode uploaded =
          client
              .postText("/api/graphs?name=%3Cb%3Epaths.g6", "Bg\nCh\nDhC\nD??\n")
              .expect(201)
              .json();
      String path =
          client.postForm("/sets", Map.of("tag", uploaded.path("tag").asText())).redirect();
      assertThat(solve(client, path).path("violations").asInt()).isZero();
      assertThat(client.page(path).select("h1").text()).isEqualTo("<b>paths");

      // No counterexample is known, so one is forged; the second bound has yet to be checked.
      List<String> ids = ids(uploaded);
      instance
          .lab()
          .database()
          .change(
              store -> {
                store
                    .sql()
                    .update(RUN)
                    .set(RUN.LOWER_BOUND, 3)
                    .set(RUN.SCHEDULE_LENGTH, 3)
                    .where(RUN.GRAPH_ID.eq(ids.get(0)))
                    .execute();
                store
                    .sql()
                    .update(RUN)
                    .setNull(RUN.LOWER_BOUND)
                    .set(RUN.UNCHECKED_BOUND, 3)
                    .set(RUN.SCHEDULE_LENGTH, 3)
                    .set(RUN.PROOF_STATUS, "undecided")
                    .where(RUN.GRAPH_ID.eq(ids.get(1)))
                    .execute();
              });
      Document page = client.page(path);
      assertThat(page.select("#sequence pre").text()).isEqualTo("3, ?, 3, 5");
      assertThat(page.select("#conjecture li a").eachAttr("href"))
          .containsExactly("/graphs/" + ids.get(0));
      assertThat(names(client, "proved=no")).hasSize(1);
      assertThat(names(client, "b=3")).hasSize(2);

      assertThat(solve(client, path).path("experiments")).hasSize(2);
      assertThat(client.page("/runs").select(".filters output").text()).isEqualTo("5 runs");
      client.postForm("/graphs/" + ids.get(0) + "/delete", Map.of()).redirect();
      assertThat(client.page(path).select("#sequence pre").text()).isEqualTo("?, 2, 3, 5");
    }
  }

  @Test
  void deletingASetSparesGraphsWithOtherUses() {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      String uploaded = client.addGraph("mine", "1 2\n2 3\n");
      JsonNode set = generate(client, "path", "n", "3..9, 9");
      List<String> ids = ids(set);
      assertThat(ids.get(0)).isEqualTo(uploaded);
      String path = "/sets/" + set.path("id").asText();
      String experiment = solve(client, path).path("experiments").get(0).asText();
      generate(client, "path", "n", "4, 20");
      SampleLab.awaitExperiment(client, SampleLab.startExperiment(client, ids.get(2), 1));
      client
          .postForm(
              "/graphs/" + ids.get(3) + "/edit", Map.of("name", "P6", "notes", "For the paper"))
          .redirect();
      String cited = client.startRun(Map.of("graph", ids.get(4)));
      client.postForm("/runs/" + cited + "/publish", Map.of("published", "true")).redirect();
      client.awaitEnd(client.startRun(Map.of("graph", ids.get(5))));

      assertThat(client.page(path + "/delete").text())
          .contains("2 of its graphs", "other 5 will stay", "1 other run");
      client.postForm(path + "/delete", Map.of()).redirect();
      assertThat(ids)
          .map(id -> client.get("/api/graphs/" + id).status())
          .containsExactly(200, 200, 200, 200, 200, 410, 410, 410);
      client.get(path).expect(410);
      client.get("/experiments/" + experiment).expect(410);
      client.get("/runs/" + cited).expect(200);
    }
  }

  @Test
  void publishingASetOpensItsRunsAndItsOwnersGraphs() {
    try (Instance instance =
        new Instance(data, Caps.defaults(), new WebSettings("127.0.0.1", 0, true, null))) {
      Client visitor = instance.client();
      Members.Session root =
          Members.join(visitor, instance.web().setupLink().orElseThrow(), "root");
      Client other = Members.withToken(visitor, root);
      Client owner = Members.withToken(visitor, Members.invite(visitor, root, "owner"));
      String theirs = ids(generate(other, "cycle", "n", "3")).get(0);
      JsonNode set = generate(owner, "cycle", "n", "3..4");
      String path = "/sets/" + set.path("id").asText();
      String experiment = solve(owner, path).path("experiments").get(0).asText();
      String run = owner.get("/api/runs").json().path("runs").get(0).path("id").asText();
      List<String> links =
          List.of(
              path,
              "/experiments/" + experiment,
              "/runs/" + run,
              "/graphs/" + ids(set).get(1),
              "/graphs/" + theirs);

      assertThat(links).map(link -> visitor.get("/api" + link).status()).containsOnly(401);
      owner.postForm(path + "/publish", Map.of("published", "true")).redirect();
      assertThat(links)
          .map(link -> visitor.get("/api" + link).status())
          .containsExactly(200, 200, 200, 200, 401);
      assertThat(visitor.page(path).select("main a[href]").eachAttr("href"))
          .allSatisfy(link -> visitor.get(link).expect(200));
      owner.postForm(path + "/publish", Map.of("published", "false")).redirect();
      assertThat(links).map(link -> visitor.get("/api" + link).status()).containsOnly(401);
    }
  }

  @Test
  void aRefusedRequestStoresNothing() {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      Map<String, Object> odd =
          Map.of("generator", "random-regular", "params", Map.of("n", "4..6"));
      assertThat(client.postJson("/api/graphs/generate", odd).expect(400).text())
          .contains("With n = 5");
      client
          .postJson(
              "/api/graphs/generate",
              Map.of("generator", "path", "params", Map.of("n", "1..99999")))
          .expect(413);
      client
          .postJson(
              "/api/graphs/generate",
              Map.of("generator", "path", "params", Map.of("n", "100000..110000")))
          .expect(413);
      client.postJson("/api/sets", Map.of("tag", "none")).expect(400);
      assertThat(
              client
                  .postForm(
                      "/graphs/generate",
                      Map.of("generator", "spider", "spider.legLengths", "3, x"))
                  .expect(400)
                  .html()
                  .select("[name=spider.legLengths]")
                  .val())
          .isEqualTo("3, x");
      assertThat(names(client, "")).isEmpty();
    }
  }

  private static JsonNode generate(
      Client client, String generator, String parameter, String values) {
    return client
        .postJson(
            "/api/graphs/generate",
            Map.of("generator", generator, "params", Map.of(parameter, values)))
        .expect(201)
        .json();
  }

  private static JsonNode solve(Client client, String path) {
    client.postForm(path + "/solve", Map.of()).redirect();
    Await.until(
        "the set to be solved",
        () -> client.get("/api" + path).json().path("pendingRuns").asInt() == 0);
    return client.get("/api" + path).expect(200).json();
  }

  private static List<String> ids(JsonNode answer) {
    return answer.path("graphs").findValuesAsText("id");
  }

  private static List<String> names(Client client, String query) {
    return client
        .get("/api/graphs?" + query)
        .expect(200)
        .json()
        .path("graphs")
        .findValuesAsText("name");
  }
}
