package burnlab.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.Needs;
import burnlab.web.run.BoundsScale;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the pages of graphs and runs show and explain, and what the player is sent. */
class FirePagesTest {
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
  void aGraphsPageGivesItsShape() {
    Document page = client.page(graph("a b 0.5\nb c 1200\nb d 2\nx y 1\n"));
    assertThat(page.select("#figures dd").eachText())
        .containsExactly(
            "6",
            "4",
            "2",
            "1 to 3 mean 1.33",
            "1,202 in steps, of the largest component",
            "0.5 to 1,200");
    assertThat(page.select("#shape tbody tr").eachText())
        .containsExactly("1 5", "3 1", "2 1", "4 1");
    assertThat(page.select("#exports").text()).contains("GraphML").doesNotContain("graph6");
  }

  @Test
  void aLargeSmallWorldIsDrawnAsATableWithItsProofSummedUp() {
    // A wheel, and enough lone edges for a long certificate.
    String edges =
        IntStream.range(1, 6000)
                .mapToObj(v -> "0 " + v + "\n" + v + " " + (v % 5999 + 1) + "\n")
                .collect(Collectors.joining())
            + IntStream.range(0, 40)
                .mapToObj(i -> (7000 + i) + " " + (8000 + i) + "\n")
                .collect(Collectors.joining());
    String graph = graph(edges);
    assertThat(drawing(graph).path("captions").findValuesAsText("text")).contains("Degree", "∞");
    String run = finished(graph);
    JsonNode fire = drawing(run);
    assertThat(fire.path("captions").findValuesAsText("text")).contains("Source", "Burns at step");
    assertThat(fire.path("image").path("runs")).isNotEmpty();
    assertThat(fire.path("burnedByStep").get(fire.path("sources").size() - 1).asInt())
        .isEqualTo(6080);
    Document page = client.page(run);
    assertThat(page.select("#proof .labels, a[href$=.tex]")).isEmpty();
    assertThat(page.select("#proof [data-show=certificate]")).hasSize(1);
  }

  @Test
  void anAttemptIsBurnedStepByStepAndStoredWithoutFillers() {
    String graph = graph(EdgeLists.path(9));
    JsonNode two = attempt(graph, Map.of("vertices", "2", "label", " 7")).expect(200).json();
    assertThat(two.path("burnStep")).hasToString("[0,2,1,2,0,0,2,0,0]");
    assertThat(attempt(graph, Map.of("label", "ten")).expect(400).json().path("detail").asText())
        .contains("no vertex \"ten\"");
    attempt(graph, Map.of("vertices", "9")).expect(400);

    Document failed = client.postForm(graph + "/submit", Map.of("schedule", "3 7")).html();
    assertThat(failed.select("#attempt [name=vertices]").val()).isEqualTo("2,6");
    String run = client.postForm(graph + "/submit", Map.of("vertices", "2,6,8")).redirect();
    Document stored = client.page(run);
    assertThat(stored.select("#schedule .name").eachText()).containsExactly("3", "7", "9");
    assertThat(stored.text()).doesNotContain("filler");
    assertThat(client.page(graph + "/submit").select("#attempt").attr("data-best")).isEqualTo("3");
  }

  @Test
  void aSmallFireCompilesAsTikzWhateverItsLabels(@TempDir Path folder) throws Exception {
    Needs.program("pdflatex");
    // Every character up to Greek, a few to a label.
    String edges =
        IntStream.iterate(0x20, c -> c < 0x3a0, c -> c + 20)
            .mapToObj(
                from ->
                    IntStream.range(from, from + 20)
                        .mapToObj(c -> String.format(Locale.ROOT, "\\u%04x", c))
                        .collect(Collectors.joining()))
            .map(label -> "{\"source\": \"\\\\end{x}]; 火🔥\", \"target\": \"a" + label + "\"}")
            .collect(Collectors.joining(","));
    String run = finished("/graphs/" + client.addGraph("g.json", "{\"links\": [" + edges + "]}"));
    String download = client.page(run).select("a[href$=.tex]").attr("href");
    Files.write(folder.resolve("fire.tex"), client.get(download).expect(200).bytes());
    Process latex =
        new ProcessBuilder("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "fire.tex")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(latex.getInputStream().readAllBytes(), ISO_8859_1);
    assertThat(latex.waitFor()).as(log).isZero();
    assertThat(log).contains("(1 page");
  }

  @Test
  void anUploadCanBeFollowedUntilItIsAnswered() throws IOException {
    String part = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"f\"\r\n\r\n";
    byte[] body = (part + EdgeLists.path(2000) + "\r\n--b--\r\n").getBytes(UTF_8);
    String head =
        "POST /graphs?upload=k HTTP/1.1\r\nHost: localhost\r\n"
            + "Content-Type: multipart/form-data; boundary=b\r\nContent-Length: ";
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), instance.web().port())) {
      OutputStream out = socket.getOutputStream();
      out.write((head + body.length + "\r\n\r\n").getBytes(UTF_8));
      out.write(body, 0, 5000);
      JsonNode partWay =
          Await.until(
              "the first bytes",
              () -> client.get("/uploads/k").json(),
              progress -> progress.path("done").asInt() == 5000);
      assertThat(partWay.path("stage").asText()).isEqualTo("receiving");
      assertThat(partWay.path("total").asInt()).isEqualTo(body.length);
      out.write(body, 5000, body.length - 5000);
      assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8)).endsWith("303");
    }
    Await.until("the end", () -> client.get("/uploads/k").text().contains("unknown"));
  }

  @Test
  void theLiveBoundsLieOnAScaleOfFewRoundTicks() {
    assertThat(BoundsScale.around(118, 127).ticks()).containsExactly(110, 115, 120, 125, 130, 135);
    for (int lower = 1; lower < 3000; lower += 1 + lower / 7) {
      for (int upper = lower; upper < 9000; upper += 1 + upper / 5) {
        BoundsScale scale = BoundsScale.around(lower, upper);
        assertThat(scale.from()).isBetween(0, lower - 1);
        assertThat(scale.to()).isGreaterThan(upper);
        assertThat(scale.ticks()).hasSizeBetween(3, 8);
      }
    }
  }

  private static String graph(String edges) {
    return "/graphs/" + client.addGraph("g.txt", edges);
  }

  private static Client.Answer attempt(String graph, Map<String, String> fields) {
    return client.postForm(graph + "/attempt", fields);
  }

  private static String finished(String graph) {
    String id = graph.substring("/graphs/".length());
    String run = client.startRun(Map.of("graph", id, "algorithm", "three-approx", "seed", 1));
    assertThat(client.awaitEnd(run).path("status").asText()).isEqualTo("done");
    return "/runs/" + run;
  }

  private static JsonNode drawing(String path) {
    return Await.until(
            "the layout", () -> client.get(path + "/drawing.json"), it -> it.status() != 202)
        .expect(200)
        .json();
  }
}
