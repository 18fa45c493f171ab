package burnlab.lab.work;

import burnlab.burn.Algorithm;
import burnlab.burn.Params;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.result.Objectives;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredGraph;
import java.util.Map;

/** Generous estimates of the heap and the cores that work takes, for the {@link Ledger}. */
public final class Estimates {
  private Estimates() {}

  /** Reading a file takes a few times its text, which may be compressed tenfold. */
  public static long ofReading(long fileBytes) {
    return 50 * fileBytes;
  }

  /** A graph, and the few arrays of a search on it. */
  public static long ofSearch(StoredGraph graph) {
    return ofGraph(graph.vertices(), graph.edges()) + 100L * graph.vertices();
  }

  public static int cores(RunSpec spec) {
    return Catalogue.find(spec.algorithm())
        .map(it -> Objectives.of(it.problem()).threads(it, params(it, spec)))
        .orElse(1);
  }

  public static long ofGraph(long vertices, long edges) {
    return 16 * vertices + 24 * edges;
  }

  public static long ofRun(StoredGraph graph, RunSpec spec) {
    long solver =
        Catalogue.find(spec.algorithm())
            .map(
                it ->
                    Objectives.of(it.problem())
                        .bytesNeeded(it, params(it, spec), graph.vertices(), graph.edges()))
            .orElse(0L);
    // Lengths that need rounding keep their excesses, and the solver gets a rounded copy.
    long rounding = graph.weighted() ? 36L * graph.edges() : 0;
    return (1 << 20) + rounding + ofGraph(graph.vertices(), graph.edges()) + solver;
  }

  private static Params params(Algorithm algorithm, RunSpec spec) {
    try {
      return Params.parse(algorithm.parameters(), spec.params());
    } catch (IllegalArgumentException outdated) {
      // The run itself will fail and say why. Here it would hold up the queue.
      return Params.parse(algorithm.parameters(), Map.of());
    }
  }
}
