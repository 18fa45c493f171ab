package burnlab;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Experiments through the API, as a script would run them. */
public final class ExperimentScripts {
  private ExperimentScripts() {}

  /** An entry of "algorithms", with its parameters as name, value, name, value. */
  public static Map<String, Object> algorithm(String id, Object... params) {
    Map<Object, Object> byName = new HashMap<>();
    for (int i = 0; i < params.length; i += 2) {
      byName.put(params[i], params[i + 1]);
    }
    return Map.of("algorithm", id, "params", byName);
  }

  /** A request with the seeds from 1, open to more fields. */
  public static Map<String, Object> request(
      String name, List<String> graphs, long seeds, List<?> algorithms) {
    return new HashMap<>(
        Map.of(
            "name",
            name,
            "graphs",
            graphs,
            "algorithms",
            algorithms,
            "seeds",
            Map.of("from", 1, "to", seeds)));
  }

  public static String start(Client client, Map<String, Object> request) {
    return client.postJson("/api/experiments", request).expect(202).json().path("id").asText();
  }

  public static JsonNode state(Client client, String id) {
    return client.get("/api/experiments/" + id).expect(200).json();
  }

  public static JsonNode awaitEnd(Client client, String id) {
    return Await.until(
        "experiment " + id + " to end",
        () -> state(client, id),
        state -> !List.of("queued", "running").contains(state.path("status").asText()));
  }

  /** Starts the experiment, and returns its id once it has ended. */
  public static String complete(Client client, Map<String, Object> request) {
    return awaitEnd(client, start(client, request)).path("id").asText();
  }

  public static List<CSVRecord> runs(Client client, String id) {
    String csv = client.get("/api/experiments/" + id + "/runs.csv").expect(200).text();
    try {
      return CSVFormat.RFC4180
          .builder()
          .setHeader()
          .get()
          .parse(new StringReader(csv))
          .getRecords();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
