package burnlab.format;

import burnlab.format.internal.detect.Formats;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.model.ReadOptions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How to read a graph file.
 *
 * @param format {@code auto}, or an id from {@link GraphFiles#formats}
 * @param lengths {@code auto}, {@code use}, {@code ignore}, or a column or attribute
 * @param scale the distance fire travels in one step; null for the file's own, which is usually 1
 * @param ends the two columns that hold the ends of edges, by name or by number from 1; or none
 * @param header {@code auto}, {@code none}, or the number of the line that names a table's columns
 * @param labels the node attribute that names the vertices; empty to go by the format
 */
public record ImportOptions(
    String format,
    String lengths,
    @Nullable BigDecimal scale,
    List<String> ends,
    String header,
    String labels,
    boolean largestComponent)
    implements ReadOptions {
  private static final String AUTO = "auto";
  public static final ImportOptions DEFAULTS = new ImportOptions(AUTO, AUTO, null);

  public ImportOptions {
    ends = List.copyOf(ends);
    if (!ends.isEmpty() && (ends.size() != 2 || ends.contains(""))) {
      throw new IllegalArgumentException(
          "The ends must be two columns, such as source,target or 2,3, not "
              + Messages.quote(String.join(",", ends))
              + ".");
    }
    if (!header.matches("auto|none|[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException(
          "The header must be auto, none or a line's number, not " + Messages.quote(header) + ".");
    }
  }

  public ImportOptions(String format, String lengths, @Nullable BigDecimal scale) {
    this(format, lengths, scale, List.of(), AUTO, "", false);
  }

  /** Options as typed; blank means the default. The exception's message is meant for the user. */
  public static ImportOptions parse(
      @Nullable String format, @Nullable String lengths, @Nullable String scale) {
    return parse(
        Map.of(
            "format",
            orAuto(format),
            "lengths",
            orAuto(lengths),
            "scale",
            scale == null ? "" : scale));
  }

  /** The same for all options, under the names of their flags. Other keys are ignored. */
  public static ImportOptions parse(Map<String, String> typed) {
    UnaryOperator<String> option = name -> typed.getOrDefault(name, "").strip();
    String format = orAuto(option.apply("format")).toLowerCase(Locale.ROOT);
    String column = orAuto(option.apply("lengths"));
    String keyword = column.toLowerCase(Locale.ROOT);
    String scale = option.apply("scale");
    String ends = option.apply("ends");
    String component = option.apply("component");
    if (!component.matches("(?i)|all|largest")) {
      throw new IllegalArgumentException(
          "The component must be all or largest, not " + Messages.quote(component) + ".");
    }
    return new ImportOptions(
        format.equals(AUTO) ? AUTO : Formats.named(format).id(),
        Set.of(AUTO, "use", "ignore").contains(keyword) ? keyword : column,
        scale.isEmpty() ? null : Numbers.parseScale(scale),
        ends.isEmpty() ? List.of() : Stream.of(ends.split(",", -1)).map(String::strip).toList(),
        orAuto(option.apply("header")).toLowerCase(Locale.ROOT),
        option.apply("labels"),
        component.equalsIgnoreCase("largest"));
  }

  private static String orAuto(@Nullable String text) {
    return text == null || text.isBlank() ? AUTO : text.strip();
  }
}
