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
final class Approximations implements Strategy {
  private static final List<Algorithm> ALGORITHMS =
      List.of(
          new ThreeApprox(),
          new TwoClass(),
          new UniformRadius(),
          new AlphaApprox(),
          new Thresholds());

  /** The work after which the first is due; it doubles for each of the others. */
  private static final long FIRST_DUE = 200_000_000;

  /** On a large graph they cost more, so the first waits for this much for each vertex and edge. */
  private static final long FIRST_DUE_BY_SIZE = 4000;

  /** Algorithm 2 takes exponential time, so it is cut off. */
  private static final long WORK_FOR_THRESHOLDS = 300_000_000;

  private final Graph graph;
  private final long seed;
  private final Findings findings;
  private final Budget run;
  private int next;

  /** They are due by the work of the whole {@code run}. */
  Approximations(Graph graph, long seed, Findings findings, Budget run) {
    this.graph = graph;
    this.seed = seed;
    this.findings = findings;
    this.run = run;
  }

  @Override
  public int share() {
    long size = (long) graph.vertexCount() + graph.edgeCount();
    boolean due = run.work() >= (FIRST_DUE + FIRST_DUE_BY_SIZE * size) << next;
    return remain() && due ? Integer.MAX_VALUE : 0;
  }

  boolean remain() {
    return next < ALGORITHMS.size();
  }

  @Override
  public String activity() {
    return "trying the paper's algorithms";
  }

  @Override
  public void step(Budget budget) {
    Algorithm algorithm = ALGORITHMS.get(next++);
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
