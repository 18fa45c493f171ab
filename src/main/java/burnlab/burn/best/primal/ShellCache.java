package burnlab.burn.best.primal;

import burnlab.burn.Budget;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.RenumberedGraph;
import burnlab.burn.search.Shell;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The shells around recent centers. A ball that shifts or grows a little changes only near its rim,
 * and it keeps coming back to the same places, so most moves need no search.
 */
public final class ShellCache {
  /** The most extra rings kept on either side, for when the ball's radius changes. */
  private static final int MARGIN = 3;

  private final BallSearch search;
  private final Map<Integer, Shell> recent = new LinkedHashMap<>(16, 0.75f, true);
  private long room;

  public ShellCache(RenumberedGraph graph) {
    search = new BallSearch(graph);
    room = (4L << 20) + Math.min(24L * graph.size(), 12L << 20);
  }

  /** A shell with at least the vertices beyond the one radius and within the other. */
  Shell around(int center, int beyond, int within, Budget budget) {
    Shell shell = recent.get(center);
    if (shell != null && shell.spans(beyond, within)) {
      return shell;
    }
    int margin = Math.min(MARGIN, within / 8);
    long before = budget.work();
    search.search(center, within + margin, budget);
    // Searches all over the graph miss the cache, and the other threads should not wait for that.
    budget.spend(budget.work() - before);
    Shell fresh = search.shell(Math.max(-1, beyond - margin), within + margin);
    recent.put(center, fresh);
    room += (shell == null ? 0 : shell.footprint()) - fresh.footprint();
    for (Iterator<Shell> oldest = recent.values().iterator(); room < 0; oldest.remove()) {
      room += oldest.next().footprint();
    }
    return fresh;
  }
}
