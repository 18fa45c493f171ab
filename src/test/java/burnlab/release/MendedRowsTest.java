package burnlab.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.Await;
import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.SampleLab;
import burnlab.store.Backups;
import burnlab.store.Location;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rows that 0.2.0 should never have stored are mended as they are upgraded. */
class MendedRowsTest {
  @TempDir Path folder;
  private FaultyBackup backup;
  private SampleLab sample;

  @BeforeEach
  void read() throws IOException {
    backup = new FaultyBackup();
    sample = new Release("0.2.0").contents().sample();
  }

  @Test
  void aBackupWithHalfOfAnUploadOpensAndUploadingAgainMendsALostFile() throws IOException {
    backup
        .rows("content_chunk")
        .add(backup.rows("content_chunk").get(0).deepCopy().put("content_id", "f".repeat(64)));
    String path = sample.graphs().get(0);
    backup
        .row(
            "content_chunk",
            "content_id",
            backup.row("graph", "id", path).path("content_id").asText())
        .put("bytes", "AAAA");
    String towns = sample.graphs().get(1);
    backup.rows("graph_source").remove(backup.row("graph_source", "graph_id", towns));
    String run = sample.runs().get(1);
    backup.rows("run_result").remove(backup.row("run_result", "run_id", run));
    try (Instance instance = restored()) {
      Client client = instance.client();
      assertThat(client.page("/graphs/" + towns).text()).contains("A crash lost the record");
      assertThat(client.run(run).path("error").asText()).contains("A crash lost the result");
      assertThat(client.addGraph("path.txt", EdgeLists.path(16))).isEqualTo(path);
      client.get("/graphs/" + path + "/export/edges").expect(200);
    }
  }

  @Test
  void aBackupWithHalfOfADeletionOpensAndItCanBeRepeated() throws IOException {
    String grid = sample.graphs().get(2);
    backup.rows("tombstone").add(backup.rows("tombstone").get(0).deepCopy().put("item_id", grid));
    backup.rows("run").removeIf(run -> run.path("graph_id").asText().equals(grid));
    try (Instance instance = restored()) {
      assertThat(instance.lab().read().items().deletedAt(Kind.GRAPH, grid)).isEmpty();
      instance.client().postForm("/graphs/" + grid + "/delete", Map.of()).redirect();
      instance.client().get("/graphs/" + grid).expect(410);
    }
  }

  @Test
  void theRowOfAnOldWorkerIsCheckedAndNoOtherIsTaken() throws IOException {
    String run = sample.runs().get(0);
    backup.row("run", "id", run).putNull("proof_status");
    backup.row("run", "id", sample.runs().get(1)).put("proof_status", "undecided");
    ObjectNode undecided = backup.row("run", "id", sample.runs().get(1));
    undecided.set("unchecked_bound", undecided.get("lower_bound"));
    undecided.putNull("lower_bound");
    try (Instance instance = restored()) {
      Client client = instance.client();
      client.page("/");
      client.page("/runs");
      sample
          .runs()
          .forEach(
              id ->
                  Await.until(
                      "the check", () -> client.run(id).at("/result/proofChecked").asBoolean()));
      for (String change :
          List.of(
              "proof_status = null",
              "proof_status = 'waiting'",
              "status = 'running', version = null")) {
        assertThatThrownBy(
                () ->
                    instance
                        .lab()
                        .database()
                        .change(
                            store ->
                                store
                                    .sql()
                                    .execute("update run set " + change + " where id = ?", run)))
            .hasMessageContaining("Check constraint");
      }
    }
  }

  @Test
  void whoeverGeneratedAGraphSecondKeepsItInTheirPublishedSet() throws IOException {
    ObjectNode set = backup.row("graph_set", "generator", "cycle");
    backup.row("account", "login", Release.ADMIN).put("admin", false);
    for (String table : List.of("graph", "graph_source")) {
      backup.rows(table).forEach(row -> row.put("owner_id", "local"));
    }
    try (Instance instance = restored()) {
      Item item = instance.lab().items().get(Kind.SET, set.path("id").asText());
      assertThat(instance.lab().items().graphsWithheld(item)).isZero();
    }
  }

  private Instance restored() throws IOException {
    Backups.restore(
        backup.writeTo(folder.resolve("backup.zip")), new Location(folder.resolve("lab"), null));
    return new Instance(folder.resolve("lab"));
  }
}
