package burnlab.burn.bound;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.search.FarthestPoints;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Graph;
import java.util.stream.IntStream;

/**
 * No ball of a schedule of length g holds two vertices more than 2(g − 1) apart, so g + 1 such
 * vertices prove b > g. A farthest-first traversal finds them, with one pruned search each.
 */
public final class PackingBound {
  private PackingBound() {}

  /**
   * Returns the vertices that prove the bound, in the order taken.
   *
   * @param points a traversal that has taken nothing yet, and that the caller may continue
   */
  public static int[] prove(
      RenumberedGraph graph, FarthestPoints points, Budget budget, Findings findings) {
    IntStream.Builder apart = IntStream.builder();
    for (int g = 0; ; g++) {
      int vertex = points.farthest(budget);
      if (g > 0 && points.distance(vertex) <= Math.min(Graph.FAR - 1, 2 * graph.reach(g - 1))) {
        int[] vertices = apart.build().toArray();
        findings.prove(Certificate.of(g, graph.originals(vertices)));
        return vertices;
      }
      points.take(vertex, budget);
      apart.add(vertex);
    }
  }
}
