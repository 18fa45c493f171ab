package burnlab.store.backup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A backup's table of contents. Each table is a file beside it, with one JSON array a row.
 *
 * @param format raised if the layout of the file ever changes
 * @param schema the last migration that the rows had been through
 */
record Manifest(int format, int schema, String createdAt, List<Entry> tables) {
  static final String FILE = "burnlab-backup.json";
  static final int FORMAT = 1;
  static final JsonMapper JSON =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                  .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                  .build())
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  record Entry(String name, List<String> columns, long rows) {}

  static String fileOf(String table) {
    return "tables/" + table + ".jsonl";
  }

  Map<String, Long> rowsByTable() {
    Map<String, Long> rows = new LinkedHashMap<>();
    tables.forEach(table -> rows.put(table.name(), table.rows()));
    return rows;
  }
}
