package burnlab.burn.census;

/** Verifies a schedule by playing the fire step by step. It uses none of the solver's balls. */
final class FireSimulation {
  private FireSimulation() {}

  /**
   * Whether all burns when {@code centers[length - 1]} is lit first and {@code centers[0]} last.
   */
  static boolean burns(SmallGraph graph, int[] centers, int length) {
    long burning = 0;
    long newest = 0;
    for (int step = 1; step <= length; step++) {
      long reached = 1L << centers[length - step];
      for (; newest != 0; newest &= newest - 1) {
        reached |= graph.neighbours[Long.numberOfTrailingZeros(newest)];
      }
      newest = reached & ~burning;
      burning |= reached;
    }
    return burning == graph.allVertices();
  }
}
