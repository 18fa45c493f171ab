package burnlab.web.run;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A number line with round ticks around the bounds of a running run. It narrows as they close. */
public record BoundsScale(int from, int to, int tick) {
  /** Fewer gaps than this leave room for their numbers on a phone. */
  private static final int MAX_GAPS = 6;

  public static BoundsScale around(int lower, int upper) {
    // Half the gap again on each side, so that the bar never fills the line.
    int margin = 1 + (upper - lower) / 2;
    int least = Math.max(0, lower - margin);
    int tick = 1;
    for (int i = 0; (upper + margin - least) / tick >= MAX_GAPS; i++) {
      tick = i % 3 == 1 ? tick / 2 * 5 : tick * 2; // 1, 2, 5, 10, 20, …
    }
    return new BoundsScale(least / tick * tick, (upper + margin + tick - 1) / tick * tick, tick);
  }

  public List<Integer> ticks() {
    return IntStream.iterate(from, value -> value <= to, value -> value + tick).boxed().toList();
  }

  /** How far along the line the value lies, as an SVG length. */
  public String at(int value) {
    return String.format(Locale.ROOT, "%.2f%%", 100.0 * (value - from) / (to - from));
  }
}
