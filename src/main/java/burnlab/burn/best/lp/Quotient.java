package burnlab.burn.best.lp;

import burnlab.burn.Budget;
import burnlab.burn.search.Ball;
import burnlab.burn.search.BallSearch;
import burnlab.burn.search.Hashes;
import burnlab.burn.search.RenumberedGraph;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Classes of vertices that the relaxation cannot tell apart, by colour refinement (Grohe, Kersting,
 * Mladenov and Selman, ESA 2014). All vertices of a class have equally many of each class at each
 * distance, so one row and one center for each class give the same optimum.
 */
final class Quotient {
  /** Folding pays only if it leaves at most this share of the vertices. */
  private static final double WORTHWHILE = 0.6;

  /** The most vertices in all balls together: refining, and checking a proof, visits them all. */
  private static final long MAX_BALL_VERTICES = 200_000_000;

  /** Refinement by neighbours can take a round for each step of the diameter. */
  private static final long MAX_WORK = 2_000_000_000;

  private static final int SAMPLE = 8;

  private final int[] classOf;
  private final int[] sizes;
  private final int[] representatives;

  private Quotient(int[] classOf, int count) {
    this.classOf = classOf;
    sizes = new int[count];
    representatives = new int[count];
    for (int vertex = classOf.length - 1; vertex >= 0; vertex--) {
      sizes[classOf[vertex]]++;
      representatives[classOf[vertex]] = vertex;
    }
  }

  /** The classes for balls up to this radius; single vertices where there is little symmetry. */
  static Quotient of(RenumberedGraph graph, BallSearch search, int radius, Budget budget) {
    int n = graph.size();
    long sampled = 0;
    for (int i = 0; i < SAMPLE; i++) {
      sampled += search.search((int) ((2L * i + 1) * n / (2 * SAMPLE)), radius, budget);
    }
    long deadline = sampled / SAMPLE * n > MAX_BALL_VERTICES ? 0 : budget.work() + MAX_WORK;
    long[] colours = new long[n];
    int count = 1;
    // Neighbours are cheap and show most asymmetry; only whole balls make the folding exact.
    boolean byBalls = false;
    for (int rounds = 1; count <= WORTHWHILE * n && budget.work() < deadline; rounds++) {
      for (int round = 0; round < (byBalls ? 1 : rounds); round++) {
        colours =
            byBalls
                ? byBalls(colours, search, radius, budget)
                : byNeighbours(colours, graph, budget);
      }
      Quotient refined = numbered(colours, budget);
      if (refined.count() == count && byBalls) {
        return refined;
      }
      byBalls |= refined.count() == count;
      count = refined.count();
    }
    return new Quotient(IntStream.range(0, n).toArray(), n);
  }

  int count() {
    return sizes.length;
  }

  boolean folded() {
    return sizes.length < classOf.length;
  }

  int classOf(int vertex) {
    return classOf[vertex];
  }

  int size(int vertexClass) {
    return sizes[vertexClass];
  }

  int representative(int vertexClass) {
    return representatives[vertexClass];
  }

  /** The ball around the class's representative, with each vertex replaced by its class. */
  Ball ball(int vertexClass, int radius, BallSearch search, Budget budget) {
    int size = search.search(representatives[vertexClass], radius, budget);
    return folded() ? Ball.of(size, i -> classOf[search.vertex(i)], search::within) : search.keep();
  }

  private static long[] byNeighbours(long[] colours, RenumberedGraph graph, Budget budget) {
    long[] refined = new long[colours.length];
    for (int vertex = 0; vertex < colours.length; vertex++) {
      long sum = hash(colours[vertex], -1);
      for (int i = 0; i < graph.degree(vertex); i++) {
        sum += hash(colours[graph.neighbour(vertex, i)], graph.length(vertex, i));
      }
      refined[vertex] = sum;
    }
    budget.spend(4L * colours.length + 2L * graph.arcCount());
    return refined;
  }

  private static long[] byBalls(long[] colours, BallSearch search, int radius, Budget budget) {
    long[] refined = new long[colours.length];
    for (int vertex = 0; vertex < colours.length; vertex++) {
      int size = search.search(vertex, radius, budget);
      long sum = hash(colours[vertex], -1);
      for (int ring = 0, i = 0; i < size; ring++) {
        long inRing = 0;
        for (int end = search.within(ring); i < end; i++) {
          inRing += colours[search.vertex(i)];
        }
        sum += hash(inRing, ring);
      }
      refined[vertex] = sum;
    }
    return refined;
  }

  /** A collision could spoil a bound, which the checker would reject. */
  private static long hash(long colour, long distance) {
    return Hashes.mix(colour + (2 * distance + 3) * 0x9E3779B97F4A7C15L);
  }

  private static Quotient numbered(long[] colours, Budget budget) {
    Map<Long, Integer> numbers = new HashMap<>();
    int[] classOf = new int[colours.length];
    Arrays.setAll(classOf, v -> numbers.computeIfAbsent(colours[v], unused -> numbers.size()));
    budget.spend(30L * colours.length);
    return new Quotient(classOf, numbers.size());
  }
}
