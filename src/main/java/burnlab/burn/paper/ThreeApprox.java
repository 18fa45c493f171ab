package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Center;
import burnlab.burn.Certificate;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.graph.Rng;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Algorithm 1, after Bessy et al.: every ball has radius at least 2g − 2, so g of them suffice once
 * g ≥ b(G), and the length is at most 3b − 2. One guess costs about one search of the graph.
 */
public final class ThreeApprox extends GuessingAlgorithm {
  @Override
  public String id() {
    return "three-approx";
  }

  @Override
  public String title() {
    return "Algorithm 1 (3-approximation)";
  }

  @Override
  public String summary() {
    return "Lights the first unburned vertex with a radius of at least 2g − 2, until all burn. Fast"
        + " and deterministic; at most 3b − 2 steps.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(G, SEARCH);
  }

  @Override
  public boolean randomized(Params params) {
    return false;
  }

  @Override
  public OptionalDouble guarantee(Params params) {
    return OptionalDouble.of(3);
  }

  @Override
  String promise() {
    return "A finished search for g gives a length of at most 3b − 2.";
  }

  @Override
  Optional<String> unmetCondition(Params params, boolean bisected, int lowerBound) {
    return Optional.empty();
  }

  @Override
  Rule rule(Params params, Findings findings) {
    return new OneThreshold(findings);
  }

  private record OneThreshold(Findings findings) implements Rule {
    @Override
    public long longestAcceptable(int g) {
      return 3L * g - 2;
    }

    @Override
    public long maxCenters(int g) {
      return g;
    }

    @Override
    public void place(Solution alg, int g, Rng random, Budget budget) {
      int q1 = 2 * g - 2;
      while (alg.needsCenter()) {
        alg.add(alg.firstUncovered(), alg.select(q1));
      }
      if (alg.centers().size() > g) {
        // They lie pairwise more than 2(g − 1) apart, so g balls cannot hold g + 1 of them.
        int[] apart = alg.centers().stream().limit(g + 1).mapToInt(Center::vertex).toArray();
        findings.prove(Certificate.of(g + 1, apart));
      }
    }
  }
}
