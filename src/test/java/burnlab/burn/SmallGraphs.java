package burnlab.burn;

import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import burnlab.graph.Rng;
import java.math.BigDecimal;
import java.util.List;

/** Seeded random graphs for property tests: sparse and dense, connected or in several pieces. */
public final class SmallGraphs {
  private static final List<String> UNIT = List.of("1");

  /** As doubles, the sums of the last palette miss whole numbers. */
  private static final List<List<String>> PALETTES =
      List.of(
          UNIT,
          UNIT,
          UNIT,
          List.of("2"),
          List.of("0.5"),
          List.of("0", "1", "1", "2"),
          List.of("1", "2", "3", "7"),
          List.of("0", "0.25", "0.5", "1", "1.5", "2.001"),
          List.of("0.1", "0.2", "0.3", "0.7", "0.9", "1.1", "1.9"));

  private SmallGraphs() {}

  /** From 1 to {@code mostVertices} vertices; two graphs in three have lengths. */
  public static Graph random(long seed, int mostVertices) {
    Rng rng = Rng.stream(seed, 0);
    return build(rng, mostVertices, PALETTES.get(rng.nextInt(PALETTES.size())));
  }

  /** The same kinds of graph, with every edge one step long. */
  public static Graph unweighted(long seed, int mostVertices) {
    return build(Rng.stream(seed, 1), mostVertices, UNIT);
  }

  private static Graph build(Rng rng, int mostVertices, List<String> lengths) {
    int n = 1 + Math.max(rng.nextInt(mostVertices), rng.nextInt(mostVertices));
    int[] shuffled = new int[n];
    for (int i = 0; i < n; i++) {
      int other = rng.nextInt(i + 1);
      shuffled[i] = shuffled[other];
      shuffled[other] = i;
    }
    int window = 1 + rng.nextInt(rng.nextInt(2) == 0 ? 3 : n);
    int breaksInTen = rng.nextInt(2) == 0 ? 0 : rng.nextInt(4);
    int extraEdges = rng.nextInt(2) == 0 ? rng.nextInt(3) : rng.nextInt(n + 1);
    GraphBuilder builder = new GraphBuilder();
    for (int i = 1; i < n + extraEdges; i++) {
      int from = i < n ? i : rng.nextInt(n);
      int to = i < n ? i - 1 - rng.nextInt(Math.min(i, window)) : rng.nextInt(n);
      BigDecimal length = new BigDecimal(lengths.get(rng.nextInt(lengths.size())));
      if (rng.nextInt(10) >= breaksInTen) {
        builder.addEdge(shuffled[from], shuffled[to], length);
      }
    }
    return builder.build(Labels.numbered(1, n));
  }
}
