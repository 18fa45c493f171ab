package burnlab.burn.rounding;

import burnlab.graph.Graph;

/** Graphs in whole ticks to solve in place of one that is {@link Graph#rounded}. */
public final class Rounding {
  private Rounding() {}

  /** No ball is smaller than on the exact lengths, so a lower bound found here holds there. */
  public static Graph forBounds(Graph graph) {
    if (!graph.rounded()) {
      return graph;
    }
    Graph equivalent = NearFractions.equivalent(graph);
    return equivalent == null ? graph.roundedDown() : equivalent;
  }

  /**
   * Rounds up, except that sums of near fractions stay on their side of each whole radius. What is
   * found here counts once it has been checked on the exact lengths.
   */
  public static Graph forSchedules(Graph graph) {
    return graph.rounded() ? NearFractions.closest(graph) : graph;
  }
}
