package burnlab.picture.plot;

import java.util.List;

/** How one series looks. Marker and dashes differ too, so that colour is never the only sign. */
record Pen(Svg.Ink ink, String dashes, String marker) {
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

  static final Pen REFERENCE = new Pen(Svg.Ink.MUTED, "5 4", "");

  static Pen of(int series) {
    int colour = series % COLOURS.size();
    return new Pen(
        new Svg.Ink("series-" + colour, COLOURS.get(colour)),
        DASHES.get(series % DASHES.size()),
        MARKERS.get(series % MARKERS.size()));
  }

  /** A hollow ring, square or diamond that singles out a point. */
  static Pen outline(int kind) {
    List<String> shapes =
        List.of("m-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0z", "m-6-6h12v12h-12z", "m0-8l8 8-8 8-8-8z");
    return new Pen(Svg.Ink.TEXT, "", shapes.get(kind % shapes.size()));
  }

  String stroke() {
    String paint = ink.stroke(marker.isEmpty() ? 1.1 : 1.8);
    return dashes.isEmpty() ? paint : paint + " stroke-dasharray=\"" + dashes + "\"";
  }

  void mark(Svg svg, double x, double y) {
    if (!marker.isEmpty()) {
      svg.path(
          "M" + Svg.point(x, y) + marker, ink.equals(Svg.Ink.TEXT) ? ink.stroke(1.2) : ink.fill());
    }
  }
}
