package burnlab.format.internal.draft;

import burnlab.format.internal.input.Numbers;
import burnlab.graph.Graph;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Spots lengths that may be no distances, or that do not suit the distance of one step. */
public final class LengthChecks {
  /** From here on, the rounding of a radius to whole steps hardly matters: a unit was forgotten. */
  private static final int MANY_STEPS = 10;

  /** Enough for a median that is shown with three digits. */
  private static final int SAMPLED_ARCS = 20_001;

  private LengthChecks() {}

  public static boolean allOne(Graph graph) {
    return graph.edgeCount() == 0
        || (graph.uniform() && graph.decimalLength(0).compareTo(BigDecimal.ONE) == 0);
  }

  static String strengthWarning(Graph graph, String values) {
    return "The "
        + values
        + " became the lengths, but may be tie strengths or counts. If they are distances, set lengths=use"
        + orIgnore(graph, "; if not, set ")
        + ".";
  }

  public static Optional<String> scaleWarning(Graph graph) {
    return fittingScale(graph)
        .map(
            scale -> {
              String step =
                  "Fire travels "
                      + Numbers.plain(graph.scale())
                      + " in one step, and the median edge is "
                      + Numbers.plain(medianLength(graph).round(new MathContext(3)))
                      + " long. ";
              String effect =
                  scale.compareTo(graph.scale()) < 0
                      ? "The lengths are so short that it crosses a whole component at once, so the answer is trivial."
                      : isUncrossable(graph)
                          ? "The lengths are so long against one step that it crosses hardly any edge in time, so the answer is trivial."
                          : "The typical edge takes many steps to cross.";
              return step
                  + effect
                  + " Set scale="
                  + Numbers.plain(scale)
                  + " for about one edge a step"
                  + orIgnore(graph, ", or ")
                  + ".";
            });
  }

  /** A round scale near the median length, if the graph's own is far from that. */
  public static Optional<BigDecimal> fittingScale(Graph graph) {
    if (!graph.weighted() || graph.edgeCount() == 0) {
      return Optional.empty();
    }
    BigDecimal median = medianLength(graph);
    BigDecimal round = median.round(new MathContext(2, RoundingMode.UP)).stripTrailingZeros();
    boolean tooLong =
        median.compareTo(graph.scale().multiply(BigDecimal.valueOf(MANY_STEPS))) >= 0
            || isUncrossable(graph);
    boolean tooShort =
        median.signum() > 0
            && round.compareTo(graph.scale()) < 0
            && graph.vertexCount() > 2
            && eachComponentBurnsInOneStep(graph);
    return tooLong || tooShort
        ? Optional.of(round.max(new BigDecimal("1e-29")).min(new BigDecimal("1e30")))
        : Optional.empty();
  }

  /** Without its lengths, a table of all distances is the complete graph, which nobody means. */
  private static String orIgnore(Graph graph, String lead) {
    long n = graph.vertexCount();
    return n > 3 && graph.edgeCount() == n * (n - 1) / 2 ? "" : lead + "lengths=ignore";
  }

  /** Of the lengths above 0. */
  private static BigDecimal medianLength(Graph graph) {
    List<Integer> arcs =
        sampledArcs(graph)
            .filter(arc -> graph.length(arc) > 0)
            .boxed()
            .sorted(Comparator.comparingLong(graph::length))
            .toList();
    return arcs.isEmpty() ? BigDecimal.ZERO : graph.decimalLength(arcs.get(arcs.size() / 2));
  }

  private static boolean isUncrossable(Graph graph) {
    long farthest = graph.reach(graph.vertexCount() - 1);
    return sampledArcs(graph).filter(arc -> graph.length(arc) > farthest).count()
        >= 0.9 * sampledArcs(graph).count();
  }

  private static IntStream sampledArcs(Graph graph) {
    long arcs = 2L * graph.edgeCount();
    int count = (int) Math.min(arcs, SAMPLED_ARCS);
    return IntStream.range(0, count).map(i -> (int) (i * arcs / count));
  }

  /** Dijkstra's search from the first vertex of each component, no farther than one step. */
  private static boolean eachComponentBurnsInOneStep(Graph graph) {
    record Visit(int vertex, long distance) {}
    long[] distance = new long[graph.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    var queue = new PriorityQueue<>(Comparator.comparingLong(Visit::distance));
    for (int root = 0; root < distance.length; root++) {
      if (distance[root] == Long.MAX_VALUE) {
        distance[root] = 0;
        queue.add(new Visit(root, 0));
      }
      for (Visit visit; (visit = queue.poll()) != null; ) {
        if (visit.distance() > distance[visit.vertex()]) {
          continue;
        }
        if (visit.distance() > graph.ticksPerStep()) {
          return false;
        }
        for (int arc = graph.firstArc(visit.vertex()); arc < graph.endArc(visit.vertex()); arc++) {
          long through = visit.distance() + graph.length(arc);
          if (through < distance[graph.target(arc)]) {
            distance[graph.target(arc)] = through;
            queue.add(new Visit(graph.target(arc), through));
          }
        }
      }
    }
    return true;
  }
}
