package burnlab.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Compares what a release wrote with what this version writes, which may add fields. */
final class Kept {
  static final ObjectMapper JSON = new ObjectMapper();

  private Kept() {}

  static void assertKept(String where, JsonNode then, JsonNode now) {
    if (then.isObject()) {
      then.properties()
          .forEach(
              it -> assertKept(where + " " + it.getKey(), it.getValue(), now.path(it.getKey())));
    } else if (then.isArray() && then.size() == now.size()) {
      for (int i = 0; i < then.size(); i++) {
        assertKept(where + " " + i, then.get(i), now.get(i));
      }
    } else {
      assertThat(now).as(where).isEqualTo(then);
    }
  }

  /** A table becomes an object for each row, JSON an array of its values, and the rest a string. */
  static JsonNode parse(String name, String text) throws IOException {
    ArrayNode values = JSON.createArrayNode();
    if (name.endsWith(".csv")) {
      CSVFormat withHeader = CSVFormat.DEFAULT.builder().setHeader().get();
      try (CSVParser rows = withHeader.parse(new StringReader(text))) {
        rows.forEach(row -> values.add(JSON.<ObjectNode>valueToTree(row.toMap())));
      }
    } else if (text.startsWith("{")) {
      values.addAll(JSON.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll());
    } else {
      values.add(text);
    }
    return values;
  }

  static Map<String, String> unzip(Path file) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        texts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return texts;
  }
}
