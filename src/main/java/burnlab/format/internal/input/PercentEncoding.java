package burnlab.format.internal.input;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Percent-encoding, by which exported labels survive formats that cannot hold every character. */
public final class PercentEncoding {
  private static final Pattern ESCAPE = Pattern.compile("%([0-9A-F]{2})|%u([0-9A-F]{4})");
  private static final String EMPTY = "%";

  private PercentEncoding() {}

  /** The label as one word without spaces, quotes, comment marks or control characters. */
  public static String encode(String label) {
    StringBuilder word = new StringBuilder();
    label
        .codePoints()
        .forEach(
            c -> {
              if (c <= ' ' || "%#\"\\(/`".indexOf(c) >= 0 || (c >= 0x7f && c <= 0xa0)) {
                word.append(String.format(Locale.ROOT, "%%%02X", c));
              } else if (Character.isSpaceChar(c) || !fitsXml(c) || c == 0xfeff) {
                word.append(String.format(Locale.ROOT, "%%u%04X", c));
              } else {
                word.appendCodePoint(c);
              }
            });
    return label.isEmpty() ? EMPTY : word.toString();
  }

  public static String decode(String word) {
    if (word.indexOf('%') < 0 || word.equals(EMPTY)) {
      return word.equals(EMPTY) ? "" : word;
    }
    return ESCAPE
        .matcher(word)
        .replaceAll(
            escape -> {
              String hex = escape.group(1) != null ? escape.group(1) : escape.group(2);
              return Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(hex, 16)));
            });
  }

  /** Whether XML 1.0 has this character. */
  public static boolean fitsXml(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= ' ' && c < 0xd800)
        || (c >= 0xe000 && c < 0xfffe)
        || c > 0xffff;
  }
}
