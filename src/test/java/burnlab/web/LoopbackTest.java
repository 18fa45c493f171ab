package burnlab.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.Client;
import burnlab.Instance;
import burnlab.web.http.WebSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoopbackTest {
  @Test
  void refusesWhatAForeignPageCouldAskWithoutALogin(@TempDir Path data) throws IOException {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      for (String origin :
          new String[] {"http://elsewhere.example", "http://127.0.0.1:1", "null"}) {
        client.with("Origin", origin).postText("/api/graphs", "a b").expect(403);
        client.with("Origin", origin).get("/api/graphs").expect(403);
      }
      Client foreign = client.with("Sec-Fetch-Site", "cross-site");
      foreign.with("Sec-Fetch-Dest", "image").get("/admin/backup").expect(403);
      foreign.with("Sec-Fetch-Dest", "document").postText("/api/graphs", "a b").expect(403);
      foreign.with("Sec-Fetch-Dest", "document").get("/graphs").expect(200);
      client.with("Origin", client.url("")).postText("/api/graphs", "a b").expect(201);

      assertThat(askAs("rebound.example", instance)).startsWith("HTTP/1.1 403");
      assertThat(askAs("localhost:8000", instance))
          .startsWith("HTTP/1.1 200")
          .contains("Content-Security-Policy: default-src 'self'");
    }
  }

  @Test
  void anyOtherAddressNeedsAccounts() {
    assertThat(new WebSettings("::1", 0, false, "http://localhost:8000/").accounts()).isFalse();
    assertThat(new WebSettings("0.0.0.0", 0, false, null).accounts()).isTrue();
    WebSettings proxied = new WebSettings("127.0.0.1", 0, false, "https://Lab.example:443/");
    assertThat(proxied.accounts()).isTrue();
    assertThat(proxied.baseUrl()).isEqualTo("https://lab.example");
    assertThatThrownBy(() -> new WebSettings("127.0.0.1", 0, false, "lab.example/x"))
        .hasMessageContaining("base URL");
  }

  /** Java's HTTP client will not send a Host header of the caller's choosing. */
  private static String askAs(String host, Instance instance) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), instance.web().port())) {
      String request =
          "GET /api/graphs HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(US_ASCII));
      return new String(socket.getInputStream().readAllBytes(), US_ASCII);
    }
  }
}
