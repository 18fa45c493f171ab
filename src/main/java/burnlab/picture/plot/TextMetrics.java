package burnlab.picture.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Measures and wraps a plot's text, for the largest font size that plot.css sets. */
final class TextMetrics {
  static final double LINE = 15;

  private TextMetrics() {}

  /** An estimate, since the reader's font is unknown. */
  static double width(String text) {
    return text.codePoints().mapToDouble(TextMetrics::width).sum();
  }

  private static double width(int c) {
    if (c >= 0x2e80 || "mwMW@%…".indexOf(c) >= 0) {
      return 13.5;
    }
    if (" .,:;'|!()[]ijlftrI-".indexOf(c) >= 0) {
      return 4.6;
    }
    return Character.isUpperCase(c) ? 9.6 : 7.8;
  }

  /** At most {@code maxLines} lines. An overlong text keeps its end, where names often differ. */
  static List<String> wrap(String text, double room, int maxLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (lines.size() < maxLines - 1 && width(rest) > room) {
      int fits = fittingChars(rest, room);
      int space = rest.lastIndexOf(' ', fits);
      int end = space > 0 ? space : fits;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(shorten(rest, room));
    return lines;
  }

  static String shorten(String text, double room) {
    if (width(text) <= room) {
      return text;
    }
    double half = (room - width('…')) / 2;
    int tail = fittingChars(new StringBuilder(text).reverse().toString(), half);
    return text.substring(0, fittingChars(text, half)) + "…" + text.substring(text.length() - tail);
  }

  private static int fittingChars(String text, double room) {
    int end = 0;
    for (double used = 0; end < text.length(); end = text.offsetByCodePoints(end, 1)) {
      used += width(text.codePointAt(end));
      if (used > room) {
        break;
      }
    }
    return end;
  }

  /** A value for people: thousands grouped, and at most six decimals. */
  static String of(double value) {
    return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(value);
  }

  /** A measured value, to three decimals. */
  static String rounded(double value) {
    return of(BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP).doubleValue());
  }
}
