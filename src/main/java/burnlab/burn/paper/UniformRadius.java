package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.graph.Rng;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Algorithm 4: each threshold is uniform from 0 to R = (1 + ε)²αg. For large g ≥ b(G) it uses αg
 * centers in expectation, and a length of at most (1 + ε)³αg more often than not.
 */
public final class UniformRadius extends GuessingAlgorithm {
  /** 2e²/(e² − 1), about 2.313. */
  static final double ALPHA = 2 * StrictMath.exp(2) / (StrictMath.exp(2) - 1);

  private static final Parameter EPSILON =
      Parameter.decimal(
              "epsilon", "0.000001", "1", "Slack in the range of radii: R = (1 + ε)²αg, α ≈ 2.313.")
          .withDefault("0.01");

  @Override
  public String id() {
    return "uniform-radius";
  }

  @Override
  public String title() {
    return "Algorithm 4 (uniform radius)";
  }

  @Override
  public String summary() {
    return "Draws each radius uniformly from 0 to about 2.313g. The core of the paper's result;"
        + " its guarantee of (1 + ε)⁴α holds for very large g.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(G, EPSILON, SEARCH);
  }

  @Override
  public boolean randomized(Params params) {
    return true;
  }

  @Override
  public OptionalDouble guarantee(Params params) {
    return OptionalDouble.of(StrictMath.pow(1 + epsilon(params), 4) * ALPHA);
  }

  @Override
  String promise() {
    return "The ratio (1 + ε)⁴α holds in expectation over the seed, not for each run.";
  }

  @Override
  Optional<String> unmetCondition(Params params, boolean bisected, int lowerBound) {
    double epsilon = epsilon(params);
    if (epsilon >= 1) {
      return Optional.of("The analysis needs ε < 1.");
    }
    double needed = Math.ceil(smallestAnalysedGuess(epsilon));
    if (lowerBound < needed) {
      return Optional.of(
          String.format(
              Locale.ROOT,
              "The analysis needs a burning number known to be at least 100/ε³, which is %,.0f.",
              needed));
    }
    return bisected ? Optional.of(UNLUCKY_BISECTION) : Optional.empty();
  }

  @Override
  Rule rule(Params params, Findings findings) {
    return new Draws(epsilon(params));
  }

  /** The paper's ℓ, from which on Lemmas 6.7 and 6.8 hold. */
  static double smallestAnalysedGuess(double epsilon) {
    return 100 / (epsilon * epsilon * epsilon);
  }

  private static double epsilon(Params params) {
    return params.decimal(EPSILON.name()).doubleValue();
  }

  record Draws(double epsilon) implements Rule {
    @Override
    public long longestAcceptable(int g) {
      return (long) ((1 + epsilon) * range(g));
    }

    @Override
    public void place(Solution alg, int g, Rng random, Budget budget) {
      int range = (int) range(g);
      while (alg.needsCenter()) {
        int k = random.nextInt(range + 1);
        alg.add(alg.firstUncovered(), alg.select(k));
      }
    }

    private double range(int g) {
      return (1 + epsilon) * (1 + epsilon) * ALPHA * g;
    }
  }
}
