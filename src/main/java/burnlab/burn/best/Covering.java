package burnlab.burn.best;

import burnlab.burn.search.BallSearch;
import java.util.Arrays;

/** Which vertices a changing set of balls leaves uncovered, and what each ball covers alone. */
final class Covering {
  /** With more balls, the sums in {@link #marks} could overflow. */
  static final int MOST_BALLS = 30_000;

  private final int balls;

  /** The sum of {@code balls + ball} over the balls at each vertex; it names a sole ball. */
  private final int[] marks;

  private final int[] weights;
  private final long[] soleWeight;
  private final int[] uncovered;
  private final int[] position;
  private int uncoveredCount;
  private long uncoveredWeight;

  Covering(int vertices, int balls) {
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

  long uncoveredWeight() {
    return uncoveredWeight;
  }

  /** Makes every uncovered vertex count for more from now on. */
  void stressUncovered() {
    for (int i = 0; i < uncoveredCount; i++) {
      weights[uncovered[i]]++;
    }
    uncoveredWeight += uncoveredCount;
  }

  /** Halves what the stress has added. */
  void relax() {
    Arrays.fill(soleWeight, 0);
    uncoveredWeight = 0;
    for (int vertex = 0; vertex < marks.length; vertex++) {
      weights[vertex] = (weights[vertex] + 1) / 2;
      if (marks[vertex] == 0) {
        uncoveredWeight += weights[vertex];
      } else if (marks[vertex] < 2 * balls) {
        soleWeight[marks[vertex] - balls] += weights[vertex];
      }
    }
  }

  /** How much more weight would be uncovered if the ball were the one just searched instead. */
  long costOfMoving(int ball, BallSearch found, int size) {
    int own = balls + ball;
    long kept = 0;
    for (int i = 0; i < size; i++) {
      int vertex = found.vertex(i);
      int mark = marks[vertex];
      // Negative exactly when the mark is 0 or the ball's own; a branch here would mispredict.
      kept += weights[vertex] & (((mark - 1) | ((mark ^ own) - 1)) >> 31);
    }
    return soleWeight[ball] - kept;
  }

  /** Puts the vertices found from index {@code from} up to {@code to} into the ball. */
  void add(int ball, BallSearch found, int from, int to) {
    for (int i = from; i < to; i++) {
      int vertex = found.vertex(i);
      int mark = marks[vertex];
      if (mark == 0) {
        int last = uncovered[--uncoveredCount];
        uncovered[position[vertex]] = last;
        position[last] = position[vertex];
        uncoveredWeight -= weights[vertex];
        soleWeight[ball] += weights[vertex];
      } else if (mark < 2 * balls) {
        soleWeight[mark - balls] -= weights[vertex];
      }
      marks[vertex] = mark + balls + ball;
    }
  }

  void remove(int ball, BallSearch found, int from, int to) {
    for (int i = from; i < to; i++) {
      int vertex = found.vertex(i);
      int mark = marks[vertex] - balls - ball;
      if (mark == 0) {
        uncover(vertex);
        soleWeight[ball] -= weights[vertex];
      } else if (mark < 2 * balls) {
        soleWeight[mark - balls] += weights[vertex];
      }
      marks[vertex] = mark;
    }
  }

  private void uncover(int vertex) {
    position[vertex] = uncoveredCount;
    uncovered[uncoveredCount++] = vertex;
    uncoveredWeight += weights[vertex];
  }
}
