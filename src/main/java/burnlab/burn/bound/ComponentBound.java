package burnlab.burn.bound;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.RenumberedGraph;
import java.util.Arrays;

/**
 * Each component needs a ball of its own, and one more step is needed if the ball of radius 0 burns
 * none of them whole. Linear time.
 */
public final class ComponentBound {
  private ComponentBound() {}

  /** Overwrites {@code arrivals}. */
  public static void prove(
      RenumberedGraph graph, ArrivalTimes arrivals, Budget budget, Findings findings) {
    int count = graph.componentCount();
    int[] pairs = new int[2 * count];
    Arrays.setAll(pairs, i -> graph.componentStart(i % count));
    findings.prove(Certificate.of(count, graph.originals(Arrays.copyOf(pairs, count))));
    arrivals.reset(1, budget);
    for (int component = 0; component < count; component++) {
      arrivals.light(pairs[component], 0, budget);
      int other = graph.componentStart(component + 1) - 1;
      while (other > pairs[component] && arrivals.time(other) == 0) {
        other--;
      }
      if (other == pairs[component]) {
        return;
      }
      pairs[count + component] = other;
    }
    findings.prove(Certificate.of(count + 1, graph.originals(pairs)));
  }
}
