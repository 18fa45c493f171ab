package burnlab.picture.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** One curve of a {@link LinePlot}. A point whose y is not finite is missing and leaves a gap. */
record Curve(String name, double[] xs, double[] ys, boolean stepped, SeriesStyle style) {
  private static final int MAX_MARKERS = 30;
  private static final int SPACED_MARKERS = 6;

  IntStream present() {
    return IntStream.range(0, xs.length).filter(this::has);
  }

  private boolean has(int i) {
    return i >= 0 && i < xs.length && Double.isFinite(xs[i]) && Double.isFinite(ys[i]);
  }

  /** {@code phase}, from 0 to 1, shifts sparse markers so that equal curves all show theirs. */
  void draw(Svg svg, Axis x, Axis y, double phase) {
    List<Integer> kept = thinned(x);
    StringBuilder path = new StringBuilder();
    for (int i : kept) {
      if (has(i - 1) && stepped) {
        path.append('H')
            .append(Svg.number(x.at(xs[i])))
            .append('V')
            .append(Svg.number(y.at(ys[i])));
      } else {
        path.append(has(i - 1) ? 'L' : 'M').append(Svg.point(x.at(xs[i]), y.at(ys[i])));
      }
    }
    svg.titled(name, () -> svg.path(path, style.stroke()));
    int stride = kept.size() <= MAX_MARKERS ? 1 : kept.size() / SPACED_MARKERS;
    for (int k = 0; k < kept.size() && !style.marker().isEmpty(); k++) {
      int i = kept.get(k);
      if (k % stride == (int) (phase * stride) || (!has(i - 1) && !has(i + 1))) {
        String value = TextMetrics.rounded(ys[i]) + " at " + TextMetrics.rounded(xs[i]);
        svg.titled(
            name.isEmpty() ? value : name + ": " + value,
            () -> style.mark(svg, x.at(xs[i]), y.at(ys[i])));
      }
    }
  }

  /** Of the points in each pixel column keeps the first, last, lowest and highest. */
  private List<Integer> thinned(Axis x) {
    TreeSet<Integer> kept = new TreeSet<>();
    int next = 0;
    while (next < xs.length) {
      int first = next++;
      if (!has(first)) {
        continue;
      }
      int lowest = first;
      int highest = first;
      for (; has(next) && (int) x.at(xs[next]) == (int) x.at(xs[first]); next++) {
        lowest = ys[next] < ys[lowest] ? next : lowest;
        highest = ys[next] > ys[highest] ? next : highest;
      }
      kept.addAll(List.of(first, lowest, highest, next - 1));
    }
    return new ArrayList<>(kept);
  }
}
