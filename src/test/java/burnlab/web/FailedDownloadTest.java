package burnlab.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.store.model.Outage;
import burnlab.store.schema.Tables;
import burnlab.web.http.Downloads;
import burnlab.web.http.Outages;
import burnlab.web.http.Problems;
import io.javalin.Javalin;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailedDownloadTest {
  @Test
  void anOutageIsAnErrorBeforeTheFirstByteAndABrokenTransferAfterIt() throws IOException {
    Javalin server =
        Javalin.create(
            config -> {
              Problems.handleIn(config);
              config.routes.get(
                  "/{rows}",
                  Outages.explained(
                      ctx ->
                          Downloads.csv(
                              ctx,
                              "rows.csv",
                              csv -> {
                                for (int i = Integer.parseInt(ctx.pathParam("rows")); i > 0; i--) {
                                  csv.row("the same in each row");
                                }
                                throw new Outage("The database is away.", null);
                              })));
            });
    server.start("127.0.0.1", 0);
    try (Socket oldProxy = new Socket(InetAddress.getLoopbackAddress(), server.port())) {
      Client client = new Client(server.port());
      assertThat(client.get("/3").expect(503).text())
          .contains("is away")
          .doesNotContain("the same");
      assertThatThrownBy(() -> client.get("/5000")).isInstanceOf(UncheckedIOException.class);
      assertThatThrownBy(() -> client.with("Accept-Encoding", "gzip").get("/5000"))
          .isInstanceOf(UncheckedIOException.class);
      oldProxy.getOutputStream().write("GET /5000 HTTP/1.0\r\n\r\n".getBytes(UTF_8));
      assertThatThrownBy(oldProxy.getInputStream()::readAllBytes).isInstanceOf(IOException.class);
    } finally {
      server.stop();
    }
  }

  @Test
  void aGraphThatIsDeletedOnTheWayNeverArrivesAsIfWhole(@TempDir Path data) throws IOException {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      // More than the sockets can buffer, so that the server is still reading at the deletion.
      String comments = ("# " + "x".repeat(997) + "\n").repeat(24_000);
      String page = "/graphs/" + client.addGraph("padded", comments + EdgeLists.path(3));
      try (InputStream file = URI.create(client.url(page + "/original")).toURL().openStream()) {
        client.postForm(page + "/delete", Map.of()).redirect();
        assertThatThrownBy(file::readAllBytes).isInstanceOf(IOException.class);
      }

      String small = "/graphs/" + client.addGraph("path", EdgeLists.path(5));
      instance.lab().database().change(it -> it.sql().deleteFrom(Tables.CONTENT_CHUNK).execute());
      client.get(small + "/original").expect(500);
    }
  }
}
