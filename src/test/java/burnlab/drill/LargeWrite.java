package burnlab.drill;

import burnlab.Client;
import burnlab.Client.Answer;
import burnlab.SampleLab;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The requests that write much. A short drill takes only the first few. */
enum LargeWrite {
  UPLOAD,
  RESULTS,
  EXPERIMENT,
  COLLECTION,
  FAMILY,
  IMPORT,
  PROOF,
  DELETE_EXPERIMENT,
  GENERATED_GRAPH,
  DELETE_UPLOAD;

  private static final int RUNS = 15_000;
  private static final int FAMILY_SIZE = 2000;
  private static final int DENSE_VERTICES = 3400;

  /**
   * @param shows part of the {@link Contents} once it is done, or for a deletion until then
   */
  record Request(Supplier<Answer> send, int status, String shows) {}

  /** Those in a list such as "UPLOAD,PROOF"; all if it is empty. */
  static List<LargeWrite> named(String names) {
    return names.isEmpty()
        ? List.of(values())
        : Arrays.stream(names.split(",", -1)).map(LargeWrite::valueOf).toList();
  }

  /**
   * H2 writes in mid-transaction once a sixteenth of the heap, or 19 MB, is unsaved. So a small
   * heap lets a write be small, but it cannot hold one graph or file of even that size.
   */
  String heap() {
    return switch (this) {
      case UPLOAD, DELETE_UPLOAD, GENERATED_GRAPH -> "-Xmx1g";
      default -> "-Xmx128m";
    };
  }

  boolean deletes() {
    return this == DELETE_UPLOAD || this == DELETE_EXPERIMENT;
  }

  /** Stores what the request needs. {@code path} is the id of a path on four vertices. */
  Request prepare(Client client, String path) {
    return switch (this) {
      case UPLOAD ->
          post(
              client,
              "/api/graphs?name=large.txt",
              Payloads.LARGE_FILE.get(),
              "original " + Payloads.sha256(Payloads.LARGE_FILE.get()));
      case COLLECTION ->
          post(
              client,
              "/api/graphs?name=" + Contents.COLLECTION_TAG,
              Payloads.COLLECTION.get(),
              Payloads.GRAPHS + " new graphs");
      case GENERATED_GRAPH ->
          generate(
              client,
              "gnp",
              Map.of("n", DENSE_VERTICES, "p", 1, "minLength", 1, "maxLength", 1_000_000),
              "1",
              DENSE_VERTICES + " vertices");
      case FAMILY ->
          generate(
              client, "random-tree", Map.of("n", 20), "1.." + FAMILY_SIZE, "set of " + FAMILY_SIZE);
      case EXPERIMENT -> {
        Map<String, ?> design =
            Map.of(
                "name", "large",
                "graphs", List.of(path),
                "algorithms", List.of(Map.of("algorithm", "alpha-approx")),
                "seeds", Map.of("from", 1, "to", RUNS));
        yield new Request(() -> client.postJson("/api/experiments", design), 202, RUNS + " rows");
      }
      case IMPORT ->
          post(
              client, "/api/experiments/import", Payloads.MANY_RUNS.get(), Payloads.RUNS + " rows");
      case RESULTS ->
          post(
              client,
              "/api/experiments/" + SampleLab.startExperiment(client, path, 1) + "/results",
              Payloads.RESULTS.get(),
              (Payloads.RUNS + 1) + " rows");
      case PROOF ->
          post(
              client,
              "/api/experiments/import",
              Payloads.LARGE_PROOFS.get(),
              "proof " + Payloads.sha256(Payloads.PROOFS.get().get(0)));
      case DELETE_UPLOAD -> delete(client, "/graphs/", UPLOAD.prepare(client, path));
      case DELETE_EXPERIMENT -> delete(client, "/experiments/", IMPORT.prepare(client, path));
    };
  }

  private static Request post(Client client, String address, byte[] body, String shows) {
    return new Request(() -> client.post(address, "application/octet-stream", body), 201, shows);
  }

  private static Request generate(
      Client client, String generator, Map<String, ?> params, String seeds, String shows) {
    Map<String, ?> body = Map.of("generator", generator, "params", params, "seed", seeds);
    return new Request(() -> client.postJson("/api/graphs/generate", body), 201, shows);
  }

  private static Request delete(Client client, String list, Request making) {
    String id = making.send().get().expect(making.status()).json().path("id").asText();
    return new Request(() -> client.postForm(list + id + "/delete", Map.of()), 303, making.shows());
  }
}
