package burnlab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A little of everything that a lab can hold, made through the app as people make it. */
public record SampleLab(List<String> graphs, List<String> runs, String experiment, String deleted) {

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
    return new SampleLab(List.of(path, towns), runs, finishedExperiment(client, path), deleted);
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
    List<String> addresses = new ArrayList<>();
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
