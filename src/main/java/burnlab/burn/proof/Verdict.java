package burnlab.burn.proof;

/**
 * What the checker made of a certificate.
 *
 * @param reason a sentence for the user
 */
public record Verdict(Status status, String reason) {
  /** Whether the certificate's claim holds. */
  public enum Status {
    ACCEPTED,
    REJECTED,
    /** The budget or the checker's memory ended first. */
    UNDECIDED
  }

  static Verdict accepted(String reason) {
    return new Verdict(Status.ACCEPTED, reason);
  }

  static Verdict rejected(String reason) {
    return new Verdict(Status.REJECTED, reason);
  }

  static Verdict undecided(String reason) {
    return new Verdict(Status.UNDECIDED, reason);
  }
}
