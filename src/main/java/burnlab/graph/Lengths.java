package burnlab.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Edge lengths in ticks of {@code 10^-decimals} of the file's unit: one for each arc, or {@code
 * uniform} for all where {@code byArc} is null.
 *
 * @param excesses by how many ticks each exceeds the exact length; null if none differs from it
 */
record Lengths(
    long @Nullable [] byArc,
    long uniform,
    long ticksPerStep,
    int decimals,
    @Nullable DecimalColumn excesses) {
  private static final BigDecimal FAR = BigDecimal.valueOf(Graph.FAR);

  /**
   * The one representation of these lengths, so that equal graphs encode to equal bytes.
   *
   * @param edgeOfArc each arc's place in {@code written}
   */
  static Lengths of(DecimalColumn written, int[] edgeOfArc, BigDecimal scale, int vertices) {
    int decimals = decimals(written, edgeOfArc, scale, vertices);
    long ticksPerStep = scale.movePointRight(decimals).longValueExact();
    if (edgeOfArc.length == 0) {
      return new Lengths(null, ticksPerStep, ticksPerStep, decimals, null);
    }
    boolean uniform =
        Arrays.stream(edgeOfArc).allMatch(edge -> written.compare(edge, edgeOfArc[0]) == 0);
    long[] ticks = new long[uniform ? 1 : edgeOfArc.length];
    DecimalColumn excesses = null;
    for (int arc = 0; arc < ticks.length; arc++) {
      ticks[arc] = written.wholeTicks(edgeOfArc[arc], decimals);
      if (ticks[arc] < 0) {
        BigDecimal exact = written.get(edgeOfArc[arc]).scaleByPowerOfTen(decimals);
        BigDecimal whole = exact.min(FAR).setScale(0, RoundingMode.CEILING);
        ticks[arc] = whole.longValueExact();
        if (whole.compareTo(exact) != 0) {
          excesses = excesses == null ? new DecimalColumn(ticks.length, 0) : excesses;
          excesses.set(arc, whole.subtract(exact));
        }
      }
    }
    return new Lengths(
        uniform ? null : ticks, uniform ? ticks[0] : 0, ticksPerStep, decimals, excesses);
  }

  /** As many decimals as were written, or as leave room for every radius an algorithm uses. */
  private static int decimals(DecimalColumn written, int[] edges, BigDecimal scale, int vertices) {
    BigDecimal longestStep = BigDecimal.valueOf(Graph.FAR / (4L * vertices + 64));
    int places = Math.max(0, scale.scale());
    for (int edge : edges) {
      places = Math.max(places, written.decimals(edge));
    }
    while (places > scale.scale() && scale.scaleByPowerOfTen(places).compareTo(longestStep) > 0) {
      places = Math.min(places - 1, scale.scale() + 19);
    }
    return places;
  }

  BigDecimal excess(int arc) {
    return excesses == null ? BigDecimal.ZERO : excesses.get(byArc == null ? 0 : arc);
  }

  boolean rounded() {
    return excesses != null
        && IntStream.range(0, byArc == null ? 1 : byArc.length).anyMatch(this::roundedUp);
  }

  Lengths roundedDown() {
    long[] ticks = byArc == null ? new long[] {uniform} : byArc.clone();
    Arrays.setAll(ticks, arc -> roundedUp(arc) ? ticks[arc] - 1 : ticks[arc]);
    return Arrays.stream(ticks).allMatch(each -> each == ticks[0])
        ? new Lengths(null, ticks[0], ticksPerStep, decimals, null)
        : new Lengths(ticks, 0, ticksPerStep, decimals, null);
  }

  private boolean roundedUp(int arc) {
    return excess(arc).signum() > 0;
  }
}
