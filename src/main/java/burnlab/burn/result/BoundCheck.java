package burnlab.burn.result;

import burnlab.burn.Budget;
import burnlab.burn.Certificate;
import burnlab.burn.proof.CertificateChecker;
import burnlab.burn.proof.Verdict;
import burnlab.graph.Graph;
import java.util.stream.LongStream;

/**
 * The checker's verdict on a lower bound.
 *
 * @param certificate if accepted, with its whole proof
 */
public record BoundCheck(Certificate certificate, Verdict verdict) {

  public static BoundCheck of(Graph graph, Certificate certificate, Budget budget) {
    Certificate whole = CertificateChecker.complete(graph, certificate, budget);
    return whole == null
        ? new BoundCheck(certificate, CertificateChecker.check(graph, certificate, budget))
        : new BoundCheck(whole, new Verdict(Verdict.Status.ACCEPTED, ""));
  }

  /** A proof file stands or falls by itself: no other steps are sought for its count. */
  public static BoundCheck ofFile(Graph graph, Certificate proof, Budget budget) {
    if (proof.steps() != null || proof.weights() != null) {
      return of(graph, proof, budget);
    }
    long[] ones = LongStream.generate(() -> 1).limit(proof.vertices().length).toArray();
    return new BoundCheck(
        proof,
        CertificateChecker.check(
            graph, Certificate.weighted(proof.lowerBound(), proof.vertices(), ones), budget));
  }

  /**
   * For a proof that a solver here logged. Its steps may fit only the rounded lengths that the
   * solver saw, and are then found again on the exact ones.
   */
  public static BoundCheck ofSolved(Graph graph, Certificate certificate, Budget budget) {
    BoundCheck check = of(graph, certificate, budget);
    return check.rejected() && graph.rounded() && certificate.steps() != null
        ? of(graph, Certificate.of(certificate.lowerBound(), certificate.vertices()), budget)
        : check;
  }

  /** The same, undecided if memory runs out, so that a result is not lost for want of its check. */
  public static BoundCheck ofSolvedIfItFits(Graph graph, Certificate certificate, Budget budget) {
    try {
      return ofSolved(graph, certificate, budget);
    } catch (OutOfMemoryError e) {
      return new BoundCheck(certificate, new Verdict(Verdict.Status.UNDECIDED, "Memory ran out."));
    }
  }

  public boolean accepted() {
    return verdict.status() == Verdict.Status.ACCEPTED;
  }

  public boolean rejected() {
    return verdict.status() == Verdict.Status.REJECTED;
  }
}
