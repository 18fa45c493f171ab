package burnlab.burn.best;

import burnlab.burn.Budget;
import burnlab.burn.best.primal.ShellCache;
import burnlab.burn.best.primal.WeightingSearch;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Rng;
import org.jspecify.annotations.Nullable;

/** Runs the weighting local search on the next length to find. */
final class WeightingStrategy implements Strategy {
  private final RenumberedGraph graph;
  private final Incumbent incumbent;
  private final ShellCache shells;
  private final Rng rng;
  private final int share;
  private @Nullable WeightingSearch search;
  private int length;

  WeightingStrategy(
      RenumberedGraph graph, Incumbent incumbent, ShellCache shells, int share, Rng rng) {
    this.share = share;
    this.shells = shells;
    this.graph = graph;
    this.incumbent = incumbent;
    this.rng = rng;
  }

  @Override
  public int share() {
    return incumbent.upper() <= WeightingSearch.MAX_LENGTH ? share : 0;
  }

  @Override
  public String activity() {
    return "searching for a schedule of length " + (incumbent.upper() - 1);
  }

  @Override
  public void step(Budget budget) {
    if (search == null || length != incumbent.upper() - 1) {
      length = incumbent.upper() - 1;
      search = new WeightingSearch(graph, shells, incumbent.shrunkTo(length), rng);
    }
    int[] centers = search.step(budget);
    if (centers != null) {
      incumbent.offer(centers);
      length--;
    }
  }
}
