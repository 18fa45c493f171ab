package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.search.Fire;
import burnlab.burn.search.Network;
import java.util.Arrays;

/**
 * Each component needs a ball of its own, and one more step is needed if the ball of radius 0 burns
 * none of them whole.
 */
final class ComponentBound {
  private ComponentBound() {}

  static void prove(Network network, Fire fire, Bounds bounds, Budget budget) {
    int count = network.componentCount();
    int[] pairs = new int[2 * count];
    Arrays.setAll(pairs, i -> network.componentStart(i % count));
    bounds.prove(count, Arrays.copyOf(pairs, count));
    fire.reset(1, budget);
    for (int component = 0; component < count; component++) {
      fire.light(pairs[component], 0, budget);
      int other = network.componentStart(component + 1) - 1;
      while (other > pairs[component] && fire.time(other) == 0) {
        other--;
      }
      if (other == pairs[component]) {
        return;
      }
      pairs[count + component] = other;
    }
    bounds.prove(count + 1, pairs);
  }
}
