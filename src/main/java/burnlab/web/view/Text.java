package burnlab.web.view;

import burnlab.format.GraphExport;
import burnlab.store.model.StoredGraph;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers, times and names as pages write them. */
public final class Text {
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

  private Text() {}

  /** With separators; a dash for none. */
  public static String number(@Nullable Number value) {
    return value == null ? "–" : String.format(Locale.US, "%,d", value.longValue());
  }

  public static String count(long value, String one, String many) {
    return number(value) + " " + (value == 1 ? one : many);
  }

  public static String ratio(double value) {
    return String.format(Locale.US, "%.3f", value).replaceFirst("\\.?0+$", "");
  }

  public static String percent(long part, long whole) {
    double percent = 100.0 * part / whole;
    return part > 0 && percent < 0.05 ? "< 0.1%" : String.format(Locale.US, "%.1f%%", percent);
  }

  public static String seconds(double value) {
    if (value < 0.001) {
      return "< 1 ms";
    }
    return value < 0.9995
        ? Math.round(value * 1000) + " ms"
        : String.format(Locale.US, "%,.1f s", value);
  }

  public static String time(@Nullable Instant instant) {
    return instant == null ? "–" : MINUTE.format(instant);
  }

  /** An export's file name, which needs no quoting in a shell. */
  public static String fileName(StoredGraph graph, GraphExport format) {
    String stem =
        graph
            .name()
            .replaceFirst("(\\.[A-Za-z][A-Za-z0-9]{0,7})+$", "")
            .replaceAll("[^A-Za-z0-9_.]+", "-")
            .replaceAll("^[-.]+|-+$", "");
    return (stem.isEmpty() ? "graph" : stem) + "." + format.extension();
  }

  public static String attributed(boolean fromArchive, String words) {
    return fromArchive ? "The archive says: " + words : words;
  }
}
