package burnlab.drill;

import burnlab.Client;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What a lab shows over HTTP, apart from the graphs that are named {@link #KEPT}.
 *
 * @param facts free of ids, so that the same write gives the same facts each time
 * @param items their permalinks, in an order in which they can be deleted
 */
record Contents(List<String> facts, List<String> items) {
  static final String KEPT = "kept";
  static final String COLLECTION_TAG = "many.g6";
  static final List<String> LISTS =
      List.of("/", "/graphs", "/sets", "/runs", "/experiments", "/queue");

  /** Fails if any page does. */
  static Contents of(Client client) {
    LISTS.forEach(client::page);
    Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
    contents.addExperiments(client);
    contents.addSets(client);
    contents.addGraphs(client);
    contents.addRuns(client);
    contents.facts.sort(null);
    contents.items.forEach(client::page);
    return contents;
  }

  private void addExperiments(Client client) {
    for (JsonNode listed : list(client, "experiments")) {
      String item = "/experiments/" + listed.path("id").asText();
      JsonNode total = client.get("/api" + item).expect(200).json().path("total");
      long rows = client.get("/api" + item + "/runs.csv").expect(200).text().lines().count() - 1;
      facts.add("experiment of " + total + " runs with " + rows + " rows");
      items.add(item);
    }
  }

  private void addSets(Client client) {
    for (String item : client.page("/sets").select("a[href~=^/sets/\\w+$]").eachAttr("href")) {
      facts.add("set of " + client.get("/api" + item).expect(200).json().path("graphs").size());
      items.add(item);
    }
  }

  /** Of thousands, only the first and the last are downloaded. */
  private void addGraphs(Client client) {
    List<JsonNode> graphs = list(client, "graphs");
    graphs.removeIf(graph -> graph.path("name").asText().equals(KEPT));
    graphs.sort(Comparator.comparing(graph -> graph.path("name").asText()));
    facts.add(graphs.size() + " new graphs");
    for (int i = 0; i < graphs.size(); i += Math.max(1, graphs.size() - 1)) {
      JsonNode graph = graphs.get(i);
      String item = "/graphs/" + graph.path("id").asText();
      facts.add(
          graph.path("vertices") + " vertices: " + hash(client, "/api" + item + "/export/edges"));
      if (graph.path("name").asText().matches("(large|many).*")) {
        facts.add("original " + hash(client, item + "/original"));
      }
      items.add(item);
    }
  }

  /** Runs that outlive their experiment, or come before it, would show here. */
  private void addRuns(Client client) {
    JsonNode runs = client.get("/api/runs").expect(200).json().path("runs");
    facts.add(runs.size() + " runs on the first page");
    for (JsonNode run : runs.size() < 10 ? runs : List.of(runs.get(0))) {
      String item = "/runs/" + run.path("id").asText();
      client.page(item);
      if (run.path("status").asText().equals("done")) {
        facts.add("proof " + hash(client, item + "/proof"));
      }
    }
  }

  private static String hash(Client client, String address) {
    return Payloads.sha256(client.get(address).expect(200).bytes());
  }

  private static List<JsonNode> list(Client client, String kind) {
    List<JsonNode> rows = new ArrayList<>();
    boolean more = true;
    for (int page = 1; more; page++) {
      JsonNode answer = client.get("/api/" + kind + "?page=" + page).expect(200).json();
      answer.path(kind).forEach(rows::add);
      more = answer.path("more").asBoolean();
    }
    return rows;
  }
}
