package burnlab.lab.shape;

import burnlab.burn.Budget;
import burnlab.burn.search.ArrivalTimes;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Graph;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on the diameter of the largest component, in steps, rounded outwards. Each search bounds
 * every vertex's eccentricity by the triangle inequality (Takes and Kosters, 2011).
 */
public record Diameter(BigDecimal lower, BigDecimal upper) {
  /** Vertices and edges searched: enough to close the bounds on most small graphs. */
  private static final long WORK = 3_000_000;

  /** A few double sweeps come within some percent on any graph that is large and long. */
  private static final int MIN_SEARCHES = 10;

  private static final int DECIMALS = 2;

  static long bytesNeeded(Graph graph) {
    return 48L * graph.vertexCount() + (graph.uniform() ? 8L : 24L) * graph.edgeCount();
  }

  /** Null if some distance is beyond what fire can travel. */
  static @Nullable Diameter of(Graph graph) {
    Budget budget = Budget.unlimited();
    RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
    int largest =
        IntStream.range(0, renumbered.componentCount())
            .reduce(0, (a, b) -> size(renumbered, b) > size(renumbered, a) ? b : a);
    int first = renumbered.componentStart(largest);
    int n = size(renumbered, largest);
    long[] atLeast = new long[n];
    long[] atMost = new long[n];
    Arrays.fill(atMost, Long.MAX_VALUE);
    ArrivalTimes times = new ArrivalTimes(renumbered);
    long searches = Math.max(MIN_SEARCHES, WORK / (graph.vertexCount() + graph.edgeCount()));
    long lower = 0;
    long upper = Long.MAX_VALUE;
    for (int search = 0, source = 0; search < searches && lower < upper; search++) {
      times.reset(Graph.FAR, budget);
      times.light(first + source, 0, budget);
      long eccentricity =
          IntStream.range(first, first + n).mapToLong(times::time).max().orElseThrow();
      if (eccentricity >= Graph.FAR) {
        return null;
      }
      for (int v = 0; v < n; v++) {
        long distance = times.time(first + v);
        atLeast[v] = Math.max(atLeast[v], Math.max(distance, eccentricity - distance));
        atMost[v] = Math.min(atMost[v], eccentricity + distance);
      }
      lower = Math.max(lower, eccentricity);
      upper = Arrays.stream(atMost).max().orElseThrow();
      source = next(atLeast, atMost, search % 2 == 0);
    }
    return new Diameter(
        steps(graph, lower, RoundingMode.FLOOR), steps(graph, upper, RoundingMode.CEILING));
  }

  /** Of the undecided vertices, in turn the most peripheral and the most central. */
  private static int next(long[] atLeast, long[] atMost, boolean peripheral) {
    return IntStream.range(0, atLeast.length)
        .filter(v -> atLeast[v] < atMost[v] || peripheral)
        .reduce((a, b) -> (peripheral ? atMost[b] > atMost[a] : atLeast[b] < atLeast[a]) ? b : a)
        .orElse(0);
  }

  private static int size(RenumberedGraph graph, int component) {
    return graph.componentStart(component + 1) - graph.componentStart(component);
  }

  private static BigDecimal steps(Graph graph, long ticks, RoundingMode rounding) {
    return BigDecimal.valueOf(ticks)
        .divide(BigDecimal.valueOf(graph.ticksPerStep()), DECIMALS, rounding)
        .stripTrailingZeros();
  }
}
