package burnlab.lab.account;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import burnlab.lab.request.Refusal;

/** Hashes and checks passwords with bcrypt. */
final class Passwords {
  private static final int SHORTEST = 8;
  private static final int LONGEST = 1000;
  private static final int COST = 11;
  private static final BCrypt.Version VERSION = BCrypt.Version.VERSION_2A;
  // bcrypt itself reads only 72 bytes.
  private static final LongPasswordStrategy LONG = LongPasswordStrategies.hashSha512(VERSION);

  private Passwords() {}

  static String hash(String password) {
    if (password.length() < SHORTEST || password.length() > LONGEST) {
      throw Refusal.badInput(
          "A password needs from " + SHORTEST + " to " + LONGEST + " characters.");
    }
    return BCrypt.with(VERSION, LONG).hashToString(COST, password.toCharArray());
  }

  static boolean match(String password, String hash) {
    return BCrypt.verifyer(VERSION, LONG).verify(password.toCharArray(), hash).verified;
  }

  /** Takes as long as a real check, so that timing does not tell which names exist. */
  static void pretendToCheck() {
    hash("nobody's password");
  }
}
