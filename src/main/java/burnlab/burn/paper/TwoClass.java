package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.graph.Rng;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Algorithm 3: a coin decides between the thresholds g − 1 and 2(g − 1). For large g ≥ b(G) the
 * length is at most 2.9g with high probability (Theorem 5.4). The paper asserts that 2.75 + ε holds
 * too, and the search accepts 2.75g.
 */
public final class TwoClass extends GuessingAlgorithm {
  private static final double PROVED_RATIO = 2.9;
  private static final double ASSERTED_RATIO = 2.75;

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
        + " at most 2.9g steps, with high probability for large g.";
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
    return OptionalDouble.of(PROVED_RATIO);
  }

  @Override
  String promise() {
    return "Theorem 5.4 proves a length of at most 2.9g for one guess g ≥ b, but for a chance of"
        + " 2·exp(−g/320), which says nothing below g = 222.";
  }

  @Override
  Optional<String> unmetCondition(Params params, boolean bisected, int lowerBound) {
    return Optional.of(
        promise() + " The search accepts 2.75g, a ratio that the paper only asserts.");
  }

  @Override
  Rule rule(Params params, Findings findings) {
    return new Coin();
  }

  private record Coin() implements Rule {
    @Override
    public long longestAcceptable(int g) {
      return (long) (ASSERTED_RATIO * g);
    }

    @Override
    public long maxCenters(int g) {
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
