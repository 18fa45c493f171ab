package burnlab.graph;

import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A growing list of exact decimals, at ten bytes each unless one has more digits than a long. */
final class DecimalColumn {
  private long[] digits;
  private short[] decimals;
  private @Nullable BigDecimal @Nullable [] oversized;

  /** A column that begins with {@code count} copies of a whole number. */
  DecimalColumn(int count, long value) {
    digits = new long[Math.max(16, count)];
    decimals = new short[digits.length];
    Arrays.fill(digits, 0, count, value);
  }

  void set(int index, BigDecimal value) {
    BigDecimal stripped = value.stripTrailingZeros();
    if (stripped.unscaledValue().bitLength() < Long.SIZE) {
      set(index, stripped.unscaledValue().longValue(), stripped.scale());
      return;
    }
    set(index, 1, stripped.scale());
    if (oversized == null) {
      oversized = new BigDecimal[digits.length];
    }
    oversized[index] = stripped;
  }

  /** Each index is set at most once, and {@code scale} fits a short. */
  void set(int index, long unscaled, int scale) {
    if (index == digits.length) {
      digits = Arrays.copyOf(digits, index + (index >> 1));
      decimals = Arrays.copyOf(decimals, digits.length);
      oversized = oversized == null ? null : Arrays.copyOf(oversized, digits.length);
    }
    long value = unscaled;
    int places = value == 0 ? 0 : scale;
    while (places > 0 && value % 10 == 0) {
      value /= 10;
      places--;
    }
    digits[index] = value;
    decimals[index] = (short) places;
  }

  BigDecimal get(int index) {
    BigDecimal large = oversized == null ? null : oversized[index];
    return large == null ? BigDecimal.valueOf(digits[index], decimals[index]) : large;
  }

  int decimals(int index) {
    return decimals[index];
  }

  int compare(int first, int second) {
    return oversized == null && decimals[first] == decimals[second]
        ? Long.compare(digits[first], digits[second])
        : get(first).compareTo(get(second));
  }

  /** The value times {@code 10^places} if that is plainly whole and at most FAR; else -1. */
  long wholeTicks(int index, int places) {
    if (decimals[index] > places || (oversized != null && oversized[index] != null)) {
      return -1;
    }
    long value = digits[index];
    for (int shift = places - decimals[index]; shift > 0 && value > 0; shift--) {
      if (value > Graph.FAR / 10) {
        return -1;
      }
      value *= 10;
    }
    return value <= Graph.FAR ? value : -1;
  }
}
