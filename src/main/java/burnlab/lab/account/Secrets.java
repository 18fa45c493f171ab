package burnlab.lab.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.store.Store;
import burnlab.store.model.Credential;
import burnlab.store.model.Credential.Purpose;
import burnlab.store.model.Ids;
import burnlab.store.model.Sha256;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands out secrets of 192 random bits, which is why a fast hash is enough to store them. */
public final class Secrets {
  public static final Duration SESSION_LIFE = Duration.ofDays(30);

  private static final Duration LINK_LIFE = Duration.ofDays(7);
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  static String issue(Store store, Purpose purpose, @Nullable String accountId, String label) {
    byte[] random = new byte[24];
    RANDOM.nextBytes(random);
    String secret = HexFormat.of().formatHex(random);
    Instant now = Instant.now();
    Instant expiry =
        switch (purpose) {
          case SESSION -> now.plus(SESSION_LIFE);
          case SETUP, INVITATION, RESET -> now.plus(LINK_LIFE);
          case TOKEN -> null;
        };
    store
        .credentials()
        .insert(new Credential(Ids.next(), purpose, accountId, label, now, expiry), hash(secret));
    return secret;
  }

  static Optional<Credential> find(Store store, String secret) {
    return store.credentials().withHash(hash(secret));
  }

  /** What a session's forms must send back. It does not give away the session. */
  public static String csrfToken(String session) {
    return hash("csrf:" + session);
  }

  private static String hash(String secret) {
    return new Sha256().add(secret.getBytes(UTF_8)).hex();
  }
}
