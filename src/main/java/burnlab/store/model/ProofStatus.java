package burnlab.store.model;

import java.util.Locale;

/** What the checker has made of a run's lower bound. */
public enum ProofStatus {
  CHECKED("The checker has replayed the proof of the lower bound."),
  WAITING("The proof of the lower bound is being checked in the background."),
  ROUNDED(
      "Burnlab 0.1.0 rounded this graph's lengths up when it read the file, so the lower bound"
          + " holds for the rounded lengths only. Schedules hold for the file's own lengths too."
          + " Upload the file again for exact results."),
  UNDECIDED(
      "The lower bound came without a proof to replay, and none could be rebuilt in time. Run it"
          + " again for a checked bound."),
  REJECTED("The checker rejected the proof of the lower bound. Do not rely on that bound.");

  private final String explanation;

  ProofStatus(String explanation) {
    this.explanation = explanation;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the proof holds on the stored graph, which for ROUNDED is not the user's file. */
  public boolean accepted() {
    return this == CHECKED || this == ROUNDED;
  }

  public String explanation() {
    return explanation;
  }

  public static ProofStatus of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }
}
