package burnlab;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartIT {
  @Test
  void whatWasAcknowledgedSurvivesKillAndTheRunUnderWayEndsOnce(@TempDir Path data) {
    String finished;
    JsonNode before;
    String underWay;
    String lastGraph;
    try (JarProcess first = JarProcess.serve(data)) {
      Client client = first.client();
      finished = client.startRun(Map.of("graph", client.addGraph("path", EdgeLists.path(30))));
      before = client.awaitEnd(finished);
      String grid = client.addGraph("grid", EdgeLists.beyondProof());
      underWay = client.startRun(Map.of("graph", grid, "timeLimit", 600));
      Await.until("progress", () -> client.run(underWay).has("progress"));
      lastGraph = client.addGraph("last", EdgeLists.path(4));
    }
    try (JarProcess second = JarProcess.serve(data)) {
      Client client = second.client();
      assertThat(client.run(finished)).isEqualTo(before);
      client.get("/graphs/" + lastGraph).expect(200);
      Await.until("a new start", () -> client.run(underWay).at("/progress/length").asInt() > 0);
      client.postText("/api/runs/" + underWay + "/cancel", "").expect(200);
      assertThat(client.awaitEnd(underWay).at("/result/schedule")).isNotEmpty();
      assertThat(client.get("/api/runs").json().path("runs")).hasSize(2);
    }
  }
}
