package burnlab.cli.benchmark;

import burnlab.graph.Graph;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** A Markdown table that grows as graphs are measured. */
abstract class BenchmarkTable {
  final PrintWriter out;
  final long seed;
  final Duration limit;

  BenchmarkTable(PrintWriter out, long seed, Duration limit, List<String> columns) {
    this.out = out;
    this.seed = seed;
    this.limit = limit;
    out.print("| " + String.join(" | ", columns) + " |\n");
    out.print("|---" + "|--:".repeat(columns.size() - 1) + "|\n");
  }

  abstract void measure(String name, Graph graph);

  /** Prints the totals, and returns whether every check passed. */
  abstract boolean finish();

  final void row(List<?> cells) {
    cells.forEach(cell -> out.print("| " + cell.toString().replace("|", "\\|") + " "));
    out.print("|\n");
    out.flush();
  }

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, seconds < 10 ? "%.3f" : "%.1f", seconds);
  }
}
