package burnlab.store.model;

import java.util.Locale;

/** What the checker has made of a run's lower bound. */
public enum ProofStatus {
  CHECKED,
  /** The check is still to be done, in the background. */
  WAITING,
  /** Accepted, but on lengths that Burnlab 0.1.0 rounded up when it read the file. */
  ROUNDED,
  /** No proof could be rebuilt from the bare certificate in the time allowed. */
  UNDECIDED,
  REJECTED;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static ProofStatus of(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT));
  }
}
