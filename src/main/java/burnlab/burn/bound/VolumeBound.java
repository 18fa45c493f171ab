package burnlab.burn.bound;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.RenumberedGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * If the largest balls of radii 0 to g − 1 together hold fewer than n vertices, then b > g. It
 * costs a ball around every vertex.
 */
public final class VolumeBound {
  // The first balls are searched to radii that later ones are spared, so they foretell nothing.
  private static final int WARM_UP_BALLS = 8;
  // One ball may be this many times dearer than the average without ending the attempt.
  private static final int FORECAST_SLACK = 4;

  private VolumeBound() {}

  /** Gives up once the bound cannot beat the known one, or would cost more than {@code maxWork}. */
  public static void prove(RenumberedGraph graph, long maxWork, Budget budget, Findings findings) {
    int n = graph.size();
    BallSearch search = new BallSearch(graph);
    int[] largest = new int[n];
    int tooShort = n - 1;
    long start = budget.work();
    for (int center = 0; center < n; center++) {
      if (tooShort < findings.lowerBound()) {
        return;
      }
      long before = budget.work();
      search.search(center, tooShort - 1, budget);
      long total = 0;
      for (int radius = 0; radius < tooShort; radius++) {
        largest[radius] = Math.max(largest[radius], search.within(radius));
        total += largest[radius];
        tooShort = total >= n ? radius : tooShort;
      }
      budget.spend(tooShort);
      long forecast = center > WARM_UP_BALLS ? (budget.work() - before) * n : 0;
      if (budget.work() - start > maxWork || forecast / FORECAST_SLACK > maxWork) {
        return;
      }
    }
    long[] ones = new long[n];
    Arrays.fill(ones, 1);
    findings.prove(Certificate.weighted(tooShort + 1, IntStream.range(0, n).toArray(), ones));
  }
}
