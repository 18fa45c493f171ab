package burnlab.release;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.SampleLab;
import burnlab.burn.Algorithm;
import burnlab.burn.Version;
import burnlab.burn.catalogue.Catalogue;
import burnlab.cli.Terminal;
import burnlab.lab.Lab;
import burnlab.lab.request.Caps;
import burnlab.lab.request.Person;
import burnlab.lab.run.RunRequest;
import burnlab.lab.run.Runs;
import burnlab.store.Backups;
import burnlab.store.Database;
import burnlab.store.Location;
import burnlab.store.model.Credential.Purpose;
import burnlab.web.RouteTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.h2.mvstore.MVStoreTool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Records this version as a {@link Release}, once for each release. It runs only by name: {@code
 * mvn -Dquick test -Dtest=WriteRelease}.
 */
class WriteRelease {
  /** The grid's proof has weights and steps. */
  private static final Map<String, String> GRAPHS =
      new TreeMap<>(
          Map.of(
              "grid.txt", EdgeLists.grid(11),
              "path.txt", EdgeLists.path(7),
              "towns.txt", "Köln Zürich 0.1\nZürich 東京 2.5\n東京 Oslo 1.75\nŁódź\n"));

  private final Release release = new Release(Version.CURRENT);
  @TempDir Path data;

  @BeforeEach
  void makeFolder() throws IOException {
    Files.createDirectories(release.file(""));
  }

  @Test
  void writeInterface(@TempDir Path scratch) throws IOException {
    Files.write(release.file("library.txt"), LibrarySignatures.current());
    Files.write(release.file("flags.txt"), Flags.current());
    Files.write(release.file("migrations.txt"), MigrationFiles.current());
    try (Instance instance = new Instance(data)) {
      Files.write(release.file("routes.txt"), RouteTable.of(instance.lab()));
      Files.write(release.file("fields.txt"), JsonFields.of(instance.client(), scratch));
    }
  }

  @Test
  void writeResults() throws IOException {
    StringBuilder results = new StringBuilder();
    for (String name : GRAPHS.keySet()) {
      Path graph = Files.writeString(release.file(name), GRAPHS.get(name));
      for (Algorithm algorithm : Catalogue.all()) {
        if (name.equals("path.txt") || !algorithm.id().startsWith("reduce-")) {
          Terminal solved =
              Terminal.run("solve", graph, "--algorithm", algorithm.id(), "--seed", 1, "--json");
          assertThat(solved.exit()).as(solved::err).isZero();
          results.append(solved.out());
        }
      }
    }
    Files.writeString(release.file("results.jsonl"), results);
    Terminal proved =
        Terminal.run(
            "solve",
            release.file("grid.txt"),
            "--seed",
            1,
            "--json",
            "--proof",
            release.file("grid.proof"));
    Files.writeString(release.file("grid.json"), proved.out());
  }

  @Test
  void writeArchive() throws IOException {
    try (Instance instance = new Instance(data)) {
      Client client = instance.client();
      List<String> graphs = new ArrayList<>();
      GRAPHS.forEach((name, text) -> graphs.add(client.addGraph(name, text)));
      Map<String, ?> design =
          Map.of(
              "name",
              "Städte & co",
              "notes",
              "100% \"sure\"\nand a \\ too",
              "tags",
              List.of("release"),
              "graphs",
              graphs,
              "algorithms",
              Stream.of("best", "alpha-approx", "thresholds", "reduce-lengths")
                  .map(id -> Map.of("algorithm", id))
                  .toList(),
              "seeds",
              Map.of("from", 1, "to", 2),
              "timeLimit",
              2);
      String id = client.postJson("/api/experiments", design).expect(202).json().get("id").asText();
      SampleLab.awaitExperiment(client, id);
      Map<String, ?> line =
          Map.of(
              "graph", "path", "algorithm", "mine", "schedule", List.of(3, 7, 6), "seconds", 0.5);
      client.postJson("/api/experiments/" + id + "/results", line).expect(201);
      byte[] archive = client.get("/api/experiments/" + id + "/archive.zip").expect(200).bytes();
      Files.write(release.file("archive.zip"), archive);
    }
  }

  @Test
  void writeDataFolderAndBackup() throws IOException {
    SampleLab sample;
    Map<String, String> answers;
    Person admin;
    try (Instance instance = new Instance(data, Caps.defaults(), ReleasedDataTest.WITH_ACCOUNTS)) {
      Lab lab = instance.lab();
      String secret = instance.web().setupLink().orElseThrow().replaceFirst(".*/", "");
      String session = lab.membership().redeem(secret, Release.ADMIN, Release.PASSWORD);
      admin = lab.signIns().identify(Purpose.SESSION, session).orElseThrow();
      Client client =
          instance
              .client()
              .with("Authorization", "Bearer " + lab.signIns().createToken(admin, "script"));
      sample = SampleLab.fill(client);
      answers = new TreeMap<>(sample.answers(client));
    }
    String queued;
    try (Database database = Database.inFolder(data)) {
      Runs runs = Lab.on(database, Caps.defaults()).runs();
      queued =
          runs.start(admin, new RunRequest(sample.graphs().get(0), "best", Map.of(), "1", "", ""));
      // One that waits with a start and its proof.
      runs.start(
          admin,
          new RunRequest(sample.graphs().get(2), "best", Map.of(), "1", "", ""),
          Runs.BEST_KNOWN);
    }

    Backups.save(new Location(data, null), release.file("backup.zip"));
    Path file = data.resolve("burnlab.mv.db");
    MVStoreTool.compact(file.toString(), true);
    Files.copy(file, release.file("burnlab.mv.db"), StandardCopyOption.REPLACE_EXISTING);
    Kept.JSON
        .writerWithDefaultPrettyPrinter()
        .writeValue(
            release.file("contents.json").toFile(), new Release.Contents(sample, queued, answers));
    writeKilledFolder(data);
  }

  /** The file as a kill leaves it in the middle of a large deletion, with an undo log on disk. */
  private void writeKilledFolder(Path folder) {
    try (Database database = Database.inFolder(folder)) {
      database.change(
          store -> {
            store.sql().execute("delete from run");
            store.sql().execute("update graph set name = 'never committed'");
            store.sql().execute("checkpoint sync");
            try {
              Files.copy(
                  folder.resolve("burnlab.mv.db"),
                  release.file("killed.mv.db"),
                  StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }
}
