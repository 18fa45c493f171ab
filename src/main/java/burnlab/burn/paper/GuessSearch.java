package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Guess;
import burnlab.burn.bound.CountingBounds;
import burnlab.burn.search.RenumberedGraph;
import burnlab.graph.Graph;
import burnlab.graph.Rng;

/** Tries guesses of g with one rule, and reports each to the findings. */
final class GuessSearch {
  private static final String BISECTED =
      "g was found by doubling and bisection. That passes over smaller guesses that a scan might"
          + " accept, and a randomized guess that fails by chance can push g above the burning"
          + " number. The lower bound, and so the proved ratio, still holds.";

  // Skipping a guess is a little arithmetic, worth about this many arcs.
  private static final int WORK_PER_SKIPPED_GUESS = 8;

  private final Rule rule;
  private final long seed;
  private final Budget budget;
  private final Findings findings;
  private final Solution alg;
  private final int components;
  private final int lastGuess;

  GuessSearch(Graph graph, Rule rule, long seed, Budget budget, Findings findings) {
    this.rule = rule;
    this.seed = seed;
    this.budget = budget;
    this.findings = findings;
    RenumberedGraph renumbered = new RenumberedGraph(graph, budget);
    CountingBounds.prove(renumbered, budget, findings);
    this.components = renumbered.componentCount();
    this.alg = new Solution(renumbered, budget);
    this.lastGuess = rule.lastGuess(graph.vertexCount());
  }

  /** Runs the pseudocode to its end, however long the schedule gets. */
  void only(int g) {
    attempt(g, Long.MAX_VALUE);
    if (alg.coversAll()) {
      findings.offer(alg.centers());
    }
  }

  /**
   * Raises g by one until a guess succeeds, or turns to bisection after {@code maxGuesses} guesses.
   */
  void scan(long maxGuesses) {
    int first = firstFeasibleGuess();
    for (int g = first; g <= lastGuess && !succeeds(g); g++) {
      if (g - first + 1 >= maxGuesses) {
        findings.note("The scan grew long, and gave way at g = " + g + ".");
        bisectAbove(g);
        return;
      }
    }
  }

  void bisect() {
    bisectAbove(firstFeasibleGuess() - 1);
  }

  private void bisectAbove(int lastFailed) {
    findings.note(BISECTED);
    int failed = lastFailed;
    int accepted = 0;
    for (long stride = 1; accepted == 0 && failed < lastGuess; stride *= 2) {
      int g = (int) Math.min(failed + stride, lastGuess);
      if (succeeds(g)) {
        accepted = g;
      } else {
        failed = g;
      }
    }
    while (accepted - failed > 1) {
      int g = failed + (accepted - failed) / 2;
      if (succeeds(g)) {
        accepted = g;
      } else {
        failed = g;
      }
    }
  }

  /** Guesses well below the lower bound often succeed, so only those that cannot are skipped. */
  private int firstFeasibleGuess() {
    int g = 1;
    while (g <= lastGuess
        && (rule.longestAcceptable(g) < findings.lowerBound() || rule.maxCenters(g) < components)) {
      budget.spend(WORK_PER_SKIPPED_GUESS);
      g++;
    }
    return g;
  }

  private boolean succeeds(int g) {
    boolean accepted = attempt(g, rule.longestAcceptable(g));
    if (accepted) {
      findings.offer(alg.centers());
    }
    return accepted;
  }

  private boolean attempt(int g, long abandonAbove) {
    findings.announce("trying g = " + g);
    alg.restart(abandonAbove, budget);
    rule.place(alg, g, Rng.stream(seed, g), budget);
    Integer length = alg.coversAll() ? alg.length() : null;
    boolean accepted = length != null && length <= rule.longestAcceptable(g);
    findings.tried(new Guess(g, accepted, length));
    return accepted;
  }
}
