package burnlab.burn.paper;

import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Parameter;
import burnlab.burn.Params;
import burnlab.burn.search.BallUnion;
import burnlab.graph.Rng;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Algorithm 2: tries every way to give the centers one of z thresholds. It succeeds once g ≥ b(G),
 * with a length of at most (2 + 1/z)g, but a guess that fails costs up to z^g balls.
 */
public final class Thresholds extends GuessingAlgorithm {
  private static final Parameter Z =
      Parameter.whole(
              "z",
              1,
              1000,
              "The number of thresholds. More give shorter schedules, far more slowly.")
          .withDefault("4");

  @Override
  public String id() {
    return "thresholds";
  }

  @Override
  public String title() {
    return "Algorithm 2 (z thresholds)";
  }

  @Override
  public String summary() {
    return "Tries every sequence of z radius thresholds, for at most (2 + 1/z)g steps. Its time"
        + " grows like z to the power g, so it suits burning numbers up to about 12.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(G, Z, SEARCH);
  }

  @Override
  public boolean randomized(Params params) {
    return false;
  }

  @Override
  public OptionalDouble guarantee(Params params) {
    return OptionalDouble.of(2 + 1.0 / params.whole(Z.name()));
  }

  @Override
  String promise() {
    return "A finished search for g gives a length of at most (2 + 1/z)b, by Theorem 4.1.";
  }

  @Override
  Optional<String> unmetCondition(Params params, boolean bisected, int lowerBound) {
    return Optional.empty();
  }

  @Override
  Rule rule(Params params, Findings findings) {
    return new Sequences(params.whole(Z.name()));
  }

  /** Walks the sequences in lexicographic order, depth first, so that prefixes are placed once. */
  record Sequences(int classes) implements Rule {
    private record Choice(int i, BallUnion.Mark before) {}

    @Override
    public long longestAcceptable(int g) {
      return 2L * g - 2 + divideUp(g, Math.min(classes, g));
    }

    @Override
    public long maxCenters(int g) {
      return g;
    }

    /** Bisection would only try larger guesses, which cost exponentially more. */
    @Override
    public boolean mayBisect() {
      return false;
    }

    @Override
    public void place(Solution alg, int g, Rng random, Budget budget) {
      int z = Math.min(classes, g);
      int maxUses = divideUp(g, z);
      int[] uses = new int[z + 1];
      Deque<Choice> sequence = new ArrayDeque<>();
      int i = 1;
      while (!alg.coversAll()) {
        budget.spend(4);
        if (i > z || sequence.size() == g) {
          if (sequence.isEmpty()) {
            return;
          }
          Choice last = sequence.pop();
          alg.removeLast(last.before());
          uses[last.i()]--;
          i = last.i() + 1;
        } else if (uses[i] == maxUses) {
          i++;
        } else {
          int q = divideUp(2L * g * i, z) - 2;
          sequence.push(new Choice(i, alg.mark()));
          // This is SELECT(q): thresholds lie at least ⌈g/z⌉ apart, so classes never collide.
          alg.add(alg.firstUncovered(), q + uses[i]++);
          i = 1;
        }
      }
    }

    private static int divideUp(long dividend, int divisor) {
      return (int) ((dividend + divisor - 1) / divisor);
    }
  }
}
