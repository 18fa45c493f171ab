package burnlab.burn.search;

import burnlab.burn.Budget;
import burnlab.graph.Graph;
import java.util.Arrays;

/**
 * The vertices inside some balls, by the graph's own numbers. A ball is a fire lit as long before a
 * common deadline as its radius reaches, so its search stops wherever an earlier ball has more
 * radius left.
 */
public final class BallUnion {
  private static final long DEADLINE = Graph.FAR - 1;

  private final RenumberedGraph graph;
  private final ArrivalTimes arrivals;
  private int firstUncovered;

  // For backtracking: the times as they were before the last ball, and a trail of those replaced.
  private long[] settledTimes = new long[0];
  private int[] trailVertices = new int[16];
  private long[] trailTimes = new long[16];
  private int trailSize;
  private boolean backtracking;

  /** A state to return to. */
  public record Mark(int trailSize, int firstUncovered) {}

  public BallUnion(RenumberedGraph graph) {
    this.graph = graph;
    this.arrivals = new ArrivalTimes(graph);
  }

  public void clear(Budget budget) {
    firstUncovered = 0;
    trailSize = 0;
    backtracking = false;
    arrivals.reset(DEADLINE + 1, budget);
  }

  public boolean coversAll() {
    return firstUncovered == graph.size();
  }

  public int firstUncovered() {
    return firstUncovered;
  }

  public void add(int center, int radius, Budget budget) {
    arrivals.light(graph.renumbered(center), DEADLINE - graph.reach(radius), budget);
    if (backtracking) {
      extendTrail();
    }
    int scannedFrom = firstUncovered;
    while (!coversAll() && arrivals.time(graph.renumbered(firstUncovered)) <= DEADLINE) {
      firstUncovered++;
    }
    budget.spend((firstUncovered - scannedFrom) / 4);
  }

  /** From here until the next {@link #clear}, balls can be taken back. */
  public Mark mark() {
    if (!backtracking) {
      backtracking = true;
      settledTimes = settledTimes.length == 0 ? new long[graph.size()] : settledTimes;
      Arrays.setAll(settledTimes, arrivals::time);
    }
    return new Mark(trailSize, firstUncovered);
  }

  public void returnTo(Mark mark) {
    while (trailSize > mark.trailSize()) {
      int vertex = trailVertices[--trailSize];
      settledTimes[vertex] = trailTimes[trailSize];
      arrivals.restore(vertex, settledTimes[vertex]);
    }
    firstUncovered = mark.firstUncovered();
  }

  private void extendTrail() {
    int needed = trailSize + arrivals.changedCount();
    if (needed > trailVertices.length) {
      trailVertices = Arrays.copyOf(trailVertices, needed + needed / 2);
      trailTimes = Arrays.copyOf(trailTimes, trailVertices.length);
    }
    for (int i = 0; i < arrivals.changedCount(); i++) {
      int vertex = arrivals.changed(i);
      trailVertices[trailSize] = vertex;
      trailTimes[trailSize++] = settledTimes[vertex];
      settledTimes[vertex] = arrivals.time(vertex);
    }
  }
}
