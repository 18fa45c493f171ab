package burnlab.format.internal.input;

import burnlab.graph.GraphBuilder;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as files spell them. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,400}(\\.\\d{0,400})?|\\.\\d{1,400})([eEdD][+-]?\\d{1,4})?");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");

  private static final Pattern ANY_SPELLING =
      Pattern.compile(
          "[+\\-\u2212]?(\\d{1,3}([.,' ]\\d{3}){1,9}([.,]\\d+)?|\\d++[.,]?\\d*+|[.,]\\d+)([eEdD][+-]?\\d+)?");
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)n/?a|nan|null|none|true|false|[+-]?inf(inity)?|\u221e|-|\\?|#[A-Z/0]+[!?]?");

  private Numbers() {}

  public static @Nullable BigDecimal parse(String text) {
    String plain = text.strip().replace('\u2212', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      return null;
    }
    // Fortran writes the exponent with a D.
    return new BigDecimal(plain.replace('d', 'e').replace('D', 'e'));
  }

  /** Whether this is a number in any spelling, also with a decimal comma or grouped digits. */
  public static boolean looksNumeric(String text) {
    return natural(text) >= 0 || ANY_SPELLING.matcher(text).matches();
  }

  /** Whether this is what programs and spreadsheets write in place of a number. */
  public static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** Whether this is a whole number of up to 18 digits, such as 12, 12.0 or 1.2e1. */
  public static boolean isWhole(String text) {
    BigDecimal value = parse(text);
    return value != null
        && value.stripTrailingZeros().scale() <= 0
        && (isInteger(text)
            || ((text.contains(".") || text.contains("e+") || text.contains("E+"))
                && value.precision() - value.scale() <= 18));
  }

  /** Without trailing zeros, and without an exponent unless that would take very many digits. */
  public static String plain(BigDecimal value) {
    return Math.abs((long) value.scale()) < 40
        ? value.stripTrailingZeros().toPlainString()
        : value.toString();
  }

  public static boolean isInteger(String text) {
    return INTEGER.matcher(text).matches();
  }

  /** The value of up to 18 digits without a sign or a leading zero, else -1. */
  public static long natural(String text) {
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
  public static float coordinate(@Nullable String text) {
    BigDecimal value = text == null ? null : parse(text);
    return value == null ? Float.NaN : value.floatValue();
  }

  /** The exception's message is meant for the user. */
  public static BigDecimal parseScale(String text) {
    BigDecimal scale = parse(text);
    if (scale == null) {
      throw new IllegalArgumentException(
          "The scale must be a positive number such as 2.5, not " + Messages.quote(text) + ".");
    }
    new GraphBuilder().scale(scale); // Throws if it is out of range.
    return scale;
  }
}
