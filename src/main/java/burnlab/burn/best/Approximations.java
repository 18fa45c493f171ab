package burnlab.burn.best;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.paper.AlphaApprox;
import burnlab.burn.paper.ThreeApprox;
import burnlab.burn.paper.Thresholds;
import burnlab.burn.paper.TwoClass;
import burnlab.burn.paper.UniformRadius;
import burnlab.graph.Graph;
import java.util.List;
import java.util.Map;

/**
 * Runs the paper's algorithms with the run's seed, so that the result is no worse than theirs. They
 * hardly ever beat the first schedule, so each waits until the run has done some work: a graph that
 * is settled before then has its optimum anyway.
 */
final class Approximations {
  private static final List<Algorithm> ALGORITHMS =
      List.of(
          new ThreeApprox(),
          new TwoClass(),
          new UniformRadius(),
          new AlphaApprox(),
          new Thresholds());

  /** The work after which the first is due; each of the others waits twice as long. */
  private static final long FIRST_DUE = 200_000_000;

  /** Algorithm 2 takes exponential time, so it is cut off. */
  private static final long WORK_FOR_THRESHOLDS = 300_000_000;

  private final Graph graph;
  private final long seed;
  private final Findings findings;
  private int next;

  Approximations(Graph graph, long seed, Findings findings) {
    this.graph = graph;
    this.seed = seed;
    this.findings = findings;
  }

  boolean remain() {
    return next < ALGORITHMS.size();
  }

  /** The work that the other tactics get before the next algorithm. */
  long pause() {
    return FIRST_DUE << Math.max(0, next - 1);
  }

  void runNext(Budget budget) {
    Algorithm algorithm = ALGORITHMS.get(next++);
    findings.announce("trying " + algorithm.id());
    Findings theirs = new Findings();
    Budget slice = budget.slice(remain() ? Long.MAX_VALUE : WORK_FOR_THRESHOLDS);
    try {
      algorithm.run(graph, Params.parse(algorithm.parameters(), Map.of()), seed, slice, theirs);
    } catch (Budget.Exhausted cutOff) {
      // What it found until then still counts.
    }
    List<Center> centers = theirs.centers();
    if (centers != null) {
      findings.offer(centers);
    }
    findings.prove(theirs.certificate());
    budget.spend(0);
  }
}
