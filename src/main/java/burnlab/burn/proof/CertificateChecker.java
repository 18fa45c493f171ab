package burnlab.burn.proof;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.best.cover.Refutation;
import burnlab.burn.exact.ExactBalls;
import burnlab.burn.replay.CenterReplay;
import burnlab.burn.replay.HeaviestBalls;
import burnlab.burn.replay.MaximalSets;
import burnlab.burn.replay.Replay;
import burnlab.burn.search.Ball;
import burnlab.graph.Graph;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks a certificate by replaying its proof. Whatever it accepts rests on whole-number arithmetic
 * and on none of the solvers' code; the solver only supplies the steps that a certificate lacks.
 */
public final class CertificateChecker {
  private static final Verdict TOO_LARGE =
      Verdict.undecided("The certificate has too many vertices to search through.");

  /** The most vertices in all balls around a bare certificate's witnesses, as 256 MB of ints. */
  private static final long MAX_BALL_VERTICES = 64L << 20;

  /** A verdict, and the certificate with all the steps that led to it. */
  private record Checked(Verdict verdict, Certificate certificate) {}

  private CertificateChecker() {}

  public static Verdict check(Graph graph, Certificate certificate, Budget budget) {
    return examine(graph, certificate, budget).verdict();
  }

  /** The certificate with the steps that its proof needs; null unless that proof is accepted. */
  public static @Nullable Certificate complete(
      Graph graph, Certificate certificate, Budget budget) {
    Checked checked = examine(graph, certificate, budget);
    return checked.verdict().status() == Verdict.Status.ACCEPTED ? checked.certificate() : null;
  }

  private static Checked examine(Graph graph, Certificate certificate, Budget budget) {
    String flaw = flaw(graph, certificate);
    if (flaw != null) {
      return new Checked(Verdict.rejected(flaw), certificate);
    }
    try {
      Verdict verdict = replay(graph, certificate, budget);
      boolean bare = certificate.weights() == null && certificate.steps() == null;
      return bare && verdict.status() == Verdict.Status.REJECTED
          ? rebuild(graph, certificate, budget)
          : new Checked(verdict, certificate);
    } catch (Budget.Exhausted ended) {
      return new Checked(
          Verdict.undecided("The check was stopped before it had an answer."), certificate);
    } catch (MaximalSets.TooLarge tooLarge) {
      return new Checked(TOO_LARGE, certificate);
    }
  }

  /** What makes the certificate malformed, or null. */
  static @Nullable String flaw(Graph graph, Certificate certificate) {
    int[] vertices = certificate.vertices();
    if (certificate.lowerBound() < 1) {
      return "The lower bound must be at least 1, not " + certificate.lowerBound() + ".";
    }
    if (vertices.length == 0) {
      return "The certificate has no vertices.";
    }
    BitSet seen = new BitSet();
    for (int vertex : vertices) {
      if (vertex < 0 || vertex >= graph.vertexCount()) {
        return "The certificate names a vertex that the graph does not have.";
      }
      if (seen.get(vertex)) {
        return "The certificate names vertex " + graph.label(vertex) + " twice.";
      }
      seen.set(vertex);
    }
    int length = certificate.lowerBound() - 1;
    if (length >= vertices.length) {
      return "A schedule of length "
          + length
          + " can light each of the certificate's "
          + vertices.length
          + " vertices.";
    }
    long[] weights = certificate.weights();
    long total = 0;
    for (int i = 0; weights != null && i < weights.length; i++) {
      if (weights[i] < 0) {
        return "The weight of vertex " + graph.label(vertices[i]) + " is negative.";
      }
      if (weights[i] > Long.MAX_VALUE - total) {
        return "The weights add up to more than " + Long.MAX_VALUE + ".";
      }
      total += weights[i];
    }
    return null;
  }

  private static Verdict replay(Graph graph, Certificate certificate, Budget budget) {
    int[] vertices = certificate.vertices();
    int length = certificate.lowerBound() - 1;
    if (length == 0) {
      return Verdict.accepted("Every schedule has at least one step.");
    }
    String steps = certificate.steps();
    if (steps != null) {
      try {
        if (CenterReplay.isSearch(steps)) {
          int symmetries = CenterReplay.check(graph, vertices, length, steps, budget);
          return Verdict.accepted(
              "A search with "
                  + symmetries
                  + (symmetries == 1 ? " symmetry" : " symmetries")
                  + " shows that no"
                  + claim(certificate));
        }
        int count = Replay.check(graph, vertices, length, steps, budget);
        return Verdict.accepted(
            "A proof of "
                + count
                + (count == 1 ? " step" : " steps")
                + " shows that no"
                + claim(certificate));
      } catch (IllegalArgumentException flaw) {
        return Verdict.rejected(String.valueOf(flaw.getMessage()));
      }
    }
    long[] weights = weightsOrOnes(certificate);
    BigInteger total = sum(weights);
    BigInteger burnable = sum(HeaviestBalls.of(graph, vertices, weights, length, budget));
    String balls =
        "The heaviest balls of radii 0 to " + (length - 1) + " together weigh " + burnable;
    return burnable.compareTo(total) < 0
        ? Verdict.accepted(balls + ", less than the total of " + total + ".")
        : Verdict.rejected(balls + ", which is not less than the total of " + total + ".");
  }

  /**
   * The solver searches on the exact balls, so that its proof fits the lengths that are checked.
   */
  private static Checked rebuild(Graph graph, Certificate bare, Budget budget) {
    int length = bare.lowerBound() - 1;
    ExactBalls search = new ExactBalls(graph);
    List<Ball> balls = new ArrayList<>();
    long stored = 0;
    for (int witness : bare.vertices()) {
      int size = search.search(witness, length - 1);
      budget.spend(4L * size);
      Ball ball = Ball.of(size, search::vertex, search::within);
      balls.add(ball);
      stored += ball.footprint();
      if (stored > MAX_BALL_VERTICES) {
        return new Checked(TOO_LARGE, bare);
      }
    }
    Refutation.Outcome outcome = Refutation.search(graph, balls, length, budget);
    String steps = outcome.steps();
    if (steps == null) {
      return new Checked(
          outcome.covered() ? Verdict.rejected("Some" + claim(bare)) : TOO_LARGE, bare);
    }
    Certificate whole = Certificate.branching(bare.lowerBound(), bare.vertices(), steps);
    return new Checked(replay(graph, whole, budget), whole);
  }

  static long[] weightsOrOnes(Certificate certificate) {
    long[] weights = certificate.weights();
    if (weights == null) {
      weights = new long[certificate.vertices().length];
      Arrays.fill(weights, 1);
    }
    return weights;
  }

  private static String claim(Certificate certificate) {
    return " schedule of length "
        + (certificate.lowerBound() - 1)
        + " burns all "
        + certificate.vertices().length
        + " vertices of the certificate.";
  }

  private static BigInteger sum(long[] values) {
    return Arrays.stream(values)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
