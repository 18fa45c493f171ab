package burnlab.lab.work;

import burnlab.burn.Algorithm;
import burnlab.burn.Burner;
import burnlab.burn.best.Best;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.paper.GuessingAlgorithm;
import burnlab.burn.reduction.DominationReduction;
import burnlab.burn.reduction.ReduceSubdivision;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredGraph;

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
    boolean usesBest =
        spec.algorithm().equals(Catalogue.DEFAULT)
            || spec.params().containsValue(Catalogue.DEFAULT);
    return usesBest ? spec.threads() : 1;
  }

  public static long ofGraph(long vertices, long edges) {
    return 16 * vertices + 24 * edges;
  }

  public static long ofRun(StoredGraph graph, RunSpec spec) {
    String algorithm = spec.algorithm();
    long solver = Best.bytesNeeded(graph.vertices(), graph.edges());
    Algorithm chosen = algorithm.equals(Burner.SUBMITTED) ? null : Catalogue.byId(algorithm);
    if (chosen instanceof ReduceSubdivision) {
      // The last k is n, but gadgets stop growing at a fixed size.
      long largest =
          Math.min(DominationReduction.LARGEST_GADGET, 2L * graph.vertices() * graph.edges());
      solver += ofGraph(largest, largest) + Best.bytesNeeded(largest, largest);
    } else if (spec.threads() > RunSpec.USUAL_THREADS) {
      solver = solver * spec.threads() / RunSpec.USUAL_THREADS;
    } else if (chosen instanceof GuessingAlgorithm) {

      solver = ofSearch(graph); // On a renumbered copy.
    }
    // Lengths that need rounding keep their excesses, and the solver gets a rounded copy.
    long rounding = graph.weighted() ? 36L * graph.edges() : 0;
    return (1 << 20) + rounding + ofGraph(graph.vertices(), graph.edges()) + solver;
  }
}
