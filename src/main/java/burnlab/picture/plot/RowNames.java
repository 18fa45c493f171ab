package burnlab.picture.plot;

import java.util.Collection;
import java.util.List;

/** The column of names at the left of a plot with one row for each. */
final class RowNames {
  private static final double MAX_WIDTH = 160;
  private static final int MAX_LINES = 3;

  private final double width;

  RowNames(Collection<String> names) {
    width = Math.min(MAX_WIDTH, names.stream().mapToDouble(TextMetrics::width).max().orElse(0));
  }

  /** Where the plot itself can begin. */
  double right() {
    return width + 12;
  }

  double height(String name) {
    return TextMetrics.wrap(name, width, MAX_LINES).size() * TextMetrics.LINE + 10;
  }

  void draw(Svg svg, String name, double middle) {
    List<String> lines = TextMetrics.wrap(name, width, MAX_LINES);
    svg.titled(
        name,
        () -> {
          for (int i = 0; i < lines.size(); i++) {
            double y = middle + (i - (lines.size() - 1) / 2.0) * TextMetrics.LINE;
            svg.text(width + 2, y, "end", Svg.Colour.TEXT, lines.get(i));
          }
        });
  }
}
