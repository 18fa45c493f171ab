package burnlab.store.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Bounds on a positive whole number; null where none is known. */
public record Interval(@Nullable Integer lower, @Nullable Integer upper) {
  public static final Interval UNKNOWN = new Interval(null, null);

  public boolean exact() {
    return lower != null && lower.equals(upper);
  }

  /** Null unless the bounds meet. */
  public @Nullable Integer value() {
    return exact() ? lower : null;
  }

  public Interval atLeast(int bound) {
    return bound > (lower == null ? 0 : lower) ? new Interval(bound, upper) : this;
  }

  public Interval atMost(@Nullable Integer bound) {
    return bound != null && (upper == null || bound < upper) ? new Interval(lower, bound) : this;
  }

  /** Such as "9", "7 to 9" or "≤ 9". */
  public String text() {
    return text(" to ");
  }

  /** The same with a dash, for a narrow column. */
  public String compactText() {
    return text("–");
  }

  /** Such as "b = 9", "7 ≤ b ≤ 9" or "b ≤ 9". */
  public String relation(String symbol) {
    return lower == null || upper == null
        ? symbol + " " + text()
        : exact() ? symbol + " = " + text() : text(" ≤ " + symbol + " ≤ ");
  }

  private String text(String between) {
    if (upper == null) {
      return lower == null ? "–" : "≥ " + grouped(lower);
    }
    return (lower == null ? "≤ " : exact() ? "" : grouped(lower) + between) + grouped(upper);
  }

  private static String grouped(int value) {
    return String.format(Locale.US, "%,d", value);
  }
}
