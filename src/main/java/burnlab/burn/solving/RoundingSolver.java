package burnlab.burn.solving;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Findings;
import burnlab.burn.Guess;
import burnlab.burn.Params;
import burnlab.burn.Stopped;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.burn.rounding.Rounding;
import burnlab.graph.Graph;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs an algorithm, which sees whole ticks, for an answer on the exact lengths. It runs on lengths
 * that keep its bounds true, and again on longer ones only if its schedule then falls short.
 */
public final class RoundingSolver {
  private final Graph graph;
  private final Algorithm algorithm;
  private final Params params;
  private final long seed;
  private final Budget budget;
  private final Findings findings;
  private List<Guess> guesses = List.of();
  private long nanos;

  public RoundingSolver(
      Graph graph,
      Algorithm algorithm,
      Params params,
      long seed,
      Budget budget,
      Findings findings) {
    this.graph = graph;
    this.algorithm = algorithm;
    this.params = params;
    this.seed = seed;
    this.budget = budget;
    this.findings = findings;
  }

  /** A schedule that the verifier accepts, or null. The bound and the notes go to the findings. */
  public @Nullable Solution solve() {
    Graph shortened = Rounding.forBounds(graph);
    run(shortened, findings);
    guesses = findings.guesses();
    List<Center> centers = findings.centers();
    if (centers == null) {
      return null;
    }
    Solution found = Solution.of(shortened, centers, algorithm.strict());
    if (!graph.rounded()) {
      return found.verified(graph);
    }
    if (found.burns(graph)) {
      return found;
    }
    Solution widened = Solution.widened(graph, centers, algorithm.strict()).verified(graph);
    Solution second = budget.stopped() == Stopped.FINISHED ? solveLengthened() : null;
    Solution shortest =
        second == null || widened.schedule().length < second.schedule().length ? widened : second;
    if (shortest.schedule().length > Math.max(found.schedule().length, findings.lowerBound())) {
      findings.note(
          "Some distances lie within rounding error of a whole radius. A shorter schedule was found"
              + " on rounded lengths, but it leaves a vertex unburned on the exact ones.");
    }
    return shortest;
  }

  private @Nullable Solution solveLengthened() {
    findings.announce("solving again with lengths rounded up");
    Graph lengthened = Rounding.forSchedules(graph);
    Findings again = new Findings();
    again.prove(findings.certificate());
    run(lengthened, again);
    if (again.lowerBound() > findings.lowerBound()
        && CertificateChecker.check(graph, again.certificate(), budget).status()
            == Verdict.Status.ACCEPTED) {
      findings.prove(again.certificate());
    }
    List<Center> centers = again.centers();
    Solution found = centers == null ? null : Solution.of(lengthened, centers, algorithm.strict());
    if (found == null || !found.burns(graph)) {
      return null;
    }
    guesses = again.guesses();
    return found;
  }

  private void run(Graph inTicks, Findings into) {
    long start = System.nanoTime();
    try {
      algorithm.run(inTicks, params, seed, budget, into);
    } catch (Budget.Exhausted stopped) {
      // The findings hold the best so far.
    }
    nanos += System.nanoTime() - start;
  }

  public List<Guess> guesses() {
    return guesses;
  }

  public double seconds() {
    return nanos / 1e9;
  }
}
