package burnlab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.Client.Answer;
import burnlab.EdgeLists;
import burnlab.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages and forms, without JavaScript. Each test uses graphs of its own. */
class PagesTest {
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
  void aRefusedGraphComesBackAsTyped() {
    String text = "\na b 1\nb c -1\n";
    Document pasted =
        client
            .postFiles("/graphs", Map.of("text", text, "name", "mine", "scale", "2"), Map.of())
            .expect(400)
            .html();
    assertThat(pasted.select("[role=alert]").text()).containsIgnoringCase("line 3");
    assertThat(pasted.selectFirst("textarea").wholeText()).endsWith(text);
    assertThat(pasted.select("[name=name], [name=scale]").eachAttr("value"))
        .containsExactly("mine", "2");

    Answer file = client.postFiles("/graphs", Map.of(), Map.of("f.txt", text.getBytes(UTF_8)));
    assertThat(file.expect(400).html().selectFirst("textarea").wholeText()).endsWith(text);
    assertThat(client.postFiles("/graphs", Map.of("text", " "), Map.of()).expect(400).text())
        .contains("The graph is empty");
  }

  @Test
  void aRefusedParameterComesBackAsTyped() {
    String graph = "/graphs/" + client.addGraph("g", EdgeLists.path(11));
    Map<String, String> form =
        Map.of("algorithm", "thresholds", "thresholds.z", "many", "seed", "7");
    Document page = client.postForm(graph + "/runs", form).expect(400).html();
    assertThat(page.select("[role=alert]").text()).contains("Parameter z", "many");
    assertThat(
            page.select("[name=algorithm][checked], [name=thresholds.z], [name=seed]")
                .eachAttr("value"))
        .containsExactly("thresholds", "many", "7");
  }

  @Test
  void anUploadIsReadAgainWithoutItsLengthsAndKeepsItsOriginal() {
    byte[] original = "k l 50\r\nl m 70\r\nm m 1\r\n".getBytes(UTF_8);
    String graph = client.postFiles("/graphs", Map.of(), Map.of("ties.txt", original)).redirect();
    assertThat(client.page(graph).text()).contains("loop", "Check this", "Ignore lengths");

    String plain = client.postForm(graph + "/reread", Map.of("lengths", "ignore")).redirect();
    assertThat(client.get("/api" + plain).json().path("weighted").asBoolean()).isFalse();
    client.postForm(graph + "/delete", Map.of()).redirect();
    assertThat(client.get(plain + "/original").expect(200).bytes()).isEqualTo(original);
  }

  @Test
  void severalFilesBecomeATaggedSetOrNothing() {
    byte[] twoGraphs = "DQc\nDhc\n".getBytes(UTF_8);
    Map<String, byte[]> oneBad = Map.of("a.g6", twoGraphs, "b.txt", "x y -1".getBytes(UTF_8));
    client.postFiles("/graphs", Map.of("name", "five"), oneBad).expect(400);
    assertThat(client.page("/graphs?q=a.g6").select("tbody tr")).isEmpty();

    Map<String, byte[]> good = Map.of("a.g6", twoGraphs, "b.txt", "x y".getBytes(UTF_8));
    String list = client.postFiles("/graphs", Map.of("name", "five"), good).redirect();
    assertThat(list).isEqualTo("/graphs?tag=five");
    assertThat(client.page(list).select("tbody tr")).hasSize(3);
  }

  @Test
  void usersTextStaysTextInPagesHeadersAndSpreadsheets() {
    String name = "<img src=x>\"'; drop table run; --";
    String graph = client.addGraph(name, "=1+1 <b>bold</b>\n");
    String run = "/runs/" + finished(graph, "best");
    client.postForm(run + "/edit", Map.of("name", name, "notes", name, "tags", name)).redirect();
    for (String path : List.of("/", "/graphs", "/runs", "/graphs/" + graph, run)) {
      Document page = client.page(path);
      assertThat(page.select("main img, main b")).as(path).isEmpty();
      assertThat(page.text()).as(path).contains(name);
    }
    assertThat(client.get("/graphs/" + graph + "/original").header("Content-Disposition"))
        .matches("attachment; filename=\"[\\w.-]+\"; filename\\*=UTF-8''[\\w%.-]+");
    assertThat(client.get(run + "/vertices.csv").expect(200).text()).contains("'=1+1");
  }

  @Test
  void listsSearchFilterSortAndPageByTheirUrl() {
    String graph = client.addGraph("100% Paged", EdgeLists.path(40));
    String best = finished(graph, "best");
    for (int run = 0; run < 51; run++) {
      finished(graph, "three-approx");
    }
    Document first = client.page("/runs?q=100%25+paged&sort=length");
    assertThat(first.select("tbody tr")).hasSize(50);
    assertThat(first.selectFirst("tbody a").attr("href")).isEqualTo("/runs/" + best);
    assertThat(client.page(first.select("a[rel=next]").attr("href")).select("tbody tr")).hasSize(2);
    assertThat(client.page("/runs?status=optimal&graph=" + graph).select("tbody tr")).hasSize(1);
    assertThat(client.page("/runs?q=1%25d").select("tbody tr")).isEmpty();

    client.postForm("/runs/" + best + "/edit", Map.of("tags", "figure 2, final")).redirect();
    assertThat(client.page("/runs?tag=figure+2").select("tbody tr")).hasSize(1);
    assertThat(client.page("/graphs/" + graph).select("#bounds .muted a").eachAttr("href"))
        .endsWith("/runs/" + best);
  }

  @Test
  void deletingSaysWhatGoesAndLeavesLinksThatSaySo() {
    String graph = "/graphs/" + client.addGraph("doomed", EdgeLists.path(12));
    String run = "/runs/" + finished(graph.substring("/graphs/".length()), "greedy");
    assertThat(client.page(graph + "/delete").text()).contains("its 1 run");
    client.get(run).expect(200);
    client.postForm(graph + "/delete", Map.of()).redirect();
    for (String path : List.of(graph, run, "/api" + run, run + "/result.json")) {
      assertThat(client.get(path).expect(410).text()).contains("was deleted");
    }
  }

  @Test
  void aSubmittedScheduleShowsWhatStaysUnburned() {
    String graph = "/graphs/" + client.addGraph("five", EdgeLists.path(5));
    Document page =
        client.postForm(graph + "/submit", Map.of("schedule", "2, 4")).expect(422).html();
    assertThat(page.select("#unburned code").eachText()).containsExactly("5");
    assertThat(
            client.postForm(graph + "/submit", Map.of("schedule", "[\"3\", \"1\" 5]")).redirect())
        .startsWith("/runs/");
  }

  @Test
  void aRunOffersItsProofAndItsFire() {
    String run = "/runs/" + finished(client.addGraph("grid", EdgeLists.grid(5)), "best");
    assertThat(client.get(run + "/result.json").json().path("length").asInt()).isEqualTo(4);
    assertThat(client.get(run + "/schedule.csv").text().lines()).hasSize(5);
    assertThat(client.get(run + "/proof.lp").expect(200).text()).containsIgnoringCase("subject to");
    assertThat(client.get(run + "/fire.graphml").expect(200).text()).contains("<graphml");
    assertThat(client.get(run + "/plots/curve.svg").expect(200).text()).contains("<svg");
  }

  @Test
  void aReductionIsARunAndItsGadgetAGraph() {
    String id = client.addGraph("thirteen", EdgeLists.path(13));
    Document page = client.page("/runs/" + finished(id, "reduce-lengths"));
    assertThat(page.select("#steps tbody tr")).hasSizeGreaterThan(1);
    assertThat(client.get("/api/graphs/" + id).json().at("/bestKnown/length").isNull()).isTrue();

    String route = "/graphs/" + id + "/gadget";
    String gadget =
        client.postForm(route, Map.of("reduction", "reduce-subdivision", "k", "2")).redirect();
    assertThat(client.get("/api" + gadget).json().path("vertices").asInt()).isEqualTo(13 + 3 * 12);
    assertThat(client.page(gadget).select("a[href=/graphs/" + id + "]")).isNotEmpty();
    Answer huge = client.postForm(route, Map.of("reduction", "reduce-subdivision", "k", "5000000"));
    assertThat(huge.expect(413).html().select("[role=alert]").text()).contains("120,000,001");
  }

  private static String finished(String graph, String algorithm) {
    String id = client.startRun(Map.of("graph", graph, "algorithm", algorithm));
    assertThat(client.awaitEnd(id).path("status").asText()).isEqualTo("done");
    return id;
  }
}
