package burnlab.graph;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/** The lengths of a builder's edges as written, until the size of a tick can be chosen. */
final class DecimalColumn {
  private static final MathContext FITS_A_LONG = new MathContext(18, RoundingMode.CEILING);

  private long[] digits;
  private short[] decimals;
  private int mostDecimals;
  private boolean rounded;
  private boolean capped;

  /** A column in which the first {@code unitEdges} edges have length 1. */
  DecimalColumn(int unitEdges) {
    digits = new long[Math.max(16, unitEdges)];
    decimals = new short[digits.length];
    Arrays.fill(digits, 0, unitEdges, 1);
  }

  void set(int edge, BigDecimal length) {
    BigDecimal fitted = length.round(FITS_A_LONG);
    rounded |= fitted.compareTo(length) != 0;
    set(edge, fitted.unscaledValue().longValueExact(), fitted.scale());
  }

  void set(int edge, long unscaled, int scale) {
    if (edge == digits.length) {
      digits = Arrays.copyOf(digits, edge + (edge >> 1));
      decimals = Arrays.copyOf(decimals, digits.length);
    }
    long value = unscaled;
    int places = value == 0 ? 0 : Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, scale));
    while (places > 0 && value % 10 == 0) {
      value /= 10;
      places--;
    }
    digits[edge] = value;
    decimals[edge] = (short) places;
    mostDecimals = Math.max(mostDecimals, places);
  }

  int mostDecimals() {
    return mostDecimals;
  }

  /** The edge's length in ticks of {@code 10^-places}, rounded up and capped at FAR. */
  long ticks(int edge, int places) {
    long value = digits[edge];
    for (int shift = places - decimals[edge]; shift > 0 && value > 0; shift--) {
      if (value > Graph.FAR / 10) {
        capped = true;
        return Graph.FAR;
      }
      value *= 10;
    }
    for (int shift = Math.min(20, decimals[edge] - places); shift > 0; shift--) {
      rounded |= value % 10 != 0;
      value = value / 10 + (value % 10 == 0 ? 0 : 1);
    }
    capped |= value > Graph.FAR;
    return Math.min(value, Graph.FAR);
  }

  boolean rounded() {
    return rounded;
  }

  boolean capped() {
    return capped;
  }
}
