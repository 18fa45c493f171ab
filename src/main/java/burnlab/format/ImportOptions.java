package burnlab.format;

import burnlab.format.internal.detect.Formats;
import burnlab.format.internal.input.Numbers;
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
  private static final String AUTO = "auto";
  public static final ImportOptions DEFAULTS = new ImportOptions(AUTO, AUTO, null);

  /** Options as typed; blank means the default. The exception's message is meant for the user. */
  public static ImportOptions parse(
      @Nullable String format, @Nullable String lengths, @Nullable String scale) {
    String formatId = orAuto(format).toLowerCase(Locale.ROOT);
    String column = orAuto(lengths);
    String keyword = column.toLowerCase(Locale.ROOT);
    return new ImportOptions(
        formatId.equals(AUTO) ? AUTO : Formats.named(formatId).id(),
        Set.of(AUTO, "use", "ignore").contains(keyword) ? keyword : column,
        scale == null || scale.isBlank() ? null : Numbers.parseScale(scale.strip()));
  }

  private static String orAuto(@Nullable String text) {
    return text == null || text.isBlank() ? AUTO : text.strip();
  }
}
