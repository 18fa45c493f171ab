package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.graph.Graph;
import burnlab.graph.Rng;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Algorithm 5: Algorithm 2 for guesses up to a cutoff, Algorithm 4 above it. Theorem 6.9, a ratio
 * of α + ε̄ in expectation, is proved for the paper's cutoff of 100/ε³, which no real graph
 * reaches.
 */
public final class AlphaApprox extends GuessingAlgorithm {
  private static final String PAPER = "paper";
  private static final Parameter EPSILON =
      Parameter.decimal(
              "epsilon", "0.000001", "10", "The paper's ε̄: the ratio aimed at is 2.313 + ε̄.")
          .withDefault("0.1");
  private static final Parameter CUTOFF =
      Parameter.whole(
              "cutoff",
              0,
              1_000_000_000,
              "The largest g given to Algorithm 2, whose time grows like 4 to the power g. Type"
                  + " \"paper\" for the printed 100/ε³, with which the guarantee is a theorem.")
          .orWord(PAPER)
          .withDefault("10");

  @Override
  public String id() {
    return "alpha-approx";
  }

  @Override
  public String title() {
    return "Algorithm 5 (2.314-approximation)";
  }

  @Override
  public String summary() {
    return "The paper's main algorithm: Algorithm 2 for small guesses of g, Algorithm 4 for large"
        + " ones.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(EPSILON, CUTOFF, SEARCH);
  }

  @Override
  public boolean randomized(Params params) {
    return true;
  }

  @Override
  public OptionalDouble guarantee(Params params) {
    return OptionalDouble.of(UniformRadius.ALPHA + params.decimal(EPSILON.name()).doubleValue());
  }

  @Override
  public void run(Graph graph, Params params, long seed, Budget budget, Findings findings) {
    super.run(graph, params, seed, budget, findings);
    if (findings.centers() == null) {
      findings.note("No guess up to n/α succeeded, so this is the paper's trivial solution.");
      findings.offer(
          IntStream.range(0, graph.vertexCount()).mapToObj(v -> new Center(v, v)).toList());
    }
  }

  @Override
  String promise() {
    return "By Theorem 6.9 the ratio α + ε̄ holds in expectation over the seed, not for each run.";
  }

  @Override
  Optional<String> unmetCondition(Params params, boolean bisected, int lowerBound) {
    if (!params.text(CUTOFF.name()).equals(PAPER)) {
      return Optional.of("Theorem 6.9 is proved only for cutoff=paper.");
    }
    return bisected ? Optional.of(UNLUCKY_BISECTION) : Optional.empty();
  }

  @Override
  Rule rule(Params params, Findings findings) {
    double bar = params.decimal(EPSILON.name()).doubleValue();
    double epsilon = StrictMath.pow(1 + bar / UniformRadius.ALPHA, 0.25) - 1;
    if (params.text(CUTOFF.name()).equals(PAPER)) {
      return new BySize(epsilon, UniformRadius.smallestAnalysedGuess(epsilon), true, findings);
    }
    return new BySize(epsilon, params.whole(CUTOFF.name()), false, findings);
  }

  private static final class BySize implements Rule {
    // On a large graph even 4^10 balls are too many, so a practical cutoff also yields to work.
    private static final long WORK_FOR_SMALL_GUESS = 300_000_000;

    // The number of thresholds with which the pseudocode calls Algorithm 2.
    private static final int PRINTED_Z = 4;

    private final Rule small = new Thresholds.Sequences(PRINTED_Z);
    private final Rule large;
    private final boolean asPrinted;
    private final Findings findings;
    private double cutoff;

    BySize(double epsilon, double cutoff, boolean asPrinted, Findings findings) {
      this.large = new UniformRadius.Draws(epsilon);
      this.cutoff = cutoff;
      this.asPrinted = asPrinted;
      this.findings = findings;
    }

    @Override
    public long longestAcceptable(int g) {
      return ruleFor(g).longestAcceptable(g);
    }

    @Override
    public long maxCenters(int g) {
      return ruleFor(g).maxCenters(g);
    }

    @Override
    public int lastGuess(int vertices) {
      return (int) (vertices / UniformRadius.ALPHA);
    }

    @Override
    public boolean mayBisect() {
      return !asPrinted;
    }

    @Override
    public void place(Solution alg, int g, Rng random, Budget budget) {
      if (asPrinted || g > cutoff) {
        ruleFor(g).place(alg, g, random, budget);
        return;
      }
      try {
        Budget slice = budget.slice(WORK_FOR_SMALL_GUESS);
        alg.restart(small.longestAcceptable(g), slice);
        small.place(alg, g, random, slice);
      } catch (Budget.Exhausted tooLong) {
        budget.spend(0);
        findings.note(
            "Algorithm 2 grew too slow at g = " + g + ", so Algorithm 4 took over there.");
        cutoff = g - 1;
        alg.restart(large.longestAcceptable(g), budget);
        large.place(alg, g, random, budget);
      }
    }

    private Rule ruleFor(int g) {
      return g <= cutoff ? small : large;
    }
  }
}
