package burnlab.burn.proof;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.graph.Graph;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Decides a certificate's claim from the graph alone. Whatever it accepts rests on whole-number
 * arithmetic and on none of the solvers' code.
 */
public final class CertificateChecker {
  private CertificateChecker() {}

  public static Verdict check(Graph graph, Certificate certificate, Budget budget) {
    int[] vertices = certificate.vertices();
    long[] weights = certificate.weights();
    String flaw = flaw(graph, certificate);
    if (flaw != null) {
      return Verdict.rejected(flaw);
    }
    int length = certificate.lowerBound() - 1;
    if (length == 0) {
      return Verdict.accepted("Every schedule has at least one step.");
    }
    if (length >= vertices.length) {
      return Verdict.rejected(
          "A schedule of length %d can light each of the certificate's %d vertices."
              .formatted(length, vertices.length));
    }
    try {
      return weights == null
          ? search(graph, vertices, length, budget)
          : weigh(graph, vertices, weights, length, budget);
    } catch (Budget.Exhausted ended) {
      return Verdict.undecided("The check was stopped before it had an answer.");
    } catch (Menus.TooLarge tooLarge) {
      return Verdict.undecided("The certificate has too many vertices to search through.");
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

  private static Verdict weigh(
      Graph graph, int[] vertices, long[] weights, int length, Budget budget) {
    BigInteger total = sum(weights);
    BigInteger burnable = sum(HeaviestBalls.of(graph, vertices, weights, length, budget));
    String balls =
        "The heaviest balls of radii 0 to %d together weigh %d".formatted(length - 1, burnable);
    return burnable.compareTo(total) < 0
        ? Verdict.accepted(balls + ", less than the total of " + total + ".")
        : Verdict.rejected(balls + ", which is not less than the total of " + total + ".");
  }

  private static Verdict search(Graph graph, int[] vertices, int length, Budget budget) {
    long[] ones = new long[vertices.length];
    Arrays.fill(ones, 1);
    BigInteger burnable = sum(HeaviestBalls.of(graph, vertices, ones, length, budget));
    if (burnable.longValueExact() < vertices.length) {
      return Verdict.accepted(
          "Balls of radii 0 to %d together hold at most %d of the certificate's %d vertices."
              .formatted(length - 1, burnable, vertices.length));
    }
    String claim =
        " schedule of length %d burns all %d vertices of the certificate."
            .formatted(length, vertices.length);
    return CoverSearch.exists(graph, vertices, length, budget)
        ? Verdict.rejected("Some" + claim)
        : Verdict.accepted("An exhaustive search shows that no" + claim);
  }

  private static BigInteger sum(long[] values) {
    return Arrays.stream(values)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
