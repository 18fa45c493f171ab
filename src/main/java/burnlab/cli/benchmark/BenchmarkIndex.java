package burnlab.cli.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a folder's {@value #FILE} says of its graphs. No algorithm sees it. */
final class BenchmarkIndex {
  static final String FILE = "benchmark.tsv";

  /** The known burning number and a reference solver's time; null where the file gives none. */
  record Entry(@Nullable Double burningNumber, @Nullable Double trialSeconds) {}

  private final Map<String, Entry> entries = new HashMap<>();

  private BenchmarkIndex() {}

  /** Empty if there is no such file. */
  static BenchmarkIndex of(@Nullable Path folder) throws IOException {
    BenchmarkIndex index = new BenchmarkIndex();
    if (folder != null && Files.isRegularFile(folder.resolve(FILE))) {
      List<List<String>> rows =
          Files.readAllLines(folder.resolve(FILE)).stream()
              .map(line -> List.of(line.split("\t", -1)))
              .toList();
      for (int i = 1; i < rows.size(); i++) {
        List<String> row = rows.get(i);
        index.entries.put(
            row.get(0),
            new Entry(
                number(row, rows.get(0).indexOf("burning_number")),
                number(row, rows.get(0).indexOf("trial_seconds"))));
      }
    }
    return index;
  }

  @Nullable Entry entry(String file) {
    return entries.get(file);
  }

  private static @Nullable Double number(List<String> row, int column) {
    return column >= 0 && column < row.size() && row.get(column).matches("[0-9]+(\\.[0-9]+)?")
        ? Double.valueOf(row.get(column))
        : null;
  }
}
