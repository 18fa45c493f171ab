package burnlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every route keeps to the heap and the time that the instance has. */
class LimitsIT {
  private static final List<String> SMALL_HEAP = List.of("-Xmx96m", "-XX:TieredStopAtLevel=1");

  @TempDir Path data;

  @Test
  void aSmallHeapRefusesWhatCannotFitAndDeletesWhatItStored() {
    try (JarProcess server = JarProcess.serve(SMALL_HEAP, data)) {
      Client client = server.client();
      Map<String, ?> grid = Map.of("rows", 1100, "columns", 1100, "minLength", 1, "maxLength", 9);
      assertThat(
              client
                  .postJson("/api/graphs/generate", Map.of("generator", "grid", "params", grid))
                  .expect(413)
                  .text())
          .contains("-Xmx");

      byte[] noise = new byte[60_000_000];
      new Random(1).nextBytes(noise);
      String large =
          client.addGraph(
              "large",
              "1 2\n# "
                  + Base64.getMimeEncoder(1000, "\n# ".getBytes(UTF_8)).encodeToString(noise));
      client.postForm("/graphs/" + large + "/delete", Map.of()).redirect();
      client.get("/graphs/" + large).expect(410);
      assertThat(client.get("/admin/backup").expect(200).bytes().length).isLessThan(100_000);
    }
  }

  @Test
  void aGeneratorStopsWhenItsClientLeavesOrItIsCancelledOrItsTimeIsUp() throws Exception {
    // Thousands of dense pairings, which would take many minutes.
    String family =
        "{\"generator\":\"random-regular\",\"params\":{\"n\":200,\"degree\":99},\"seed\":\"1..9000\"}";
    try (JarProcess server = JarProcess.serve(data, "--max-edges", "100000000")) {
      Client client = server.client();
      try (Socket socket =
          new Socket(InetAddress.getLoopbackAddress(), URI.create(client.url("/")).getPort())) {
        socket
            .getOutputStream()
            .write(
                ("POST /api/graphs/generate HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: "
                        + family.length()
                        + "\r\n\r\n"
                        + family)
                    .getBytes(UTF_8));
        awaitJob(client);
      }
      Await.until("the job to end", () -> client.page("/queue").select("#jobs").isEmpty());

      CompletableFuture<Client.Answer> answer =
          CompletableFuture.supplyAsync(() -> client.postText("/api/graphs/generate", family));
      client.postForm("/queue/cancel", Map.of("job", awaitJob(client))).redirect();
      assertThat(answer.join().expect(409).text()).contains("cancelled");
    }
    try (JarProcess server =
        JarProcess.serve(data, "--max-edges", "100000000", "--max-time-limit", "1")) {
      assertThat(server.client().postText("/api/graphs/generate", family).expect(413).text())
          .contains("time limit");
      assertThat(server.client().get("/api/graphs").json().path("graphs")).isEmpty();
    }
  }

  private static String awaitJob(Client client) {
    return Await.until(
        "the job",
        () -> client.page("/queue").select("#jobs li:contains(Generating) button").val(),
        id -> !id.isEmpty());
  }
}
