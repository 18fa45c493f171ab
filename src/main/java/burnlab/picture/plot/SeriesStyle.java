package burnlab.picture.plot;

import java.util.HexFormat;
import java.util.List;

/** How one series looks. Marker and dashes differ too, so that colour is never the only sign. */
record SeriesStyle(Svg.Colour colour, String dashes, String marker) {
  /** Okabe and Ito's palette, less the yellow, which is too faint on white. */
  private static final List<String> COLOURS =
      List.of("#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#221d1a");

  private static final List<String> DASHES = List.of("", "7 3", "2 2.5", "9 3 2 3", "4 4");

  /** Paths relative to the point: circle, square, triangle, diamond, wedge and cross. */
  private static final List<String> MARKERS =
      List.of(
          "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0z",
          "m-3-3h6v6h-6z",
          "m0-4.3l4.1 7.3h-8.2z",
          "m0-4.3l4.3 4.3-4.3 4.3-4.3-4.3z",
          "m0 4.3l4.1-7.3h-8.2z",
          "m-1.3-4h2.6v2.7h2.7v2.6h-2.7v2.7h-2.6v-2.7h-2.7v-2.6h2.7z");

  static final SeriesStyle REFERENCE = new SeriesStyle(Svg.Colour.MUTED, "5 4", "");

  /** Successive multiples of this turn of the hue stay as far apart as any can. */
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  static SeriesStyle of(int series) {
    return new SeriesStyle(
        series < COLOURS.size()
            ? new Svg.Colour("series-" + series, COLOURS.get(series))
            : new Svg.Colour("", beyondPalette(series - COLOURS.size())),
        DASHES.get(series % DASHES.size()),
        MARKERS.get(series % MARKERS.size()));
  }

  /** Hues from violet on, at two middle levels of lightness that read on white and on black. */
  private static String beyondPalette(int index) {
    double hue = Math.toRadians(275) + index * GOLDEN_ANGLE;
    StringBuilder hex = new StringBuilder("#");
    for (int channel = 0; channel < 3; channel++) {
      double wave = StrictMath.cos(hue - channel * 2 * Math.PI / 3);
      hex.append(HexFormat.of().toHexDigits((byte) ((index % 2 == 0 ? 135 : 105) + 85 * wave)));
    }
    return hex.toString();
  }

  /** A hollow ring, square or diamond that singles out a point. */
  static SeriesStyle outline(int kind) {
    List<String> shapes =
        List.of("m-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0z", "m-6-6h12v12h-12z", "m0-8l8 8-8 8-8-8z");
    return new SeriesStyle(Svg.Colour.TEXT, "", shapes.get(kind % shapes.size()));
  }

  String stroke() {
    String paint = colour.stroke(marker.isEmpty() ? 1.1 : 1.8);
    return dashes.isEmpty() ? paint : paint + " stroke-dasharray=\"" + dashes + "\"";
  }

  void mark(Svg svg, double x, double y) {
    if (!marker.isEmpty()) {
      svg.path(
          "M" + Svg.point(x, y) + marker,
          colour.equals(Svg.Colour.TEXT) ? colour.stroke(1.2) : colour.fill());
    }
  }
}
