package burnlab.burn;

import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Exact answers for graphs of at most 64 vertices, sharing no code with any algorithm. */
public final class BruteForce {
  private BruteForce() {}

  public static int burningNumber(Graph graph) {
    return stepsToBurn(graph, IntStream.range(0, graph.vertexCount()).toArray());
  }

  /** The length of the shortest schedule that burns these vertices. */
  public static int stepsToBurn(Graph graph, int[] vertices) {
    int n = graph.vertexCount();
    if (n > Long.SIZE) {
      throw new IllegalArgumentException("Too many vertices for brute force: " + n);
    }
    long[][] distances = distances(graph);
    return stepsToBurn(
        n, vertices, (ball, v) -> distances[ball.vertex()][v] <= graph.reach(ball.radius()));
  }

  /** The same, for any notion of which vertices a ball holds. */
  public static int stepsToBurn(int n, int[] vertices, BiPredicate<Center, Integer> holds) {
    long[][] balls = new long[n][n];
    for (int radius = 0; radius < n; radius++) {
      for (int center = 0; center < n; center++) {
        for (int vertex = 0; vertex < n; vertex++) {
          balls[radius][center] |=
              holds.test(new Center(center, radius), vertex) ? 1L << vertex : 0;
        }
      }
    }
    long wanted = Arrays.stream(vertices).mapToLong(v -> 1L << v).reduce(0, (a, b) -> a | b);
    int length = 0;
    while (!burnable(balls, wanted, length - 1, new HashMap<>())) {
      length++;
    }
    return length;
  }

  /** Whether these balls have distinct radii and cover the graph. */
  public static boolean burns(Graph graph, List<Center> centers) {
    long[][] distances = distances(graph);
    return centers.stream().mapToInt(Center::radius).filter(r -> r >= 0).distinct().count()
            == centers.size()
        && Arrays.stream(distances)
            .allMatch(
                to -> centers.stream().anyMatch(c -> to[c.vertex()] <= graph.reach(c.radius())));
  }

  /** All distances in ticks, by Floyd and Warshall; {@link Graph#FAR} between components. */
  public static long[][] distances(Graph graph) {
    int n = graph.vertexCount();
    long[][] distances = new long[n][n];
    for (int from = 0; from < n; from++) {
      Arrays.fill(distances[from], Graph.FAR);
      distances[from][from] = 0;
      for (int arc = graph.firstArc(from); arc < graph.endArc(from); arc++) {
        distances[from][graph.target(arc)] = graph.length(arc);
      }
    }
    for (int via = 0; via < n; via++) {
      for (long[] row : distances) {
        for (int to = 0; to < n; to++) {
          row[to] = Math.min(row[to], row[via] + distances[via][to]);
        }
      }
    }
    return distances;
  }

  /** Tries every distinct effect of the largest ball, unless the balls left are plainly too few. */
  private static boolean burnable(
      long[][] balls, long unburned, int radius, Map<Long, Integer> failed) {
    if (Long.bitCount(unburned) <= radius + 1) {
      return true;
    }
    // A success ends the search, so a state seen before with as many radii has failed.
    if (failed.getOrDefault(unburned, -1) >= radius) {
      return false;
    }
    failed.put(unburned, radius);
    int capacity = 0;
    for (int smaller = 0; smaller <= radius; smaller++) {
      int most = 0;
      for (long ball : balls[smaller]) {
        most = Math.max(most, Long.bitCount(ball & unburned));
      }
      capacity += most;
    }
    return capacity >= Long.bitCount(unburned)
        && Arrays.stream(balls[radius])
            .map(ball -> unburned & ~ball)
            .filter(rest -> rest != unburned)
            .distinct()
            .anyMatch(rest -> burnable(balls, rest, radius - 1, failed));
  }
}
