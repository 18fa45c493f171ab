package burnlab.cli.benchmark;

import burnlab.graph.Graph;
import java.util.Locale;

/** Measures graphs one by one, and prints a Markdown table that grows meanwhile. */
interface Benchmark {
  void measure(String name, Graph graph);

  /** Prints the totals, and returns whether every check passed. */
  boolean finish();

  static String seconds(double seconds) {
    return String.format(Locale.ROOT, seconds < 10 ? "%.3f" : "%.1f", seconds);
  }
}
