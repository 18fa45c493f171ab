package burnlab.release;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.SampleLab;
import burnlab.store.Backups;
import burnlab.store.Location;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a released version offered and stored, as {@link WriteRelease} recorded it. */
public record Release(String version) {
  static final String ADMIN = "admin";
  static final String PASSWORD = "correct horse";

  /** The tables whose rows are content now, with the column that names it. */
  private static final Map<String, String> MOVED_TO_CONTENT =
      Map.of("proof_chunk", "run_id", "layout_chunk", "graph_id");

  private static final Path FOLDER = Path.of("src/test/resources/releases");

  /** What the data folder and the backup hold, and how their own version answered for it. */
  public record Contents(SampleLab sample, String queuedRun, Map<String, String> answers) {}

  public static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(FOLDER)) {
      return folders.map(folder -> new Release(folder.getFileName().toString())).toList();
    }
  }

  public Path file(String name) {
    return FOLDER.resolve(version).resolve(name);
  }

  public Contents contents() throws IOException {
    return new ObjectMapper().readValue(file("contents.json").toFile(), Contents.class);
  }

  /** Every row of its backup is in that folder, though tables may have gained columns. */
  public void assertEveryRowIsIn(Path data, Path scratch) throws IOException {
    Path backup = scratch.resolve("backup.zip");
    Backups.save(new Location(data, null), backup);
    Map<String, List<ObjectNode>> now = rowsByTable(backup);
    rowsByTable(file("backup.zip"))
        .forEach(
            (then, rows) -> {
              String table = MOVED_TO_CONTENT.containsKey(then) ? "content_chunk" : then;
              for (ObjectNode row : rows) {
                if (!table.equals(then)) {
                  JsonNode item = row.remove(MOVED_TO_CONTENT.get(then));
                  row.set("content_id", item);
                  assertThat(now.get("attachment"))
                      .anyMatch(
                          it ->
                              it.get("item_id").equals(item) && it.get("content_id").equals(item));
                }
                List<String> columns = row.properties().stream().map(Map.Entry::getKey).toList();
                assertThat(now.get(table))
                    .as(table)
                    .map(it -> it.deepCopy().retain(columns))
                    .contains(row);
              }
            });
  }

  static Map<String, List<ObjectNode>> rowsByTable(Path backup) throws IOException {
    Map<String, String> files = Kept.unzip(backup);
    Map<String, List<ObjectNode>> tables = new LinkedHashMap<>();
    for (JsonNode table : Kept.JSON.readTree(files.get("burnlab-backup.json")).path("tables")) {
      String name = table.path("name").asText();
      List<ObjectNode> rows = new ArrayList<>();
      for (String line : files.get("tables/" + name + ".jsonl").lines().toList()) {
        ObjectNode row = Kept.JSON.createObjectNode();
        Kept.JSON
            .readTree(line)
            .forEach(value -> row.set(table.path("columns").get(row.size()).asText(), value));
        if (row.hasNonNull("unchecked_bound")) { // Where a bound waits for its check.
          row.set("lower_bound", row.get("unchecked_bound"));
        }
        rows.add(row);
      }
      tables.put(name, rows);
    }
    return tables;
  }
}
