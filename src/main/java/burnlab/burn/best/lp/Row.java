package burnlab.burn.best.lp;

import burnlab.burn.search.Ball;

/** The constraint that a witness burns, with its dual weight. */
final class Row {
  final int vertexClass;

  /** The centers that can reach the witness, as classes. */
  Ball ball;

  double weight;

  /**
   * A moving average of the weight. It swings less, so it proves more and prices better columns.
   */
  double smoothed;

  /** The rounds for which it has had no weight. */
  int idle;

  /** Whether another pool accounts for the memory of its ball. */
  boolean shared;

  Row(int vertexClass, Ball ball) {
    this.vertexClass = vertexClass;
    this.ball = ball;
  }
}
