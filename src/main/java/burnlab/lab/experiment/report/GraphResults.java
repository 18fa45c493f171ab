package burnlab.lab.experiment.report;

import burnlab.burn.problem.Objective;
import burnlab.burn.result.Objectives;
import burnlab.store.model.Interval;
import burnlab.store.model.StoredGraph;
import java.util.List;
import java.util.Map;

/**
 * One graph's part of a {@link Report}.
 *
 * @param name without a file extension, and unlike any other in the experiment
 * @param optima for proved problems, the best bounds of any run in the lab; for others, what the
 *     experiment's runs claim
 * @param bestSizes of the experiment's own runs
 */
public record GraphResults(
    StoredGraph graph,
    String name,
    Map<Objective, Interval> optima,
    Map<Objective, Integer> bestSizes,
    List<Cell> cells) {
  public Interval optimum(Objective objective) {
    return optima.getOrDefault(objective, Interval.UNKNOWN);
  }

  public Interval burningNumber() {
    return optimum(Objectives.BURNING);
  }

  public Cell cell(Contender contender) {
    return cells.get(contender.index());
  }

  /** A size over the proved lower bound or, for want of one, over the best solution known. */
  double ratio(Contender contender, double size) {
    Interval optimum = optimum(contender.objective());
    Integer reference = contender.objective().provesBounds() ? optimum.lower() : optimum.upper();
    return reference == null ? Double.NaN : size / reference;
  }

  public double meanRatio(Contender contender) {
    return ratio(contender, cell(contender).mean());
  }

  /** Whether its best solution is proved optimal. */
  boolean optimal(Contender contender) {
    Integer best = cell(contender).best();
    return contender.objective().provesBounds()
        && best != null
        && best.equals(optimum(contender.objective()).lower());
  }

  /** Whether it found something, and no other for the same problem did better. */
  boolean leads(Contender contender) {
    Integer best = cell(contender).best();
    return best != null && best.equals(bestSizes.get(contender.objective()));
  }
}
