package burnlab.picture.plot;

import java.util.ArrayList;
import java.util.List;

/** The key under a plot, in as many columns as its longest name allows. */
final class Legend {
  private static final double SAMPLE = 32;
  private static final double GAP = 10;

  private record Entry(String name, SeriesStyle style, boolean line) {}

  private final List<Entry> entries = new ArrayList<>();

  void add(String name, SeriesStyle style, boolean line) {
    if (!name.isEmpty()) {
      entries.add(new Entry(name, style, line));
    }
  }

  /** Draws the key from {@code top} down, and returns where it ends. */
  double draw(Svg svg, double top) {
    double longest =
        entries.stream().mapToDouble(entry -> TextMetrics.width(entry.name())).max().orElse(0);
    double cell = Math.min(Svg.WIDTH, SAMPLE + longest + GAP);
    int columns = (int) (Svg.WIDTH / cell);
    double left = (Svg.WIDTH - cell * Math.min(columns, entries.size())) / 2 + 2;
    double next = top + 10;
    double rowY = next;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      rowY = i % columns == 0 ? next : rowY;
      List<String> lines = TextMetrics.wrap(entry.name(), cell - SAMPLE - 2, 2);
      double x = left + (i % columns) * cell;
      double y = rowY;
      svg.titled(entry.name(), () -> drawEntry(svg, entry, lines, x, y));
      next = rowY + lines.size() * TextMetrics.LINE + 4;
    }
    return entries.isEmpty() ? top : next - 6;
  }

  private static void drawEntry(Svg svg, Entry entry, List<String> lines, double x, double y) {
    if (entry.line()) {
      svg.line(x, y, x + 26, y, entry.style().stroke());
    }
    entry.style().mark(svg, x + (entry.line() ? 13 : 19), y);
    for (int i = 0; i < lines.size(); i++) {
      svg.text(x + SAMPLE, y + i * TextMetrics.LINE, "start", Svg.Colour.TEXT, lines.get(i));
    }
  }
}
