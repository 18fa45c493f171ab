package burnlab.release;

import burnlab.Await;
import burnlab.Client;
import burnlab.EdgeLists;
import burnlab.SampleLab;
import burnlab.cli.Terminal;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Uses every JSON route and command as a script would, sending every field of each request, and
 * lists each field of the answers with its type.
 */
final class JsonFields {
  /** Arrays that a correct version may leave empty. */
  private static final Set<String> REMARKS = Set.of("notes", "warnings");

  private final SortedSet<String> lines = new TreeSet<>();
  private final Client client;

  private JsonFields(Client client) {
    this.client = client;
  }

  static SortedSet<String> of(Client client, Path scratch) throws IOException {
    JsonFields fields = new JsonFields(client);
    String graph = fields.graphs();
    fields.runs(graph);
    fields.experiments(graph);
    fields.sets();
    fields.descriptions();
    fields.commands(scratch);
    return fields.lines;
  }

  private String graphs() {
    String upload = "/api/graphs?name=path&format=edges&lengths=ignore&scale=1";
    String graph = id(add("new graph", client.postText(upload, EdgeLists.path(9)).expect(201)));
    add("collection", client.postText("/api/graphs?name=two.g6", "Bw\nCF\n").expect(201));
    add("graphs", client.get("/api/graphs").expect(200));
    add("problem", client.get("/api/graphs/none").expect(404));
    String schedules = "/api/graphs/" + graph + "/schedules";
    add("rejected", client.postJson(schedules, Map.of("schedule", List.of("1"))).expect(422));
    Map<String, ?> burns = Map.of("schedule", List.of("3", "7", "9"));
    add("submitted", client.postJson(schedules, burns).expect(201));
    return graph;
  }

  private void runs(String graph) {
    for (String algorithm : List.of("three-approx", "alpha-approx", "reduce-lengths", "best")) {
      String run = client.startRun(Map.of("graph", graph, "algorithm", algorithm, "seed", 1));
      add("run", client.awaitEnd(run));
      for (String file : List.of("vertices.csv", "schedule.csv")) {
        if (!algorithm.equals("reduce-lengths")) {
          addColumns(file, client.get("/runs/" + run + "/" + file));
        }
      }
    }
    add(
        "continued",
        client.awaitEnd(client.startRun(Map.of("graph", graph, "from", "best-known"))));
    add("graph", client.get("/api/graphs/" + graph).expect(200));
    add("runs", client.get("/api/runs").expect(200));

    String hard = client.addGraph("grid", EdgeLists.beyondProof());
    Map<String, ?> request =
        Map.of(
            "graph", hard, "params", Map.of(), "timeLimit", 600, "workLimit", Long.MAX_VALUE / 2);
    String run = client.startRun(request);
    JsonNode running =
        Await.until("progress", () -> client.run(run), it -> it.at("/progress/length").isNumber());
    add("progress", running.path("progress"));
    client.postText("/api/runs/" + run + "/cancel", "").expect(200);
    client.awaitEnd(run);
  }

  private void experiments(String graph) {
    Map<String, ?> design =
        Map.of(
            "name", "all fields",
            "notes", "none",
            "tags", List.of("release"),
            "graphs", List.of(graph),
            "graphTags", List.of(),
            "algorithms", List.of(Map.of("algorithm", "thresholds", "params", Map.of("z", 2))),
            "seeds", Map.of("from", 1, "to", 2),
            "timeLimit", 30);
    String id = id(add("new experiment", client.postJson("/api/experiments", design).expect(202)));
    SampleLab.awaitExperiment(client, id);
    String path = "/api/experiments/" + id;
    add("experiment", client.get(path).expect(200));
    add("experiments", client.get("/api/experiments").expect(200));
    addColumns("runs.csv", client.get(path + "/runs.csv"));
    Map<String, ?> line =
        Map.of(
            "graph",
            graph,
            "algorithm",
            "mine",
            "schedule",
            List.of(3, 7, 9),
            "seed",
            1,
            "seconds",
            1);
    add("results", client.postJson(path + "/results", line).expect(201));
    add("bad results", client.postJson(path + "/results", line).expect(422));
    addColumns("table.csv", client.get(path + "/table.csv"));
    byte[] archive = client.get(path + "/archive.zip").expect(200).bytes();
    add("imported", client.post("/api/experiments/import", "application/zip", archive).expect(201));
  }

  private void sets() {
    Map<String, ?> family = Map.of("generator", "path", "params", Map.of("n", "2..3"), "seed", 1);
    JsonNode set = add("new set", client.postJson("/api/graphs/generate", family).expect(201));
    String path = "/api/sets/" + id(set);
    client.postJson(path + "/solve", Map.of("timeLimit", 30)).expect(202);
    add(
        "set",
        Await.until(
            "the set", () -> client.get(path).json(), it -> it.path("pendingRuns").asInt() == 0));
    addColumns("set.csv", client.get("/sets/" + id(set) + "/table.csv"));
    client.postJson("/api/sets", Map.of("tag", set.path("tag"))).expect(201);
  }

  /** The schemas also cover fields that only some graphs bring out, such as weights. */
  private void descriptions() {
    add("health", client.get("/health").expect(200));
    JsonNode algorithms = add("algorithms", client.get("/api/algorithms").expect(200));
    for (JsonNode algorithm : algorithms.path("algorithms")) {
      String name = "algorithm " + algorithm.path("id").asText();
      lines.add(name);
      algorithm
          .path("parameters")
          .forEach(
              it -> lines.add(name + " " + it.path("name").asText() + "=" + it.path("default")));
    }
    JsonNode schemas = client.get("/api/openapi.json").json().at("/components/schemas");
    for (Map.Entry<String, JsonNode> schema : schemas.properties()) {
      for (JsonNode fields : schema.getValue().findValues("properties")) {
        fields
            .fieldNames()
            .forEachRemaining(it -> lines.add("schema " + schema.getKey() + " " + it));
      }
    }
  }

  private void commands(Path scratch) throws IOException {
    Path graph = Files.writeString(scratch.resolve("graph.txt"), "a b 1\nb c 2\nc d 1\n");
    add("inspect", Terminal.run("inspect", graph, "--json").json());
    add("census", Terminal.run("census", graph, "--json").json());
    Terminal solved = Terminal.run("solve", graph, "--json", "--seed", 1);
    add("solve", solved.json());
    Path result = Files.writeString(scratch.resolve("result.json"), solved.out());
    add("verify", Terminal.run("verify", graph, result, "--json").json());
  }

  private static String id(JsonNode answer) {
    return answer.path("id").asText();
  }

  private void addColumns(String file, Client.Answer table) {
    String[] names = table.expect(200).text().lines().findFirst().orElseThrow().split(",", -1);
    IntStream.range(0, names.length)
        .forEach(i -> lines.add(file + " column " + i + " " + names[i]));
  }

  private JsonNode add(String path, Client.Answer answer) {
    return add(path, answer.json());
  }

  /** A null tells nothing of a field's type, so it only shows that the field is there. */
  private JsonNode add(String path, JsonNode value) {
    lines.add(
        path + (value.isNull() ? "" : ": " + value.getNodeType().name().toLowerCase(Locale.ROOT)));
    if (value.isArray() && REMARKS.stream().noneMatch(path::endsWith)) {
      value.forEach(entry -> add(path + "[]", entry));
    }
    value.properties().forEach(field -> add(path + "." + field.getKey(), field.getValue()));
    return value;
  }
}
