package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.graph.Rng;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Algorithm 3: a coin decides between the thresholds g − 1 and 2(g − 1). For large g ≥ b(G) the
 * length is at most about 2.75g with high probability, so the search accepts that much.
 */
public final class TwoClass extends GuessingAlgorithm {
  private static final double RATIO = 2.75;

  @Override
  public String id() {
    return "two-class";
  }

  @Override
  public String title() {
    return "Algorithm 3 (two classes)";
  }

  @Override
  public String summary() {
    return "Tosses a coin between the radius thresholds g − 1 and 2(g − 1). The paper's warm-up:"
        + " about 2.75 times the optimum at worst, with high probability for large g.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(G, SEARCH);
  }

  @Override
  public boolean randomized(Params params) {
    return true;
  }

  @Override
  public OptionalDouble guarantee(Params params) {
    return OptionalDouble.of(RATIO);
  }

  @Override
  Rule rule(Params params, Findings findings) {
    return new Coin();
  }

  private record Coin() implements Rule {
    @Override
    public long longestAcceptable(int g) {
      return (long) (RATIO * g);
    }

    @Override
    public long mostCenters(int g) {
      return longestAcceptable(g) - (g - 1);
    }

    @Override
    public void place(Solution alg, int g, Rng random, Budget budget) {
      while (alg.needsCenter()) {
        int k = 1 + random.nextInt(2);
        alg.add(alg.firstUncovered(), alg.select(k * (g - 1)));
      }
    }
  }
}
