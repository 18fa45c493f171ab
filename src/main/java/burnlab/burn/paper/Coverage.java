package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.search.Frontier;
import burnlab.graph.Graph;
import java.util.Arrays;

/**
 * The vertices inside some balls. Each vertex keeps the most reach that a ball had left on getting
 * there, so a new ball's search stops wherever it does not improve on that.
 */
final class Coverage {
  private static final long UNCOVERED = -1;
  private static final int WORK_PER_PAYMENT = 1 << 16;

  private final Graph graph;
  private final long[] left;
  private final Frontier frontier;
  private int firstUncovered;
  private int[] changedVertices = new int[16];
  private long[] earlierLeft = new long[16];
  private int changes;
  private boolean remembering;

  /** A state to return to. */
  record Mark(int changes, int firstUncovered) {}

  Coverage(Graph graph) {
    this.graph = graph;
    this.left = new long[graph.vertexCount()];
    this.frontier = new Frontier(graph);
    Arrays.fill(left, UNCOVERED);
  }

  void clear(Budget budget) {
    Arrays.fill(left, UNCOVERED);
    firstUncovered = 0;
    changes = 0;
    remembering = false;
    budget.spend(1 + left.length / 8);
  }

  boolean complete() {
    return firstUncovered == left.length;
  }

  int firstUncovered() {
    return firstUncovered;
  }

  void add(int center, int radius, Budget budget) {
    frontier.clear();
    reach(center, graph.reach(radius));
    long work = 0;
    while (!frontier.isEmpty()) {
      long remaining = -frontier.leastKey();
      int vertex = frontier.pop();
      if (remaining == left[vertex]) {
        for (int arc = graph.firstArc(vertex), end = graph.endArc(vertex); arc < end; arc++) {
          reach(graph.target(arc), remaining - graph.length(arc));
        }
      }
      work += graph.degree(vertex) + frontier.cost();
      if (work > WORK_PER_PAYMENT) {
        budget.spend(work);
        work = 0;
      }
    }
    int scannedFrom = firstUncovered;
    while (firstUncovered < left.length && left[firstUncovered] != UNCOVERED) {
      firstUncovered++;
    }
    budget.spend(work + (firstUncovered - scannedFrom) / 4);
  }

  /** From here until the next {@link #clear}, balls can be taken back. */
  Mark mark() {
    remembering = true;
    return new Mark(changes, firstUncovered);
  }

  void returnTo(Mark mark) {
    while (changes > mark.changes()) {
      changes--;
      left[changedVertices[changes]] = earlierLeft[changes];
    }
    firstUncovered = mark.firstUncovered();
  }

  private void reach(int vertex, long remaining) {
    if (remaining > left[vertex]) {
      if (remembering) {
        remember(vertex);
      }
      left[vertex] = remaining;
      frontier.push(vertex, -remaining);
    }
  }

  private void remember(int vertex) {
    if (changes == changedVertices.length) {
      changedVertices = Arrays.copyOf(changedVertices, changes + changes / 2);
      earlierLeft = Arrays.copyOf(earlierLeft, changedVertices.length);
    }
    changedVertices[changes] = vertex;
    earlierLeft[changes++] = left[vertex];
  }
}
