package burnlab.format;

import burnlab.graph.GraphBuilder;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How to read a graph file.
 *
 * @param format {@code auto}, or an id from {@link GraphFiles#formats}
 * @param lengths {@code auto}, {@code use}, {@code ignore}, or a column or attribute
 * @param scale the distance fire travels in one step; null for the file's own, which is usually 1
 */
public record ImportOptions(String format, String lengths, @Nullable BigDecimal scale) {
  static final String AUTO = "auto";
  public static final ImportOptions DEFAULTS = new ImportOptions(AUTO, AUTO, null);

  /** Options as typed; blank means the default. The exception's message is meant for the user. */
  public static ImportOptions parse(
      @Nullable String format, @Nullable String lengths, @Nullable String scale) {
    String formatId = orAuto(format).toLowerCase(Locale.ROOT);
    String column = orAuto(lengths);
    String keyword = column.toLowerCase(Locale.ROOT);
    return new ImportOptions(
        formatId.equals(AUTO) ? AUTO : Format.named(formatId).id(),
        Set.of(AUTO, "use", "ignore").contains(keyword) ? keyword : column,
        scale == null || scale.isBlank() ? null : parseScale(scale.strip()));
  }

  static BigDecimal parseScale(String text) {
    BigDecimal scale = Numbers.parse(text);
    if (scale == null) {
      throw new IllegalArgumentException(
          "The scale must be a positive number such as 2.5, not " + Messages.quote(text) + ".");
    }
    new GraphBuilder().scale(scale); // Throws if it is out of range.
    return scale;
  }

  boolean ignoresLengths() {
    return lengths.equals("ignore");
  }

  boolean demandsLengths() {
    return !lengths.equals(AUTO) && !ignoresLengths();
  }

  /** The column or attribute that was asked for, if any. */
  @Nullable String lengthName() {
    return demandsLengths() && !lengths.equals("use") ? lengths : null;
  }

  private static String orAuto(@Nullable String text) {
    return text == null || text.isBlank() ? AUTO : text.strip();
  }
}
