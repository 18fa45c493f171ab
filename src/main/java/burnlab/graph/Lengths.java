package burnlab.graph;

import org.jspecify.annotations.Nullable;

/**
 * Edge lengths in ticks of {@code 10^-decimals} of the file's unit: one for each arc, or {@code
 * uniform} for all where {@code byArc} is null.
 */
record Lengths(long @Nullable [] byArc, long uniform, long ticksPerStep, int decimals) {

  /** The one representation of these lengths, so that equal graphs encode to equal bytes. */
  Lengths canonical() {
    long[] each = byArc;
    long common = uniform;
    if (each != null && allEqual(each)) {
      common = each.length == 0 ? ticksPerStep : each[0];
      each = null;
    }
    long divisor = 1;
    int kept = decimals;
    while (kept > 0
        && ticksPerStep / divisor % 10 == 0
        && allDivisible(each == null ? new long[] {common} : each, divisor * 10)) {
      divisor *= 10;
      kept--;
    }
    if (each == null) {
      return new Lengths(null, common / divisor, ticksPerStep / divisor, kept);
    }
    for (int arc = 0; divisor > 1 && arc < each.length; arc++) {
      each[arc] /= divisor;
    }
    return new Lengths(each, 0, ticksPerStep / divisor, kept);
  }

  private static boolean allEqual(long[] values) {
    for (long value : values) {
      if (value != values[0]) {
        return false;
      }
    }
    return true;
  }

  private static boolean allDivisible(long[] values, long divisor) {
    for (long value : values) {
      if (value % divisor != 0) {
        return false;
      }
    }
    return true;
  }
}
