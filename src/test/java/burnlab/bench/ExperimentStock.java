package burnlab.bench;

import static burnlab.ExperimentScripts.algorithm;
import static burnlab.ExperimentScripts.request;
import static burnlab.ExperimentScripts.start;
import static burnlab.ExperimentScripts.state;

import burnlab.Client;
import burnlab.EdgeLists;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A lab of 100,000 real runs: a deep experiment of 60,000, a wide one of 10,000 on 2,000 graphs,
 * and 30 of 1,000 each.
 */
record ExperimentStock(String karate, String path, String deep, String wide, String small) {
  private static final int SMALL_EXPERIMENTS = 30;
  private static final int WIDE_GRAPHS = 2000;

  /** Runs whichever of the experiments the lab lacks. */
  static ExperimentStock in(Client client, String karate) throws InterruptedException {
    String path = client.addGraph("path", EdgeLists.path(49));
    String grid = client.addGraph("grid", EdgeLists.grid(6));
    List<?> randomized = List.of(algorithm("two-class"), algorithm("uniform-radius"));
    String deep = ensure(client, request("deep", List.of(karate, path, grid), 10_000, randomized));

    client.postText("/api/graphs?name=small.g6", smallGraphs());
    Map<String, Object> onSet =
        request(
            "wide",
            List.of(),
            3,
            List.of(algorithm("best"), algorithm("greedy"), algorithm("three-approx")));
    onSet.put("graphTags", List.of("small.g6"));
    String wide = ensure(client, onSet);

    String small = "";
    for (int i = 1; i <= SMALL_EXPERIMENTS; i++) {
      small =
          ensure(
              client,
              request(
                  String.format(Locale.ROOT, "small-%02d", i),
                  List.of(karate),
                  1000,
                  List.of(algorithm("alpha-approx"))));
    }
    for (JsonNode run :
        client.get("/api/runs?sort=created&experiment=" + wide).json().path("runs")) {
      client
          .postForm(
              "/runs/" + run.path("id").asText() + "/edit",
              Map.of("name", "for the thesis", "tags", "keep"))
          .redirect();
    }
    return new ExperimentStock(karate, path, deep, wide, small);
  }

  /** Random graphs on nine vertices, as graph6. */
  private static String smallGraphs() {
    Random random = new Random(1);
    StringBuilder lines = new StringBuilder();
    for (int graph = 0; graph < WIDE_GRAPHS; graph++) {
      lines.append('H');
      random.ints(6, 63, 127).forEach(sixEdges -> lines.append((char) sixEdges));
      lines.append('\n');
    }
    return lines.toString();
  }

  private static String ensure(Client client, Map<String, Object> request)
      throws InterruptedException {
    String id =
        client
            .get("/api/experiments?q=" + request.get("name"))
            .json()
            .at("/experiments/0/id")
            .asText();
    if (id.isEmpty()) {
      id = start(client, request);
    }
    awaitDone(client, id);
    return id;
  }

  static void awaitDone(Client client, String id) throws InterruptedException {
    JsonNode state = state(client, id);
    for (; state.path("done").asInt() < state.path("total").asInt(); state = state(client, id)) {
      Thread.sleep(100);
    }
    if (!state.path("status").asText().equals("done")) {
      throw new IllegalStateException("The experiment ended as " + state);
    }
  }

  /** Every list with each filter and order, and the pages of experiments. */
  List<String> pages(String underWay) {
    List<String> pages =
        new ArrayList<>(List.of("/", "/queue", "/experiments/new", "/graphs/" + karate));
    Stream.of(deep, wide, wide + "?page=40", small, underWay)
        .forEach(it -> pages.add("/experiments/" + it));
    Stream.of("", "q=deep", "status=running", "status=failed", "sort=-runs")
        .forEach(it -> pages.add("/experiments?" + it));
    Stream.of(
            "",
            "q=karate",
            "tag=small.g6",
            "kind=disconnected",
            "sort=name",
            "sort=vertices",
            "sort=created&page=20")
        .forEach(it -> pages.add("/graphs?" + it));
    List<String> filters =
        List.of(
            "",
            "page=200",
            "q=karate",
            "q=thesis",
            "q=uniform+path",
            "q=nothing",
            "q=small",
            "tag=keep",
            "owner=local",
            "algorithm=two-class",
            "algorithm=greedy",
            "algorithm=thresholds",
            "status=optimal",
            "status=done",
            "status=failed",
            "status=queued",
            "graph=" + karate,
            "graph=" + path,
            "experiment=" + deep,
            "experiment=" + small,
            "graph=" + path + "&status=optimal",
            "experiment=" + deep + "&graph=" + path + "&algorithm=two-class");
    for (String filter : filters) {
      for (String sort : List.of("-created", "algorithm", "length", "-lowerBound", "-seconds")) {
        pages.add("/runs?sort=" + sort + "&" + filter);
      }
    }
    return pages;
  }
}
