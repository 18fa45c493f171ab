package burnlab.store.model;

import java.security.SecureRandom;

/** Ids for permalinks: 70 random bits, in letters and digits that are hard to misread. */
public final class Ids {
  private static final String ALPHABET = "abcdefghijkmnpqrstuvwxyz23456789";
  private static final int LENGTH = 14;
  private static final SecureRandom RANDOM = new SecureRandom();

  private Ids() {}

  public static String next() {
    byte[] random = new byte[LENGTH];
    RANDOM.nextBytes(random);
    StringBuilder id = new StringBuilder(LENGTH);
    for (byte each : random) {
      id.append(ALPHABET.charAt(each & 31));
    }
    return id.toString();
  }
}
