package burnlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A little of everything that a lab can hold, made through the app as people make it.
 *
 * @param others the addresses of whatever else was stored; 0.1.0 recorded none
 */
public record SampleLab(
    List<String> graphs,
    List<String> runs,
    String experiment,
    String deleted,
    List<String> others) {
  private static final List<String> BURNS_PATH = List.of("4", "10", "14", "16");

  public SampleLab {
    others = others == null ? List.of() : others;
  }

  public static SampleLab fill(Client client) {
    String path = client.addGraph("path.txt", EdgeLists.path(16));
    String towns = client.addGraph("Städte.txt", "Köln Zürich 0.1\nZürich 東京 2.5\nŁódź\n");
    client
        .postForm(
            "/graphs/" + towns + "/edit",
            Map.of("name", "Städte", "notes", "100% \"sure\"\nand a \\ too", "tags", "roads, 🔥"))
        .redirect();
    List<String> runs = new ArrayList<>();
    runs.add(client.startRun(Map.of("graph", path, "seed", Long.MAX_VALUE)));
    runs.add(client.startRun(Map.of("graph", towns, "algorithm", "alpha-approx", "seed", 1)));
    runs.add(client.startRun(Map.of("graph", path, "algorithm", "reduce-lengths", "seed", 1)));
    runs.forEach(client::awaitEnd);
    client.postForm("/runs/" + runs.get(0) + "/publish", Map.of("published", "true")).redirect();
    String deleted = client.addGraph("mistake", EdgeLists.path(2));
    client.postForm("/graphs/" + deleted + "/delete", Map.of()).redirect();
    String experiment = finishedExperiment(client, path);
    Map<String, ?> line =
        Map.of("graph", path, "algorithm", "mine", "schedule", BURNS_PATH, "seed", 7);
    client.postJson("/api/experiments/" + experiment + "/results", line).expect(201);
    runs.add(
        id(client.postJson("/api/graphs/" + path + "/schedules", Map.of("schedule", BURNS_PATH))));
    String grid = client.addGraph("grid.txt", EdgeLists.grid(11));
    String proved = client.startRun(Map.of("graph", grid, "seed", 1));
    client.awaitEnd(proved);
    String continued = client.startRun(Map.of("from", proved, "seed", 2));
    client.awaitEnd(continued);
    runs.addAll(List.of(proved, continued));
    List<String> others =
        new ArrayList<>(
            List.of(
                "/runs/" + proved + "/proof",
                "/runs/" + continued + "/proof",
                "/runs/" + continued + "/start.json"));
    others.addAll(sets(client));
    return new SampleLab(List.of(path, towns, grid), runs, experiment, deleted, others);
  }

  /** A solved family, a set from a tag, and one graph so large that its layout is stored. */
  private static List<String> sets(Client client) {
    String family =
        id(
            client.postJson(
                "/api/graphs/generate",
                Map.of("generator", "cycle", "params", Map.of("n", "3..5"))));
    // A lab that is filled twice has nothing left to solve.
    assertThat(client.postJson("/api/sets/" + family + "/solve", Map.of()).status()).isIn(200, 202);
    Await.until(
        "the set", () -> client.get("/api/sets/" + family).json().path("pendingRuns").asInt() == 0);
    client.postForm("/sets/" + family + "/publish", Map.of("published", "true")).redirect();
    Map<String, ?> tree =
        Map.of("generator", "random-tree", "params", Map.of("n", 5001), "seed", 1);
    String large =
        client
            .postJson("/api/graphs/generate", tree)
            .expect(201)
            .json()
            .at("/graphs/0/id")
            .asText();
    Await.until("a layout", () -> client.get("/graphs/" + large + "/drawing.json").status() == 200);
    return List.of(
        "/api/sets/" + family,
        "/sets/" + family + "/table.csv",
        "/sets/" + family + "/graphs.g6",
        "/api/sets/" + id(client.postJson("/api/sets", Map.of("tag", "roads"))),
        "/api/graphs/" + large);
  }

  private static String id(Client.Answer created) {
    return created.expect(201).json().path("id").asText();
  }

  public static String startExperiment(Client client, String graph, int seeds) {
    Map<String, Object> design =
        Map.of(
            "name", seeds + " seeds",
            "graphs", List.of(graph),
            "algorithms", List.of(Map.of("algorithm", "alpha-approx")),
            "seeds", Map.of("from", 1, "to", seeds));
    return client.postJson("/api/experiments", design).expect(202).json().path("id").asText();
  }

  public static void awaitExperiment(Client client, String id) {
    Await.until(
        "experiment " + id + " to end",
        () -> client.get("/api/experiments/" + id).expect(200).json(),
        state -> state.path("done").equals(state.path("total")));
  }

  private static String finishedExperiment(Client client, String graph) {
    String id = startExperiment(client, graph, 3);
    awaitExperiment(client, id);
    return id;
  }

  /** The text that each address answers with, once every permalink's page has opened. */
  public Map<String, String> answers(Client client) {
    List<String> addresses = new ArrayList<>(others);
    for (String graph : graphs) {
      client.page("/graphs/" + graph);
      addresses.addAll(List.of("/api/graphs/" + graph, "/graphs/" + graph + "/original"));
    }
    for (String run : runs) {
      client.page("/runs/" + run);
      addresses.add("/api/runs/" + run);
    }
    client.page("/experiments/" + experiment);
    client.get("/graphs/" + deleted).expect(410);
    addresses.add("/api/experiments/" + experiment);
    addresses.add("/api/experiments/" + experiment + "/runs.csv");
    Map<String, String> answers = new LinkedHashMap<>();
    for (String address : addresses) {
      // Of several runs that share the best known bound, a database may name any.
      String text = client.get(address).expect(200).text().replaceAll(",\"run\":\"\\w+\"}", "}");
      answers.put(address, text);
    }
    return answers;
  }
}
