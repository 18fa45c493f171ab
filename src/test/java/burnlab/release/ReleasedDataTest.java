package burnlab.release;

import static burnlab.release.Kept.assertKept;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Await;
import burnlab.Client;
import burnlab.Instance;
import burnlab.cli.Terminal;
import burnlab.lab.request.Caps;
import burnlab.store.Backups;
import burnlab.store.Database;
import burnlab.store.Location;
import burnlab.web.http.WebSettings;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a release stored opens whole. If this fails, add a migration: keep the release's files. */
@ParameterizedClass
@MethodSource("burnlab.release.Release#all")
class ReleasedDataTest {
  static final WebSettings WITH_ACCOUNTS = new WebSettings("127.0.0.1", 0, true, null);

  private final Release release;
  @TempDir Path data;
  @TempDir Path scratch;

  ReleasedDataTest(Release release) {
    this.release = release;
  }

  @ParameterizedTest
  @ValueSource(strings = {"burnlab.mv.db", "killed.mv.db"})
  void itsDataFolderOpens(String file) throws IOException {
    Files.copy(release.file(file), data.resolve("burnlab.mv.db"));
    Database.inFolder(data).close();
    release.assertEveryRowIsIn(data, scratch);
    assertSameAnswers();
  }

  @Test
  void itsBackupIsRestored() throws IOException {
    Backups.restore(release.file("backup.zip"), new Location(data, null));
    release.assertEveryRowIsIn(data, scratch);
    assertSameAnswers();
  }

  @Test
  void itsArchiveIsImportedAndComesOutTheSame() throws IOException {
    Path exported = scratch.resolve("exported.zip");
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      byte[] archive = Files.readAllBytes(release.file("archive.zip"));
      String imported =
          client
              .post("/api/experiments/import", "application/zip", archive)
              .expect(201)
              .header("Location");
      Files.write(exported, client.get(imported + "/archive.zip").expect(200).bytes());
    }
    assertKept("archive", withoutIds(release.file("archive.zip")), withoutIds(exported));
  }

  @Test
  void itsResultsAreVerified() throws IOException {
    List<String> results = Files.readAllLines(release.file("results.jsonl"));
    assertThat(results).isNotEmpty();
    for (String result : results) {
      Path graph = release.file(Kept.JSON.readTree(result).path("name").asText());
      Terminal verified =
          Terminal.run("verify", graph, Files.writeString(scratch.resolve("result.json"), result));
      assertThat(verified.exit()).as("%s on %s", verified, result).isZero();
    }
  }

  @Test
  void itsProofFileIsVerified() {
    if (!release.version().equals("0.1.0")) {
      Terminal verified =
          Terminal.run(
              "verify",
              release.file("grid.txt"),
              release.file("grid.json"),
              "--proof",
              release.file("grid.proof"));
      assertThat(verified.exit()).as(verified::toString).isZero();
    }
  }

  private void assertSameAnswers() throws IOException {
    Release.Contents contents = release.contents();
    try (Instance instance = new Instance(data, Caps.defaults(), WITH_ACCOUNTS)) {
      Await.until(
          "its bounds to be checked",
          () -> instance.lab().read().runs().proofs().waitingAfter(0, 1).isEmpty());
      Client visitor = instance.client();
      visitor.page("/runs/" + contents.sample().runs().get(0));
      visitor.get("/api/runs/" + contents.sample().runs().get(1)).expect(401);
      Client.Answer signedIn =
          visitor
              .postForm("/login", Map.of("name", Release.ADMIN, "password", Release.PASSWORD))
              .expect(303);
      Client admin = visitor.with("Cookie", signedIn.header("Set-Cookie").replaceFirst(";.*", ""));

      Map<String, String> now = contents.sample().answers(admin);
      for (Map.Entry<String, String> then : contents.answers().entrySet()) {
        String address = then.getKey();
        assertKept(
            address, Kept.parse(address, then.getValue()), Kept.parse(address, now.get(address)));
      }
      assertThat(admin.awaitEnd(contents.queuedRun()).at("/result/length").asInt()).isEqualTo(4);
    }
  }

  /** An import gives every graph and run a new id, so graphs are known by their files' text. */
  private static JsonNode withoutIds(Path archive) throws IOException {
    Map<String, String> files = Kept.unzip(archive);
    ObjectNode all = (ObjectNode) Kept.JSON.readTree(files.get("experiment.json"));
    all.remove(List.of("link", "formatVersion"));
    all.path("graphs")
        .forEach(it -> ((ObjectNode) it).put("file", files.get(it.path("file").asText())));
    for (String name : List.of("runs.jsonl", "runs.csv")) {
      ArrayNode runs = all.putArray(name);
      for (JsonNode run : Kept.parse(name, files.get(name))) {
        if (run.has("proof")) {
          ((ObjectNode) run).put("proof", files.get(run.path("proof").asText()));
        }
        runs.add(
            ((ObjectNode) run).put("graph", files.get(run.path("graph").asText())).put("run", ""));
      }
    }
    return all;
  }
}
