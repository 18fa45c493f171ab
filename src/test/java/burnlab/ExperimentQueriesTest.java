package burnlab;

import static burnlab.ExperimentScripts.algorithm;
import static burnlab.ExperimentScripts.awaitEnd;
import static burnlab.ExperimentScripts.complete;
import static burnlab.ExperimentScripts.request;
import static burnlab.ExperimentScripts.runs;
import static burnlab.ExperimentScripts.start;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.lab.Lab;
import burnlab.lab.request.Person;
import burnlab.lab.run.Runs;
import burnlab.store.Location;
import burnlab.store.Store;
import burnlab.store.model.Listing;
import burnlab.store.model.NewRun;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.Status;
import burnlab.store.model.StoredGraph;
import burnlab.store.model.StoredRun;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The queries of experiments and of the list of runs, on both databases. */
class ExperimentQueriesTest {
  /** Enough for the search to take both its ways: some filters leave few runs, and some many. */
  private static final int RUNS = 3000;

  @TempDir Path data;

  @Test
  void onH2() {
    check(new Location(data, null));
  }

  @Test
  void onPostgres() throws IOException, SQLException {
    try (Postgres postgres = new Postgres()) {
      check(new Location(data, postgres.createDatabase("lab")));
    }
  }

  private static void check(Location location) {
    try (Instance instance = new Instance(location)) {
      theListAgreesWithAPlainFilterAndSort(instance);
      anExperimentIsCancelledRetriedExportedAndImported(instance.client());
    }
  }

  private static void theListAgreesWithAPlainFilterAndSort(Instance instance) {
    Lab lab = instance.lab();
    StoredGraph common = lab.graphs().get(instance.client().addGraph("Common", EdgeLists.path(5)));
    StoredGraph rare = lab.graphs().get(instance.client().addGraph("Rare", EdgeLists.path(6)));
    List<StoredRun> all = lab.database().commit(store -> invent(store, common, rare));
    String named = all.get(7).id();
    lab.items().describe(all.get(7).item(), "", "A common case", "keep");

    Predicate<StoredRun> onCommon = run -> run.spec().graphId().equals(common.id());
    Predicate<StoredRun> greedy = run -> run.spec().algorithm().equals("greedy");
    Map<Map<String, String>, Predicate<StoredRun>> filters =
        Map.of(
            Map.of(), run -> true,
            Map.of("graph", common.id(), "algorithm", "greedy"), onCommon.and(greedy),
            Map.of("graph", rare.id(), "algorithm", "greedy"), onCommon.negate().and(greedy),
            Map.of("status", "done"), run -> run.status() == Status.DONE,
            Map.of("status", "failed"), run -> run.status() == Status.FAILED,
            Map.of("status", "optimal"), run -> run.summary() != null && run.summary().optimal(),
            Map.of("q", "COMMON"), onCommon.or(run -> run.id().equals(named)),
            Map.of("q", "reed rare"), onCommon.negate().and(greedy),
            Map.of("q", "case kee " + named, "tag", "keep"), run -> run.id().equals(named),
            Map.of("q", "%'"), run -> false);
    filters.forEach(
        (filter, passes) ->
            checkEveryOrder(lab.read(), filter, all.stream().filter(passes).toList()));
  }

  private static List<StoredRun> invent(Store store, StoredGraph common, StoredGraph rare) {
    Random random = new Random(1);
    List<StoredRun> all = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      StoredGraph graph = random.nextInt(10) == 0 ? rare : common;
      String algorithm = random.nextInt(10) == 0 ? "best" : "greedy";
      RunSpec spec = new RunSpec(graph.id(), algorithm, Map.of(), i, Duration.ofSeconds(1), null);
      int bound = 1 + random.nextInt(9);
      StoredRun.Summary summary =
          new StoredRun.Summary(
              bound + random.nextInt(10) / 9,
              bound,
              null,
              "finished",
              random.nextInt(500) / 100.0,
              "1",
              ProofStatus.CHECKED);
      NewRun run = Runs.plan(Person.LOCAL.id(), graph, spec, null, null);
      store
          .runs()
          .insertEnded(
              run,
              random.nextInt(10) == 0
                  ? RunOutcome.failure("no")
                  : new RunOutcome(Status.DONE, summary, null, null, null));
      all.add(store.runs().find(run.item().id()).orElseThrow());
    }
    return all;
  }

  private static void checkEveryOrder(
      Store store, Map<String, String> filter, List<StoredRun> oldestFirst) {
    Map<String, Function<StoredRun, Double>> keys =
        Map.of(
            "created", run -> 0.0,
            "algorithm", run -> (double) run.spec().algorithm().charAt(0),
            "length", run -> run.summary() == null ? null : Double.valueOf(run.summary().length()),
            "seconds", run -> run.summary() == null ? null : run.summary().seconds());
    keys.forEach(
        (sort, key) -> {
          for (String sign : List.of("", "-")) {
            List<StoredRun> expected = new ArrayList<>(oldestFirst);
            Comparator<Double> direction =
                sign.isEmpty() ? Comparator.naturalOrder() : Comparator.reverseOrder();
            if (!sign.isEmpty()) {
              Collections.reverse(expected);
            }
            expected.sort(Comparator.comparing(key, Comparator.nullsLast(direction)));
            int whereFiguresEnd =
                1
                    + (int) expected.stream().filter(run -> run.summary() != null).count()
                        / Listing.PAGE_SIZE;
            for (int page : List.of(1, whereFiguresEnd, whereFiguresEnd + 2)) {
              Map<String, String> query = new HashMap<>(filter);
              query.putAll(Map.of("sort", sign + sort, "page", "" + page));
              Listing.Slice<StoredRun> slice = store.runSearch().list(new Listing(query));
              assertThat(slice.rows().stream().map(StoredRun::id).toList())
                  .as("%s", query)
                  .isEqualTo(
                      expected.stream()
                          .skip((page - 1L) * Listing.PAGE_SIZE)
                          .limit(Listing.PAGE_SIZE)
                          .map(StoredRun::id)
                          .toList());
              assertThat(slice.more())
                  .as("%s", query)
                  .isEqualTo(expected.size() > page * Listing.PAGE_SIZE);
            }
          }
        });
  }

  private static void anExperimentIsCancelledRetriedExportedAndImported(Client client) {
    String path = client.addGraph("path", EdgeLists.path(25));
    String id = complete(client, request("small", List.of(path), 5, List.of(algorithm("best"))));
    byte[] archive = client.get("/experiments/" + id + "/archive.zip").expect(200).bytes();
    String copy =
        client
            .post("/api/experiments/import", "application/zip", archive)
            .expect(201)
            .json()
            .path("id")
            .asText();
    assertThat(client.page("/experiments/" + copy).select("#by-graph td").eachText())
        .startsWith("5", "5.00", "0.00");
    String results = "/experiments/" + copy + "/results";
    client
        .postText("/api" + results, "graph,algorithm,schedule\npath,mine,5 13 19 23 25")
        .expect(201);
    assertThat(runs(client, copy)).hasSize(6);
    client.postForm(results + "/remove", Map.of("algorithm", "mine")).redirect();
    assertThat(runs(client, copy)).hasSize(5);

    String hard = client.addGraph("hard", EdgeLists.beyondProof());
    String endless =
        start(client, request("endless", List.of(hard), 1100, List.of(algorithm("best"))));
    for (String action : List.of("cancel", "retry", "cancel")) {
      client.postForm("/experiments/" + endless + "/" + action, Map.of()).redirect();
      if (action.equals("cancel")) {
        assertThat(awaitEnd(client, endless).path("cancelled").asInt()).isEqualTo(1100);
      }
    }
    assertThat(runs(client, endless)).hasSize(1100);
    assertThat(
            client
                .get("/api/experiments?status=cancelled&q=END&sort=name")
                .json()
                .findValuesAsText("id"))
        .containsExactly(endless);
    assertThat(client.page("/experiments/new?graph=" + path).select("#plan strong").text())
        .isEqualTo("20 runs");
  }
}
