package burnlab.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The backup of 0.2.0, edited to hold what that release's faults could leave in one. */
public final class FaultyBackup {
  private final ObjectNode manifest;
  private final Map<String, List<ObjectNode>> tables;

  public FaultyBackup() throws IOException {
    Path original = new Release("0.2.0").file("backup.zip");
    manifest = (ObjectNode) Kept.JSON.readTree(Kept.unzip(original).get("burnlab-backup.json"));
    tables = Release.rowsByTable(original);
  }

  public List<ObjectNode> rows(String table) {
    return tables.get(table);
  }

  public ObjectNode row(String table, String column, String value) {
    return rows(table).stream()
        .filter(row -> row.path(column).asText().equals(value))
        .findFirst()
        .orElseThrow();
  }

  public Path writeTo(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (JsonNode table : manifest.path("tables")) {
        String name = table.path("name").asText();
        ((ObjectNode) table).put("rows", rows(name).size());
        zip.putNextEntry(new ZipEntry("tables/" + name + ".jsonl"));
        for (ObjectNode row : rows(name)) {
          zip.write(
              (Kept.JSON.createArrayNode().addAll(row.valueStream().toList()) + "\n")
                  .getBytes(UTF_8));
        }
      }
      zip.putNextEntry(new ZipEntry("burnlab-backup.json"));
      zip.write(manifest.toString().getBytes(UTF_8));
    }
    return file;
  }
}
