package burnlab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.lab.request.Caps;
import burnlab.web.http.WebSettings;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpLimitsTest {
  private static final int MAX_FILES = 1100;
  private static final int UPLOAD_BYTES = 18 << 20;
  private static final String TOO_MUCH_TEXT = "x".repeat((16 << 20) + 1);

  private static Instance instance;
  private static Client client;

  @BeforeAll
  static void start(@TempDir Path data) {
    Caps caps = new Caps(Caps.defaults().limits(), UPLOAD_BYTES, MAX_FILES, Duration.ofDays(1), 9);
    instance = new Instance(data, caps, new WebSettings("127.0.0.1", 0, false, null));
    client = instance.client();
  }

  @AfterAll
  static void stop() {
    instance.close();
  }

  @Test
  void pastedTextIsTakenUpToOurLimit() {
    String page =
        client.postFiles("/graphs", Map.of("text", EdgeLists.path(30_000)), Map.of()).redirect();
    assertThat(client.get("/api" + page).json().path("vertices").asInt()).isEqualTo(30_000);
    Map<String, String> text = Map.of("text", TOO_MUCH_TEXT);
    assertThat(client.postFiles("/graphs", text, Map.of()).expect(413).text()).contains("16 MB");
    String typed =
        "--b\r\nContent-Disposition: form-data; name=\"text\"\r\nContent-Type: text/plain\r\n\r\n";
    byte[] body = (typed + TOO_MUCH_TEXT + "\r\n--b--\r\n").getBytes(UTF_8);
    client.post("/graphs", "multipart/form-data; boundary=b", body).expect(413);
    assertThat(client.postForm(page + "/edit", text).expect(413).text()).contains("16 MB");
    assertThat(client.postJson("/api/runs", text).expect(413).text()).contains("16 MB");
  }

  @Test
  void filesAreTakenUpToTheCapOnGraphs() {
    assertThat(
            client.postFiles("/api/graphs", Map.of(), files(1001)).expect(201).json().get("graphs"))
        .hasSize(1001);
    assertThat(client.postFiles("/api/graphs", Map.of(), files(2 * MAX_FILES)).expect(413).text())
        .contains("at most " + MAX_FILES + " files");
  }

  @Test
  void anUploadOfUnknownLengthIsHeldToTheCapOnSize() throws Exception {
    byte[] body =
        ("--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n"
                + "x".repeat(UPLOAD_BYTES))
            .getBytes(UTF_8);
    HttpRequest chunked =
        HttpRequest.newBuilder(URI.create(client.url("/api/graphs")))
            .version(HttpClient.Version.HTTP_1_1)
            .header("Content-Type", "multipart/form-data; boundary=b")
            .POST(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))
            .build();
    assertThat(
            HttpClient.newHttpClient().send(chunked, HttpResponse.BodyHandlers.ofString()).body())
        .contains("limit of 18 MB");
  }

  @Test
  void longAddressesAndHeadersAreTakenUpToOurLimit() {
    client
        .with("Cookie", "other=" + "x".repeat(20_000))
        .page("/graphs?unused=" + "x".repeat(20_000));
    assertThat(
            client
                .get("/api/graphs?q=" + "x".repeat(66_000))
                .expect(414)
                .json()
                .get("detail")
                .asText())
        .contains("64 KB");
    assertThat(client.with("Cookie", "x".repeat(66_000)).get("/").expect(431).text())
        .contains("64 KB");
  }

  @Test
  void aLongAddressSurvivesTheRedirectToTheLogin(@TempDir Path data) {
    try (Instance closed =
        new Instance(data, Caps.defaults(), new WebSettings("127.0.0.1", 0, true, null))) {
      assertThat(closed.client().get("/compare?runs=" + "a,".repeat(25_000)).redirect())
          .startsWith("/login");
    }
  }

  @Test
  void aServerThatCannotListenLeavesTheAdminsLinkAlone(@TempDir Path data) {
    try (Instance first =
        new Instance(data, Caps.defaults(), new WebSettings("127.0.0.1", 0, true, null))) {
      WebSettings samePort = new WebSettings("127.0.0.1", first.web().port(), true, null);
      assertThatThrownBy(() -> WebApp.start(first.lab(), samePort))
          .hasMessageContaining("Cannot listen");
      first.client().page(URI.create(first.web().setupLink().orElseThrow()).getPath());
    }
  }

  private static Map<String, byte[]> files(int count) {
    return IntStream.range(0, count)
        .boxed()
        .collect(Collectors.toMap(i -> i + ".txt", i -> ("a v" + i + "\n").getBytes(UTF_8)));
  }
}
