package burnlab.lab.graph;

import burnlab.burn.Algorithm;
import burnlab.burn.Burner;
import burnlab.burn.best.Best;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.paper.GuessingAlgorithm;
import burnlab.burn.reduction.DominationReduction;
import burnlab.burn.reduction.ReduceSubdivision;
import burnlab.store.model.RunSpec;
import burnlab.store.model.StoredGraph;

/** Generous estimates of heap use, by which the queue decides when a run may start. */
public final class MemoryEstimate {
  private MemoryEstimate() {}

  static long ofGraph(long vertices, long edges) {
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
      // A renumbered copy of the graph, and a few arrays.
      solver = ofGraph(graph.vertices(), graph.edges()) + 100L * graph.vertices();
    }
    // Lengths that need rounding keep their excesses, and the solver gets a rounded copy.
    long rounding = graph.weighted() ? 36L * graph.edges() : 0;
    return (1 << 20) + rounding + ofGraph(graph.vertices(), graph.edges()) + solver;
  }
}
