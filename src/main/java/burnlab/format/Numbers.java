package burnlab.format;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as files spell them. */
final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eEdD][+-]?\\d{1,4})?");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");

  private Numbers() {}

  static @Nullable BigDecimal parse(String text) {
    String plain = text.strip().replace('\u2212', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      return null;
    }
    // Fortran writes the exponent with a D.
    return new BigDecimal(plain.replace('d', 'e').replace('D', 'e'));
  }

  static boolean isInteger(String text) {
    return INTEGER.matcher(text).matches();
  }

  /** The value of up to 18 digits without a sign or a leading zero, else -1. */
  static long natural(String text) {
    if (text.isEmpty() || text.length() > 18 || (text.length() > 1 && text.charAt(0) == '0')) {
      return -1;
    }
    long value = 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }

  /** A coordinate, or NaN if there is none. */
  static float coordinate(@Nullable String text) {
    BigDecimal value = text == null ? null : parse(text);
    return value == null ? Float.NaN : value.floatValue();
  }
}
