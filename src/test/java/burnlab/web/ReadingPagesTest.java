package burnlab.web;

import java.nio.file.Files;
import java.io.IOException;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.Instance;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jsoup.Connection;
import burnlab.Browser;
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
void inABrowserTheColumnsOfARefusedFileArePickedWithoutChoosingItAgain(@TempDir Path folder) throws IOException {
  Path file = Files.writeString(folder.resolve("orders.csv"), "customer,price,shop,strength\nAnn,1.5,Kiosk,3\nBob,2.5,Kiosk,1\nCy,0.5,Mall,2\n", UTF_16);
  try (Browser browser = new Browser(true)) {
    browser.open(client.url("/graphs/new"));
    browser.find("[type=file]").sendKeys(file.toString());
    browser.click("Add the graph");
    browser.awaitText("Pick the columns");
    assertThat(browser.consoleErrors()).singleElement().asString().contains("400"); browser.screenshot("columns-refused");
    browser.find("[name=end2] [value='3']").click();
    browser.find("#columns [name=lengths] [value='4']").click();
    browser.click("Read these columns");
    browser.awaitText("The lengths come from \"strength\"");
    browser.open(client.url(upload("layers.txt", Files.readAllBytes(Path.of("src/test/resources/inputs/leading-column.edges"))).redirect()));
    browser.screenshot("columns-doubted");
    browser.find("[name=end1] [value='3']").click();
    browser.find("#columns [name=lengths] [value=ignore]").click();
    browser.click("Read these columns");
    browser.awaitText("Every edge has length 1");
    assertThat(browser.find("#figures").getText()).containsSubsequence("Vertices", "12", "Edges", "18");
  }
}

@Test void theApiTakesEveryOption() {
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
