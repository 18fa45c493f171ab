package burnlab.burn.best;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.best.cover.Refutation;
import burnlab.burn.search.Ball;
import burnlab.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves a graph of a few vertices outright, with each ball in one int. People stream millions of
 * these, and setting up the general solver would cost more than the whole search.
 */
final class TinyGraph {
  static final int MAX_VERTICES = 14;

  private final Graph graph;
  private final int n;
  private final long[] distances;
  private final int[][] balls;
  private final int[] centers;
  private final Budget budget;

  private TinyGraph(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    n = graph.vertexCount();
    distances = distances(graph);
    balls = new int[n][];
    centers = new int[n];
  }

  static void solve(Graph graph, Budget budget, Findings findings) {
    new TinyGraph(graph, budget).report(findings);
  }

  private void report(Findings findings) {
    int all = (1 << n) - 1;
    int length = 0;
    do {
      balls[length] = ballsOfRadius(length);
      Arrays.fill(centers, Incumbent.UNUSED);
    } while (!covers(all, ++length));
    List<Center> schedule = new ArrayList<>(length);
    for (int radius = length - 1; radius >= 0 && centers[radius] != Incumbent.UNUSED; radius--) {
      schedule.add(new Center(centers[radius], radius));
    }
    findings.offer(schedule);

    // A certificate without a spare vertex is the easiest to follow and to check.
    int witnesses = all;
    for (int vertex = n - 1; vertex >= 0; vertex--) {
      if (!covers(witnesses & ~(1 << vertex), length - 1)) {
        witnesses &= ~(1 << vertex);
      }
    }
    int[] vertices = new int[Integer.bitCount(witnesses)];
    for (int i = 0, rest = witnesses; rest != 0; rest &= rest - 1) {
      vertices[i++] = Integer.numberOfTrailingZeros(rest);
    }
    findings.prove(certificate(length, vertices, capacity(witnesses, length - 1)));
  }

  /** Counting proves most claims; the branch and bound writes the steps for the others. */
  private Certificate certificate(int bound, int[] witnesses, int capacity) {
    if (capacity < witnesses.length) {
      return Certificate.of(bound, witnesses);
    }
    List<Ball> around = new ArrayList<>();
    for (int witness : witnesses) {
      int[] nearestFirst = new int[n];
      int size = 1;
      nearestFirst[0] = witness;
      for (int radius = 0, seen = 1 << witness;
          radius < bound - 1;
          seen |= balls[radius++][witness]) {
        for (int rest = balls[radius][witness] & ~seen; rest != 0; rest &= rest - 1) {
          nearestFirst[size++] = Integer.numberOfTrailingZeros(rest);
        }
      }
      around.add(Ball.of(size, i -> nearestFirst[i], r -> Integer.bitCount(balls[r][witness])));
    }
    String steps = Refutation.search(graph, around, bound - 1, budget).steps();
    return Certificate.branching(bound, witnesses, requireNonNull(steps));
  }

  /** Whether the radii below {@code length} can cover these vertices; if so, sets their centers. */
  private boolean covers(int vertices, int length) {
    if (vertices == 0 || capacity(vertices, length) < Integer.bitCount(vertices)) {
      return vertices == 0;
    }
    int[] choices = balls[length - 1];
    for (int center = 0; center < n; center++) {
      if (!dominated(center, choices, vertices)
          && covers(vertices & ~choices[center], length - 1)) {
        centers[length - 1] = center;
        return true;
      }
    }
    return false;
  }

  private int capacity(int vertices, int length) {
    budget.spend((long) n * length);
    int capacity = 0;
    for (int radius = 0; radius < length; radius++) {
      int most = 0;
      for (int ball : balls[radius]) {
        most = Math.max(most, Integer.bitCount(ball & vertices));
      }
      capacity += most;
    }
    return capacity;
  }

  /** Whether another choice holds more of the vertices, or an earlier one holds the same. */
  private boolean dominated(int center, int[] choices, int vertices) {
    int held = choices[center] & vertices;
    for (int other = 0; other < n; other++) {
      int rival = choices[other] & vertices;
      if ((held & ~rival) == 0 && (rival != held || other < center)) {
        return true;
      }
    }
    return false;
  }

  private int[] ballsOfRadius(int radius) {
    long reach = graph.reach(radius);
    int[] members = new int[n];
    for (int center = 0; center < n; center++) {
      for (int vertex = 0; vertex < n; vertex++) {
        members[center] |= (int) ((distances[center * n + vertex] - reach - 1) >>> 63) << vertex;
      }
    }
    return members;
  }

  /** Floyd and Warshall's table, row by row. */
  private static long[] distances(Graph graph) {
    int n = graph.vertexCount();
    long[] table = new long[n * n];
    Arrays.fill(table, Graph.FAR);
    for (int from = 0; from < n; from++) {
      table[from * n + from] = 0;
      for (int arc = graph.firstArc(from); arc < graph.endArc(from); arc++) {
        table[from * n + graph.target(arc)] = graph.length(arc);
      }
    }
    for (int via = 0; via < n; via++) {
      for (int from = 0; from < n; from++) {
        long first = table[from * n + via];
        for (int to = 0; to < n; to++) {
          table[from * n + to] = Math.min(table[from * n + to], first + table[via * n + to]);
        }
      }
    }
    return table;
  }
}
