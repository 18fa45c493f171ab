package burnlab.burn.exact;

import burnlab.burn.BruteForce;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import burnlab.graph.Rng;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A seeded graph whose lengths have more digits than a tick, with its distances summed from the
 * lengths as written.
 *
 * @param distances {@link #APART} between components
 */
public record DecimalGraph(Graph graph, BigDecimal[][] distances) {
  private static final BigDecimal APART = new BigDecimal("1e50");
  private static final List<Function<Rng, BigDecimal>> PALETTES =
      List.of(
          oneOf(1 / 3.0),
          oneOf(5 / 6.0),
          oneOf(1 / 3.0, 1 / 6.0, 1 / 7.0, 2 / 3.0),
          oneOf(1 / 3.0, 1 / 6.0, 5 / 6.0, 2 / 3.0, 7 / 6.0, 1, 0),
          oneOf(0.1 + 0.2, 0.7, 0.1 + 0.7, 0.2, 0.5, 1.1 + 2.2, 500.25),
          oneOf(0.5, 1, 1e-30, 0),
          rng -> BigDecimal.valueOf(2 * rng.nextDouble()),
          rng -> new BigDecimal((1 + rng.nextInt(7)) / 6.0),
          rng -> BigDecimal.valueOf(rng.nextInt(5) == 0 ? rng.nextDouble() : rng.nextInt(8) / 6.0));

  private static Function<Rng, BigDecimal> oneOf(double... lengths) {
    return rng -> BigDecimal.valueOf(lengths[rng.nextInt(lengths.length)]);
  }

  /** Mostly paths, on which ties between a distance and a radius decide the burning number. */
  public static DecimalGraph random(long seed, int mostVertices) {
    Rng rng = new Rng(seed);
    Function<Rng, BigDecimal> palette = PALETTES.get((int) (seed % PALETTES.size()));
    int n = 2 + Math.max(rng.nextInt(mostVertices - 1), rng.nextInt(mostVertices - 1));
    BigDecimal[][] distances = new BigDecimal[n][n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(distances[v], APART);
      distances[v][v] = BigDecimal.ZERO;
    }
    GraphBuilder builder = new GraphBuilder();
    for (int edge = 1, edges = n + rng.nextInt(3); edge < edges; edge++) {
      int u = edge < n ? edge : rng.nextInt(n);
      int v = edge < n && rng.nextInt(12) > 0 ? edge - 1 : rng.nextInt(n);
      BigDecimal length = palette.apply(rng);
      builder.addEdge(u, v, length);
      distances[u][v] = distances[u][v].min(length);
      distances[v][u] = distances[u][v];
    }
    for (int via = 0; via < n; via++) {
      for (BigDecimal[] row : distances) {
        for (int to = 0; to < n; to++) {
          row[to] = row[to].min(row[via].add(distances[via][to]));
        }
      }
    }
    return new DecimalGraph(builder.build(Labels.numbered(1, n)), distances);
  }

  /**
   * A tree with the lengths x, 1 − x, 1 and 2 − x as doubles, for a random x. Many of its distances
   * hit a whole radius or miss it by less than a tick.
   */
  public static DecimalGraph treeWithTies(long seed, int mostVertices) {
    Rng rng = new Rng(seed);
    int n = 2 + rng.nextInt(mostVertices - 1);
    double x = rng.nextDouble();
    Function<Rng, BigDecimal> palette = oneOf(x, 1 - x, 1, 2 - x);
    BigDecimal[][] distances = new BigDecimal[n][n];
    distances[0][0] = BigDecimal.ZERO;
    GraphBuilder builder = new GraphBuilder();
    for (int v = 1; v < n; v++) {
      int parent = rng.nextInt(v);
      BigDecimal length = palette.apply(rng);
      builder.addEdge(parent, v, length);
      distances[v][v] = BigDecimal.ZERO;
      for (int u = 0; u < v; u++) {
        distances[u][v] = distances[u][parent].add(length);
        distances[v][u] = distances[u][v];
      }
    }
    return new DecimalGraph(builder.build(Labels.numbered(1, n)), distances);
  }

  /** By brute force. */
  public int burningNumber() {
    int n = graph.vertexCount();
    return BruteForce.stepsToBurn(
        n, IntStream.range(0, n).toArray(), (ball, v) -> within(ball.vertex(), v, ball.radius()));
  }

  public boolean within(int center, int vertex, int radius) {
    return distances[center][vertex].compareTo(BigDecimal.valueOf(radius)) <= 0;
  }

  /** The step, from 1, in which the vertex burns; 0 if it never does. */
  public int step(int[] schedule, int vertex) {
    return IntStream.rangeClosed(1, schedule.length)
        .filter(
            step ->
                IntStream.range(0, step).anyMatch(i -> within(schedule[i], vertex, step - 1 - i)))
        .findFirst()
        .orElse(0);
  }
}
