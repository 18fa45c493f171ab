package burnlab.generator;

import burnlab.burn.Budget;
import burnlab.burn.Params;
import burnlab.format.Limits;
import burnlab.graph.Graph;

/** All that decides one generated graph. */
public record Recipe(Generator generator, Params params, long seed) {
  /** Such as "Random tree, n = 200, seed 7". */
  public String name() {
    return generator.describe(params) + (generator.randomized(params) ? ", seed " + seed : "");
  }

  /** The value of a parameter, or of {@link Sweep#SEED}. */
  public String value(String parameter) {
    return parameter.equals(Sweep.SEED) ? Long.toString(seed) : params.text(parameter);
  }

  public long bytesNeeded() {
    return generator.bytesNeeded(params);
  }

  public Graph build(Limits limits, Budget budget) {
    return generator.generate(params, seed, limits.vertices(), limits.edges(), budget);
  }
}
