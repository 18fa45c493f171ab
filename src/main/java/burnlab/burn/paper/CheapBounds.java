package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.graph.Components;
import burnlab.graph.Graph;
import java.util.stream.IntStream;

/** Lower bounds that cost a few searches of the graph: components, packing and volume. */
public final class CheapBounds {
  private CheapBounds() {}

  /** Reports the bounds to {@code findings}, and returns the number of components. */
  public static int prove(Graph graph, Budget budget, Findings findings) {
    findings.announce("finding a lower bound");
    Components components = Components.of(graph);
    int[] onePerComponent = new int[components.count()];
    for (int v = graph.vertexCount() - 1; v >= 0; v--) {
      onePerComponent[components.containing(v)] = v;
    }
    findings.prove(Certificate.of(components.count(), onePerComponent));
    budget.spend(graph.vertexCount() + 2L * graph.edgeCount());
    pack(graph, budget, findings);
    SmallBalls.prove(graph, budget, findings);
    return components.count();
  }

  /** Doubles, then bisects, for the largest g with g + 1 vertices more than 2(g − 1) apart. */
  private static void pack(Graph graph, Budget budget, Findings findings) {
    Coverage coverage = new Coverage(graph);
    int packed = findings.lowerBound() - 1;
    int failed = graph.vertexCount();
    for (long stride = 1; failed - packed > 1; stride *= 2) {
      int g = packed + (int) Math.min(stride, (failed - packed) / 2);
      int[] apart = farApart(coverage, g, budget);
      if (apart.length > g) {
        findings.prove(Certificate.of(g + 1, apart));
        packed = g;
      } else {
        failed = g;
      }
    }
  }

  private static int[] farApart(Coverage coverage, int g, Budget budget) {
    coverage.clear(budget);
    IntStream.Builder apart = IntStream.builder();
    for (int count = 0; count <= g && !coverage.complete(); count++) {
      apart.add(coverage.firstUncovered());
      coverage.add(coverage.firstUncovered(), 2 * g - 2, budget);
    }
    return apart.build().toArray();
  }
}
