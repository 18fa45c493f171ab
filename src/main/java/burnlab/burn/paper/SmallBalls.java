package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.search.Frontier;
import burnlab.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The bound by volume: the largest balls of radii 0 to g − 1 hold fewer than n vertices. */
final class SmallBalls {
  private static final long WORK_ALLOWED = 30_000_000;

  private final Graph graph;
  private final Frontier frontier;
  private final int[] settledFrom;
  private final int[] largest;
  // The first this many radii are, as far as is known, too small together.
  private int tooSmall;

  private SmallBalls(Graph graph) {
    int n = graph.vertexCount();
    this.graph = graph;
    this.frontier = new Frontier(graph);
    this.settledFrom = new int[n];
    this.largest = new int[n];
    this.tooSmall = n - 1;
    Arrays.fill(settledFrom, -1);
  }

  /** Gives up as soon as the bound can be no better than the known one, or would cost too much. */
  static void prove(Graph graph, Budget budget, Findings findings) {
    int n = graph.vertexCount();
    SmallBalls balls = new SmallBalls(graph);
    long spent = 0;
    for (int center = 0; center < n; center++) {
      long work = balls.measure(center, budget);
      spent += work;
      boolean tooCostly = spent > WORK_ALLOWED || (center > 8 && work * n > 4 * WORK_ALLOWED);
      if (balls.tooSmall < findings.lowerBound() || tooCostly) {
        return;
      }
    }
    long[] ones = new long[n];
    Arrays.fill(ones, 1);
    findings.prove(Certificate.weighted(balls.tooSmall + 1, IntStream.range(0, n).toArray(), ones));
  }

  private long measure(int center, Budget budget) {
    frontier.clear();
    frontier.push(center, 0);
    long before = budget.work();
    long total = 0;
    int size = 0;
    for (int radius = 0; radius < tooSmall; radius++) {
      size += grow(center, graph.reach(radius), budget);
      largest[radius] = Math.max(largest[radius], size);
      total += largest[radius];
      if (total >= graph.vertexCount()) {
        tooSmall = radius;
      }
    }
    return budget.work() - before;
  }

  /** Extends the ball to {@code reach}, and returns how many vertices it gained. */
  private int grow(int center, long reach, Budget budget) {
    int gained = 0;
    long work = 1;
    while (!frontier.isEmpty() && frontier.leastKey() <= reach) {
      long distance = frontier.leastKey();
      int vertex = frontier.pop();
      if (settledFrom[vertex] != center) {
        settledFrom[vertex] = center;
        gained++;
        work += (long) graph.degree(vertex) * frontier.cost();
        for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
          if (settledFrom[graph.target(arc)] != center) {
            frontier.push(graph.target(arc), distance + graph.length(arc));
          }
        }
        if (work > 1 << 16) {
          budget.spend(work);
          work = 0;
        }
      }
    }
    budget.spend(work);
    return gained;
  }
}
