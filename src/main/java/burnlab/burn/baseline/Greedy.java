package burnlab.burn.baseline;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Findings;
import burnlab.burn.Guess;
import burnlab.burn.Params;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Gr (García-Díaz and Cornejo-Acosta, arXiv:2401.07577): takes the radii from g - 1 down, each at
 * the vertex whose ball covers the most unburned vertices, with a binary search over g below the
 * length of {@link FarthestFirst}. Of equal balls the first in vertex order wins, except that any
 * ball that completes the cover is taken.
 *
 * <p>There is no distance matrix. A ball's gain only falls as the radius shrinks and the fire
 * spreads, so a vertex is measured again only when its last gain leads the queue.
 */
public final class Greedy implements Algorithm {
  @Override
  public String id() {
    return "greedy";
  }

  @Override
  public String title() {
    return "Greedy (Gr)";
  }

  @Override
  public String summary() {
    return "A strong but slow baseline from the literature: each ball, the largest first, goes"
        + " where it covers the most unburned vertices.";
  }

  @Override
  public boolean randomized(Params params) {
    return false;
  }

  @Override
  public void run(Graph graph, Params params, long seed, Budget budget, Findings findings) {
    RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
    FarthestFirst.run(renumbered, budget, findings);
    BallSearch search = new BallSearch(renumbered);
    int low = findings.lowerBound();
    while (low < findings.length()) {
      int g = (low + findings.length() - 1) >>> 1;
      findings.announce("trying g = " + g);
      List<Center> centers = cover(renumbered, search, g, budget);
      findings.tried(new Guess(g, centers != null, centers == null ? null : g));
      if (centers == null) {
        low = g + 1;
      } else {
        findings.offer(centers);
      }
    }
  }

  /** The greedy balls for this length, or null if they leave a vertex unburned. */
  static @Nullable List<Center> cover(
      RenumberedGraph renumbered, BallSearch search, int g, Budget budget) {
    int n = renumbered.size();
    PriorityQueue<Long> queue = new PriorityQueue<>(n);
    for (int vertex = 0; vertex < n; vertex++) {
      queue.add(key(n, vertex));
      budget.spend(4);
    }
    boolean[] burned = new boolean[n];
    List<Center> centers = new ArrayList<>();
    int unburned = n;
    for (int radius = g - 1; radius >= 0 && unburned > 0; radius--) {
      while (true) {
        int vertex = queue.remove().intValue();
        int size = search.search(renumbered.renumbered(vertex), radius, budget);
        int gain = 0;
        for (int i = 0; i < size; i++) {
          gain += burned[search.vertex(i)] ? 0 : 1;
        }
        budget.spend(40);
        if (gain == unburned || queue.isEmpty() || key(gain, vertex) < queue.element()) {
          if ((long) gain * (radius + 1) < unburned) {
            return null;
          }
          for (int i = 0; i < size; i++) {
            burned[search.vertex(i)] = true;
          }
          unburned -= gain;
          centers.add(new Center(vertex, radius));
          break;
        }
        queue.add(key(gain, vertex));
      }
    }
    return unburned == 0 ? centers : null;
  }

  /** Orders by falling gain, then by vertex, which is the low half. */
  private static long key(int gain, int vertex) {
    return (long) -gain << 32 | vertex;
  }
}
