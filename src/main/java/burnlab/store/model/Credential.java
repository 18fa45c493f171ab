package burnlab.store.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The record of a secret that was handed out, without the secret.
 *
 * @param accountId whose it is; for an invitation, who made it
 */
public record Credential(
    String id,
    Purpose purpose,
    @Nullable String accountId,
    String label,
    Instant createdAt,
    @Nullable Instant expiresAt) {

  /** What the secret is good for. Stored by name. */
  public enum Purpose {
    SESSION,
    TOKEN,
    SETUP,
    INVITATION,
    RESET
  }
}
