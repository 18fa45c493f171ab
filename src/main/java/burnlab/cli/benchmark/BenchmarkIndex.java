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

  private final Map<String, @Nullable Integer> burningNumbers = new HashMap<>();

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
        int column = rows.get(0).indexOf("burning_number");
        boolean known = column >= 0 && column < row.size() && row.get(column).matches("[0-9]{1,9}");
        index.burningNumbers.put(row.get(0), known ? Integer.valueOf(row.get(column)) : null);
      }
    }
    return index;
  }

  boolean lists(String file) {
    return burningNumbers.containsKey(file);
  }

  @Nullable Integer burningNumber(String file) {
    return burningNumbers.get(file);
  }
}
