package burnlab.web;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Browser;
import burnlab.Client;
import burnlab.Instance;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Connection;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a doubtful reading is shown, settled, and repeated in results. */
class ReadingPagesTest {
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

  private static Client.Answer upload(String name, byte[] content) {
    return client.postFiles("/graphs", Map.of(), Map.of(name, content));
  }

  /** What a browser would send of the form that has this button. */
  private static Map<String, String> fields(Document page, String button) {
    FormElement form =
        (FormElement) page.select("form:has(button:contains(" + button + "))").get(0);
    Map<String, String> fields = new HashMap<>();
    for (Connection.KeyVal field : form.formData()) {
      fields.put(field.key(), field.value());
    }
    return fields;
  }

  private static String press(String path, String button) {
    Document page = client.page(path);
    return client
        .postForm(
            page.select("form:has(button:contains(" + button + "))").attr("action"),
            fields(page, button))
        .redirect();
  }

  private static String burn(String path) {
    String run =
        client.startRun(Map.of("graph", api(path).path("id").asText(), "algorithm", "best"));
    client.awaitEnd(run);
    return "/runs/" + run;
  }

  private static JsonNode api(String path) {
    return client.get("/api" + path).json();
  }

  @Test
  void aRefusedTableIsHeldWhileItsColumnsArePicked() {
    Document refused =
        upload(
                "buyers.csv",
                "who;price;what\nAnn;1.5;<b>tea</b>\nBob;2;jam\nCy;1;jam\n".getBytes(UTF_16))
            .expect(400)
            .html();
    assertThat(refused.select("#columns tbody tr").eachText()).contains("2 Ann 1.5 <b>tea</b>");
    Map<String, String> picked = fields(refused, "Read these columns");
    picked.put("end2", "1");
    picked =
        fields(
            client.postFiles("/graphs", picked, Map.of()).expect(400).html(), "Read these columns");
    picked.putAll(Map.of("end2", "3", "lengths", "ignore"));
    JsonNode graph = api(client.postFiles("/graphs", picked, Map.of()).redirect());
    assertThat(graph.toString())
        .contains("\"name\":\"buyers.csv\"", "\"vertices\":5", "\"edges\":3", "\"warnings\":[]");
    assertThat(client.postFiles("/graphs", picked, Map.of()).expect(400).text())
        .contains("no longer holds that file");
  }

  @Test
  void aDoubtedTableIsReadAgainWithTheHeaderThatIsPicked() {
    String doubted = upload("frame.csv", "0,1\n1,7\n7,8\n8,1\n".getBytes(UTF_8)).redirect();
    Map<String, String> picked = fields(client.page(doubted), "Read these columns");
    picked.put("header", "1");
    assertThat(api(client.postForm(doubted + "/reread", picked).redirect()).toString())
        .contains("\"vertices\":3", "\"warnings\":[]");
  }

  @Test
  void aResultRepeatsTheWarningsUntilTheyAreSettled() {
    String graph =
        upload("ties.csv", "source,target,weight\np,q,3\nq,r,1\nr,s,2\n".getBytes(UTF_8))
            .redirect();
    String run = burn(graph);
    JsonNode result = api(run).path("result");
    assertThat(result.toString())
        .contains("\"lengths\":\"weight\"", "\"scale\":1,", "tie strengths");
    assertThat(client.get(run + "/result.json").json()).isEqualTo(result);
    assertThat(client.page(run).text())
        .contains("The lengths come from \"weight\"", "tie strengths");

    String plain = press(run, "Ignore lengths");
    assertThat(api(burn(plain)).path("result").toString())
        .contains("\"lengths\":\"unit\"", "\"warnings\":[]");

    assertThat(press(graph, "Keep these lengths")).startsWith(graph);
    assertThat(api(run).path("result").path("warnings")).isEmpty();
    assertThat(press(plain, "Lengths from")).startsWith(graph);
  }

  @Test
  void aFittingScaleAndTheLargestComponentAreOneClickAway() {
    String town =
        upload("town.csv", "u,v,length\n1,2,100\n2,3,120\n3,4,90\n8,9,110\n".getBytes(UTF_8))
            .redirect();
    assertThat(client.page(burn(town)).text()).contains("has 2 components");
    String largest = press(press(town, "Use scale 110"), "Keep the largest component");
    assertThat(api(burn(largest)).path("result").toString())
        .contains("\"scale\":110,", "\"components\":1", "\"warnings\":[]");
    assertThat(api(press(largest, "Keep all components")).path("components").asInt()).isEqualTo(2);
  }

  @Test
  void aTableOfNodesUploadedWithItsEdgesCompletesThem() {
    Map<String, byte[]> files =
        Map.of(
            "nodes.csv",
            "Id,Label\n1,Ann\n2,Bob\n3,Cy\n".getBytes(UTF_8),
            "edges.csv",
            "Source,Target\n1,2\n".getBytes(UTF_8));
    String graph = client.postFiles("/graphs", Map.of(), files).redirect();
    assertThat(api(graph).path("vertices").asInt()).isEqualTo(3);
    assertThat(
            client
                .page(client.postForm(graph + "/reread", Map.of("labels", "Label")).redirect())
                .text())
        .contains("Ann Bob");
  }

  @Test
  void inABrowserTheColumnsOfARefusedFileArePickedWithoutChoosingItAgain(@TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("orders.csv"),
            "customer,price,shop,strength\nAnn,1.5,Kiosk,3\nBob,2.5,Kiosk,1\nCy,0.5,Mall,2\n",
            UTF_16);
    try (Browser browser = new Browser(true)) {
      browser.open(client.url("/graphs/new"));
      browser.find("[type=file]").sendKeys(file.toString());
      browser.click("Add the graph");
      browser.awaitText("Pick the columns");
      assertThat(browser.consoleErrors()).singleElement().asString().contains("400");
      browser.screenshot("columns-refused");
      browser.find("[name=end2] [value='3']").click();
      browser.find("#columns [name=lengths] [value='4']").click();
      browser.click("Read these columns");
      browser.awaitText("The lengths come from \"strength\"");
      browser.open(
          client.url(
              upload(
                      "layers.txt",
                      Files.readAllBytes(Path.of("src/test/resources/inputs/leading-column.edges")))
                  .redirect()));
      browser.screenshot("columns-doubted");
      browser.find("[name=end1] [value='3']").click();
      browser.find("#columns [name=lengths] [value=ignore]").click();
      browser.click("Read these columns");
      browser.awaitText("Every edge has length 1");
      assertThat(browser.find("#figures").getText())
          .containsSubsequence("Vertices", "12", "Edges", "18");
      browser.open(
          client.url(
              burn(
                  upload("club.csv", "source,target,weight\na,b,3\nb,c,1\nx,y,2\n".getBytes(UTF_8))
                      .redirect())));
      browser.awaitText("tie strengths");
      browser.screenshot("run-with-warnings");
    }
  }

  @Test
  void theApiTakesEveryOption() {
    JsonNode graph =
        client
            .postText("/api/graphs?ends=b,c&component=largest", "a,b,c\nx,1,2\nx,2,3\ny,7,8\n")
            .expect(201)
            .json();
    assertThat(graph.toString()).contains("\"vertices\":3", "\"edges\":2");
    assertThat(client.postText("/api/graphs?component=smallest", "1 2").expect(400).text())
        .contains("all or largest");
  }
}
