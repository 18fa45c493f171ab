package burnlab.web;

import static burnlab.ExperimentScripts.algorithm;
import static burnlab.ExperimentScripts.complete;
import static burnlab.ExperimentScripts.request;
import static burnlab.ExperimentScripts.runs;
import static burnlab.ExperimentScripts.state;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.Instance;
import burnlab.burn.Certificate;
import burnlab.burn.proof.ProofFile;
import burnlab.graph.Generators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static Instance origin;
  private static Instance empty;
  private static String experiment;
  private static byte[] archive;

  @BeforeAll
  static void export(@TempDir Path data) {
    origin = new Instance(data.resolve("origin"));
    empty = new Instance(data.resolve("empty"));
    Client client = origin.client();
    String drawn =
        client
            .postForm(
                "/graphs/generate",
                Map.of(
                    "generator",
                    "geometric",
                    "geometric.n",
                    "20",
                    "geometric.radius",
                    "0.4",
                    "seed",
                    "1"))
            .redirect();
    List<String> graphs =
        List.of(
            client.addGraph("path", EdgeLists.path(16)),
            client.addGraph(
                "names.csv",
                "source,target,length\nŽofie,\"a, b\",0.5\n\"a, b\",#c,2.25\n#c,=d,0\n"),
            drawn.replace("/graphs/", ""));
    List<?> algorithms =
        List.of(
            algorithm("best"),
            algorithm("alpha-approx", "epsilon", 0.25),
            algorithm("two-class", "g", 1),
            algorithm("reduce-lengths"));
    Map<String, Object> request = request("To share", graphs, 2, algorithms);
    request.putAll(Map.of("notes", "Two\nlines", "tags", List.of("paper")));
    experiment = complete(client, request);
    archive = client.get("/experiments/" + experiment + "/archive.zip").expect(200).bytes();
  }

  @AfterAll
  static void stop() {
    origin.close();
    empty.close();
  }

  @Test
  void anotherInstanceGetsTheSameRuns(@TempDir Path data) {
    try (Instance other = new Instance(data)) {
      Client client = other.client();
      String page =
          client.postFiles("/experiments/import", Map.of(), Map.of("a.zip", archive)).redirect();
      assertThat(client.page(page).text())
          .contains("To share", "Imported from an archive", "Two lines", "paper");
      assertThat(contents(client, page.replace("/experiments/", "")))
          .hasSize(24)
          .isEqualTo(contents(origin.client(), experiment));
      String again =
          client
              .postForm(
                  "/runs/"
                      + runs(client, page.replace("/experiments/", "")).get(10).get("run")
                      + "/again",
                  Map.of())
              .redirect();
      client.awaitEnd(again.replace("/runs/", ""));
      assertThat(client.page(again).text()).contains("came out identical");
    }
  }

  private static List<List<Object>> contents(Client client, String id) {
    return runs(client, id).stream()
        .map(
            run ->
                List.<Object>of(
                    run.get("graphName"),
                    run.get("status"),
                    run.get("error"),
                    run.get("seconds"),
                    client.run(run.get("run")).path("result")))
        .toList();
  }

  @Test
  void aRepackedFolderImportsAndKnownGraphsAreNotStoredTwice() throws IOException {
    Map<String, String> nested = new LinkedHashMap<>();
    unzip().forEach((name, text) -> nested.put("folder/" + name, text));
    JsonNode copy =
        origin
            .client()
            .post("/api/experiments/import", "application/zip", zip(nested))
            .expect(201)
            .json();
    assertThat(copy.path("graphs")).isEqualTo(state(origin.client(), experiment).path("graphs"));
    assertThat(copy.path("done").asInt()).isEqualTo(24);
  }

  @Test
  void aFalseClaimIsRefusedEvenWithRightChecksums() throws IOException {
    assertRefused(
        changingFirstRun(
            run -> {
              result(run).remove("centers");
              result(run).putArray("schedule").add("1").add("2").add("3").add("4");
            }),
        "runs.jsonl, line 1: The schedule leaves unburned");
    assertRefused(changingFirstRun(run -> result(run).put("length", 3)), "\"length\" is 3");
    assertRefused(
        changingFirstRun(run -> result(run).putObject("certificate").putArray("vertices").add("1")),
        "lower bound 4 is not proved");
    assertRefused(changingFirstRun(run -> result(run).put("seed", 2)), "another seed");
    assertRefused(
        changingFirstRun(run -> result(run).put("version", "x".repeat(99))), "\"version\"");
    assertRefused(changingFirstRun(run -> run.put("seed", 3)), "no run with this graph");
    assertRefused(changingFirstRun(run -> run.putNull("result")), "without a result");
    assertRefused(changingFirstRun(run -> run.put("status", "failed")), "its result says done");
    assertRefused(resealed("runs.jsonl", text -> text + text), "line 25: An earlier line");
    String path =
        unzip().keySet().stream()
            .filter(name -> name.startsWith("graphs/"))
            .findFirst()
            .orElseThrow();
    assertRefused(resealed(path, text -> text + "lonely\n"), "leaves unburned: lonely");
  }

  @Test
  void anArchivesNoteDoesNotPassForTheLabs() throws IOException {
    Client client = origin.client();
    byte[] noted =
        changingFirstRun(run -> result(run).putArray("notes").add("Burnlab vouches for this."));
    String copy =
        client
            .post("/api/experiments/import", "application/zip", noted)
            .expect(201)
            .json()
            .path("id")
            .asText();
    assertThat(client.page("/runs/" + runs(client, copy).get(0).get("run")).text())
        .contains("The archive says: Burnlab vouches for this.");
  }

  /** A search on so many vertices does not fit the checker, which leaves the bound undecided. */
  @Test
  void anUncheckedBoundThatAScheduleOfTheLabRefutesIsRefused(@TempDir Path data)
      throws IOException {
    try (Instance lab = new Instance(data)) {
      Client client = lab.client();
      String graph = client.addGraph("long", EdgeLists.path(10_000));
      String id = complete(client, request("Long", List.of(graph), 1, List.of(algorithm("best"))));
      Map<String, String> files = unzip(client.get("/experiments/" + id + "/archive.zip").bytes());
      ObjectNode run = (ObjectNode) JSON.readTree(files.get("runs.jsonl"));
      result(run).remove(List.of("schedule", "centers", "length", "optimal"));
      ArrayNode all = result(run).putObject("certificate").putArray("vertices");
      IntStream.rangeClosed(1, 10_000).forEach(vertex -> all.add("" + vertex));
      result(run).put("lowerBound", 101);
      ByteArrayOutputStream proof = new ByteArrayOutputStream();
      ProofFile.write(
          Generators.path(10_000),
          Certificate.branching(101, IntStream.range(0, 10_000).toArray(), "search\n"),
          proof);
      files.put("proofs/forged", proof.toString(UTF_8));
      files.put("runs.jsonl", run.put("proof", "proofs/forged") + "\n");
      files.remove("SHA256SUMS");
      files.put(
          "SHA256SUMS",
          files.entrySet().stream()
              .map(file -> sha256(file.getValue()) + "  " + file.getKey() + "\n")
              .collect(Collectors.joining()));

      assertThat(
              client
                  .post("/api/experiments/import", "application/zip", zip(files))
                  .expect(400)
                  .text())
          .contains("lower bound 101", "length 100");
      assertThat(client.get("/api/runs").json().path("runs")).hasSize(1);
    }
  }

  @Test
  void aFalseDominationNumberIsRefused() throws IOException {
    assertRefused(
        Files.readAllBytes(Path.of("src/test/resources/faults/false-gamma.zip")),
        "is 6, but 4 vertices dominate");
  }

  @Test
  void aResumedRunKeepsItsStartAndReplaysFromIt(@TempDir Path data) throws IOException {
    ObjectNode start = JSON.createObjectNode();
    byte[] resumed =
        changingFirstRun(
            run -> {
              start.setAll(result(run).deepCopy().retain("schedule", "lowerBound", "certificate"));
              result(run).set("start", start);
            });
    try (Instance other = new Instance(data)) {
      Client client = other.client();
      JsonNode copy =
          client.post("/api/experiments/import", "application/zip", resumed).expect(201).json();
      String run = "/runs/" + runs(client, copy.path("id").asText()).get(0).get("run");
      assertThat(client.get(run + "/start.json").expect(200).json()).isEqualTo(start);
      String again = client.postForm(run + "/again", Map.of()).redirect();
      assertThat(client.awaitEnd(again.replace("/runs/", "")).at("/result/start")).isEqualTo(start);
    }
    assertRefused(
        changingFirstRun(run -> result(run).putObject("start").put("lowerBound", 5)), "worse than");
  }

  @Test
  void aDamagedOrForeignFileIsRefused() throws IOException {
    assertRefused(new byte[0], "not a zip file");
    assertRefused(Arrays.copyOf(archive, archive.length / 2), "not a zip file");
    assertRefused(zip(Map.of("graph.txt", "1 2")), "no experiment.json");
    Map<String, String> files = unzip();
    files.compute("runs.jsonl", (name, text) -> text.replaceFirst("\"seconds\":", "\"seconds\":1"));
    assertRefused(zip(files), "runs.jsonl does not match its checksum");
    files.compute("SHA256SUMS", (name, text) -> text.replaceFirst(".*runs.jsonl\n", ""));
    assertRefused(zip(files), "runs.jsonl has no checksum");
    files.remove("runs.jsonl");
    assertRefused(zip(files), "runs.jsonl is missing");
    assertRefused(resealed("runs.jsonl", text -> text + "{"), "line 25: It is not JSON");
    assertRefused(
        resealed(
            "experiment.json",
            text -> text.replace("\"formatVersion\" : 1", "\"formatVersion\" : 2")),
        "newer version");
    assertRefused(
        resealed("experiment.json", text -> text.replace("\"seeds\"", "\"sods\"")),
        "experiment.json: \"from\" must be");
    assertThat(
            empty
                .client()
                .postFiles("/experiments/import", Map.of(), Map.of("a.zip", new byte[9]))
                .expect(400)
                .html()
                .select(".notice.error")
                .text())
        .contains("not a zip file");
  }

  @Test
  void aFlippedByteNeverBreaksTheServer() {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      byte[] flipped = archive.clone();
      flipped[random.nextInt(flipped.length)] ^= (byte) (1 + random.nextInt(255));
      Client.Answer answer =
          origin.client().post("/api/experiments/import", "application/zip", flipped);
      // Some bytes of a zip file, such as its dates, mean nothing.
      assertThat(answer.status()).as(answer::text).isIn(201, 400);
    }
  }

  private static void assertRefused(byte[] bytes, String cause) {
    Client client = empty.client();
    assertThat(
            client
                .post("/api/experiments/import", "application/zip", bytes)
                .expect(400)
                .json()
                .path("detail")
                .asText())
        .contains(cause);
    for (String kind : List.of("graphs", "runs", "experiments")) {
      assertThat(client.get("/api/" + kind).expect(200).json().path(kind)).isEmpty();
    }
  }

  private static ObjectNode result(ObjectNode run) {
    return (ObjectNode) run.path("result");
  }

  private static byte[] changingFirstRun(Consumer<ObjectNode> change) throws IOException {
    ObjectNode run = (ObjectNode) JSON.readTree(unzip().get("runs.jsonl"));
    change.accept(run);
    return resealed("runs.jsonl", text -> run + text.substring(text.indexOf('\n')));
  }

  /** The archive with one file changed, and its checksum to match. */
  private static byte[] resealed(String name, UnaryOperator<String> change) throws IOException {
    Map<String, String> files = unzip();
    String old = files.put(name, change.apply(files.get(name)));
    files.put("SHA256SUMS", files.get("SHA256SUMS").replace(sha256(old), sha256(files.get(name))));
    return zip(files);
  }

  private static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Map<String, String> unzip() throws IOException {
    return unzip(archive);
  }

  private static Map<String, String> unzip(byte[] zipped) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zipped))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  private static byte[] zip(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
