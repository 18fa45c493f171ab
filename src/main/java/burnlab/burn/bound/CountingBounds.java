package burnlab.burn.bound;

import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.FarthestPoints;
import burnlab.burn.search.RenumberedGraph;

/** The component, packing and volume bounds together, for algorithms that prove no others. */
public final class CountingBounds {
  // About a tenth of a second, which measures every ball of a graph of a few thousand vertices.
  private static final long MAX_VOLUME_WORK = 30_000_000;

  private CountingBounds() {}

  public static void prove(RenumberedGraph graph, Budget budget, Findings findings) {
    findings.announce("finding a lower bound");
    ComponentBound.prove(graph, new ArrivalTimes(graph), budget, findings);
    PackingBound.prove(graph, new FarthestPoints(graph), budget, findings);
    VolumeBound.prove(graph, MAX_VOLUME_WORK, budget, findings);
  }
}
