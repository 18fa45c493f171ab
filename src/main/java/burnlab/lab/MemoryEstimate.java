package burnlab.lab;

import burnlab.store.StoredGraph;

/** Generous estimates of heap use, by which the queue decides when a run may start. */
final class MemoryEstimate {
  private MemoryEstimate() {}

  static long ofGraph(long vertices, long edges) {
    return 16 * vertices + 24 * edges;
  }

  static long ofRun(StoredGraph graph, String algorithm) {
    long solver = (algorithm.equals("best") ? 400L : 100L) * graph.vertices();
    return (1 << 20) + ofGraph(graph.vertices(), graph.edges()) + solver;
  }
}
