package burnlab.burn.best.primal;

import burnlab.burn.search.Shell;
import java.util.Arrays;

/** Which vertices a changing set of balls leaves uncovered, and what each ball covers alone. */
final class CoverCounts {
  /** With more balls, the sums in {@link #marks} could overflow. */
  static final int MAX_BALLS = 30_000;

  private final int balls;

  /** The sum of {@code balls + ball} over the balls at each vertex; it names a sole ball. */
  private final int[] marks;

  private final int[] weights;
  private final long[] soleWeight;
  private final int[] uncovered;
  private final int[] position;
  private int uncoveredCount;

  CoverCounts(int vertices, int balls) {
    this.balls = balls;
    marks = new int[vertices];
    weights = new int[vertices];
    soleWeight = new long[balls];
    uncovered = new int[vertices];
    position = new int[vertices];
    Arrays.fill(weights, 1);
    for (int vertex = 0; vertex < vertices; vertex++) {
      uncover(vertex);
    }
  }

  int uncoveredCount() {
    return uncoveredCount;
  }

  int uncovered(int index) {
    return uncovered[index];
  }

  /** Makes every uncovered vertex count for more from now on. */
  void raiseUncovered() {
    for (int i = 0; i < uncoveredCount; i++) {
      weights[uncovered[i]]++;
    }
  }

  /** Halves what the raises have added. */
  void decay() {
    Arrays.fill(soleWeight, 0);

    for (int vertex = 0; vertex < marks.length; vertex++) {
      weights[vertex] = (weights[vertex] + 1) / 2;
      if (marks[vertex] > 0 && marks[vertex] < 2 * balls) {
        soleWeight[marks[vertex] - balls] += weights[vertex];
      }
    }
  }

  /** The weight of a part of the shell that no ball covers. */
  long uncoveredWeight(Shell shell, int beyond, int within) {
    return weightMarked(0, shell, beyond, within);
  }

  /** The weight of a part of the shell that only this ball covers. */
  long soleWeight(int ball, Shell shell, int beyond, int within) {
    return weightMarked(balls + ball, shell, beyond, within);
  }

  long soleWeight(int ball) {
    return soleWeight[ball];
  }

  void add(int ball, int vertex) {
    int mark = marks[vertex];
    if (mark == 0) {
      int last = uncovered[--uncoveredCount];
      uncovered[position[vertex]] = last;
      position[last] = position[vertex];

      soleWeight[ball] += weights[vertex];
    } else if (mark < 2 * balls) {
      soleWeight[mark - balls] -= weights[vertex];
    }
    marks[vertex] = mark + balls + ball;
  }

  void remove(int ball, int vertex) {
    int mark = marks[vertex] - balls - ball;
    if (mark == 0) {
      uncover(vertex);
      soleWeight[ball] -= weights[vertex];
    } else if (mark < 2 * balls) {
      soleWeight[mark - balls] += weights[vertex];
    }
    marks[vertex] = mark;
  }

  private long weightMarked(int mark, Shell shell, int beyond, int within) {
    long weight = 0;
    for (int i = shell.within(beyond), end = shell.within(within); i < end; i++) {
      int vertex = shell.vertex(i);
      // A branch on the mark would mispredict.
      weight += weights[vertex] & (((marks[vertex] ^ mark) - 1) >> 31);
    }
    return weight;
  }

  private void uncover(int vertex) {
    position[vertex] = uncoveredCount;
    uncovered[uncoveredCount++] = vertex;
  }
}
