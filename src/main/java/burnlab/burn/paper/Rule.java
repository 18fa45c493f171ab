package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.graph.Rng;

/** One of the paper's algorithms with its parameters fixed, waiting for a guess of g. */
interface Rule {
  /** The longest schedule with which the guess counts as a success. It never falls as g rises. */
  long longestAcceptable(int g);

  /** The most centers that a successful guess can have. */
  default long maxCenters(int g) {
    return longestAcceptable(g);
  }

  /** The largest guess that the search makes. */
  default int lastGuess(int vertices) {
    return 2 * vertices + 2;
  }

  /** Whether a search for g with no stated method may turn from a long scan to bisection. */
  default boolean mayBisect() {
    return true;
  }

  /** Places centers in {@code alg}, which is empty and spends from {@code budget}. */
  void place(Solution alg, int g, Rng random, Budget budget);
}
