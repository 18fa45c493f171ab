package burnlab.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A heading or a cell of a table.
 *
 * @param value what the CSV holds
 * @param detail smaller words that follow the text, such as parameters
 * @param mark a footnote's sign, which the table's notes explain
 */
public record Entry(
    String text,
    @Nullable Object value,
    String detail,
    String mark,
    boolean bold,
    @Nullable Link link) {
  public static final Entry NONE = of("–", null);

  /** Enough for microseconds, and for ratios of large numbers. */
  private static final int CSV_DECIMALS = 6;

  /** A page of the lab; {@code open} if visitors may follow it too. */
  public record Link(String path, boolean open) {}

  public static Entry of(String text) {
    return of(text, text);
  }

  public static Entry of(String text, @Nullable Object value) {
    return new Entry(text, value, "", "", false, null);
  }

  public static Entry integer(@Nullable Integer value) {
    return value == null ? NONE : of(grouped(value), value);
  }

  /** NaN stands for none. */
  public static Entry decimal(double value, int decimals) {
    if (Double.isNaN(value)) {
      return NONE;
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    return of(
        exact.setScale(decimals, RoundingMode.HALF_UP).toPlainString(),
        exact.setScale(CSV_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros());
  }

  public static String grouped(int value) {
    return value < 1000 ? Integer.toString(value) : String.format(Locale.US, "%,d", value);
  }

  public Entry withDetail(String words) {
    return new Entry(text, value, words, mark, bold, link);
  }

  public Entry markedIf(boolean marked, String sign) {
    return new Entry(text, value, detail, marked ? sign : mark, bold, link);
  }

  public Entry boldIf(boolean stressed) {
    return new Entry(text, value, detail, mark, stressed, link);
  }

  public Entry linkedTo(String path, boolean open) {
    return new Entry(text, value, detail, mark, bold, new Link(path, open));
  }

  /** The text with its detail, as "thresholds (z=4)". */
  public String label() {
    return detail.isEmpty() ? text : text + " (" + detail + ")";
  }
}
