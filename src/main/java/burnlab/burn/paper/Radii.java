package burnlab.burn.paper;

import java.util.Arrays;

/** The paper's SELECT, as a union-find in which each used radius points to a larger one. */
final class Radii {
  private static final int UNUSED = 0;

  private int[] next = new int[16];
  private int end;

  /** Takes the smallest unused radius that is at least {@code threshold}. */
  int select(int threshold) {
    int radius = threshold;
    while (radius < end && next[radius] != UNUSED) {
      int above = next[radius];
      if (above < end && next[above] != UNUSED) {
        next[radius] = next[above];
      }
      radius = next[radius];
    }
    if (radius >= next.length) {
      next = Arrays.copyOf(next, radius + radius / 2);
    }
    next[radius] = radius + 1;
    end = Math.max(end, radius + 1);
    return radius;
  }

  /** The largest radius used, plus one. */
  int end() {
    return end;
  }

  void clear() {
    Arrays.fill(next, 0, end, UNUSED);
    end = 0;
  }
}
