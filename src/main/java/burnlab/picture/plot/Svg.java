package burnlab.picture.plot;

import java.math.BigDecimal;

/**
 * Writes a plot's SVG. Each shape has a class, for plot.css inside a page, and presentation
 * attributes, for a file on its own.
 */
final class Svg {
  static final int WIDTH = 480;

  /** A colour, and the name by which plot.css replaces it; empty if it suits both themes. */
  record Colour(String name, String hex) {
    static final Colour TEXT = new Colour("text", "#221d1a");
    static final Colour MUTED = new Colour("muted", "#6b625b");
    static final Colour GRID = new Colour("grid", "#e6e1db");

    String fill() {
      return classes("fill") + " fill=\"" + hex + "\"";
    }

    String stroke(double width) {
      return classes("stroke")
          + (" fill=\"none\" stroke=\"" + hex + "\" stroke-width=\"" + number(width) + "\"");
    }

    private String classes(String paint) {
      return name.isEmpty() ? "" : " class=\"plot-" + paint + " plot-" + name + "\"";
    }
  }

  private final StringBuilder body = new StringBuilder();

  void path(CharSequence data, String paint) {
    if (!data.isEmpty()) {
      body.append("<path d=\"").append(data).append('"').append(paint).append("/>\n");
    }
  }

  void line(double x1, double y1, double x2, double y2, String paint) {
    path("M" + point(x1, y1) + "L" + point(x2, y2), paint);
  }

  /** Text whose vertical middle is at {@code y}; the anchor is start, middle or end. */
  void text(double x, double y, String anchor, Colour colour, String text) {
    body.append(
        "<text x=\"%s\" y=\"%s\" dy=\".35em\" text-anchor=\"%s\"%s>%s</text>\n"
            .formatted(number(x), number(y), anchor, colour.fill(), escape(text)));
  }

  /** Groups what {@code content} draws under a tooltip. */
  void titled(String tooltip, Runnable content) {
    body.append("<g><title>").append(escape(tooltip)).append("</title>");
    content.run();
    body.append("</g>\n");
  }

  String finish(String title, String description, double height) {
    String tall = number(Math.ceil(height));
    return """
        <svg xmlns="http://www.w3.org/2000/svg" class="plot" role="img" viewBox="0 0 %s %s" \
        width="%s" height="%s" font-family="Helvetica, Arial, sans-serif" font-size="12" \
        stroke-linejoin="round">
        <title>%s</title><desc>%s</desc>
        <rect class="plot-ground" width="100%%" height="100%%" fill="#fff"/>
        %s</svg>
        """
        .formatted(WIDTH, tall, WIDTH, tall, escape(title), escape(description), body);
  }

  static String box(double x, double y, double width, double height) {
    return "M" + point(x, y) + "h" + number(width) + "v" + number(height) + "H" + number(x) + "z";
  }

  static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                default -> escaped.appendCodePoint(allowedInXml(c) ? c : ' ');
              }
            });
    return escaped.toString();
  }

  private static boolean allowedInXml(int c) {
    return (c >= 0x20 && c < 0xd800) || (c >= 0xe000 && c < 0xfffe) || c >= 0x10000;
  }
}
