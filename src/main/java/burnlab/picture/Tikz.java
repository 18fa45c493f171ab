package burnlab.picture;

import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.picture.layout.Placement;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A small graph's fire as a LaTeX document, whose one tikzpicture can be copied into a paper. */
public final class Tikz {
  // TeX's memory holds a few times this, but the figure would no longer be one to edit.
  private static final int MAX_VERTICES = 500;
  private static final int MAX_EDGES = 3000;

  /** Beyond this, labels would cover each other. */
  private static final int MAX_LABELLED = 60;

  private static final int MAX_LABEL_CHARS = 24;
  private static final int MAX_NAMED_SOURCES = 30;

  /** Fits the text width of the article class. */
  private static final double MAX_CENTIMETRES = 11;

  /** The player's colours, as in fire-scene.js. */
  private static final int[][] RAMP = {
    {106, 74, 204}, {170, 64, 182}, {220, 82, 126}, {243, 122, 62}, {250, 190, 44}
  };

  /** Decomposed characters that LaTeX's default fonts have: ASCII, and most accented letters. */
  private static final Pattern TYPESET =
      Pattern.compile("[ -~ßæÆøØœŒłŁ]|[A-Za-z][\\u0300-\\u0327]");

  private final StringBuilder tex = new StringBuilder();

  private Tikz() {}

  public static boolean suits(Graph graph) {
    return graph.vertexCount() <= MAX_VERTICES && graph.edgeCount() <= MAX_EDGES;
  }

  /** The document. Labels go through {@code escape}, which keeps them plain text in LaTeX. */
  public static String of(
      Graph graph,
      Coordinates layout,
      int[] schedule,
      IntUnaryOperator burnStep,
      UnaryOperator<String> escape) {
    int n = graph.vertexCount();
    Projection at =
        Projection.of(Placement.of(layout), Math.min(MAX_CENTIMETRES, 2.5 * Math.sqrt(n)));
    Tikz out = new Tikz();
    out.begin(Math.max(3, Math.min(8, 50 / Math.sqrt(n))), schedule.length);
    for (int v = 0; v < n; v++) {
      out.line(
          "  \\node[vertex, fill=step%d%s] (v%d) at (%.3f, %.3f) {};",
          burnStep.applyAsInt(v),
          n <= MAX_LABELLED
              ? ", label={[vertex label]below right:{"
                  + escape.apply(printable(graph.label(v)))
                  + "}}"
              : "",
          v,
          at.x(v),
          at.height() - at.y(v));
    }
    out.line("  \\begin{scope}[on background layer]");
    for (int v = 0; v < n; v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (v < graph.target(arc)) {
          out.line("    \\draw[link] (v%d) -- (v%d);", v, graph.target(arc));
        }
      }
    }
    out.line("  \\end{scope}");
    for (int i = 0; i < schedule.length; i++) {
      String name = i < MAX_NAMED_SOURCES ? ", label={[badge]above:step " + (i + 1) + "}" : "";
      out.line("  \\node[source%s] at (v%d) {};", name, schedule[i]);
    }
    out.end(schedule.length);
    return out.tex.toString();
  }

  /** pdflatex stops at a character that its fonts lack, so those are spelt out. */
  private static String printable(String label) {
    StringBuilder text = new StringBuilder();
    label
        .codePoints()
        .limit(MAX_LABEL_CHARS)
        .map(each -> Character.isWhitespace(each) ? ' ' : each)
        .mapToObj(Character::toString)
        .map(
            each ->
                typesets(each) ? each : String.format(Locale.ROOT, "<U+%04X>", each.codePointAt(0)))
        .forEach(text::append);
    return text + (label.codePoints().count() > MAX_LABEL_CHARS ? "..." : "");
  }

  private static boolean typesets(String character) {
    return character.charAt(0) <= 'ž'
        && TYPESET.matcher(Normalizer.normalize(character, Normalizer.Form.NFD)).matches();
  }

  private void begin(double vertexPoints, int steps) {
    line("\\documentclass{article}");
    line("\\usepackage{tikz}");
    line("\\usetikzlibrary{backgrounds}");
    line("\\pagestyle{empty}");
    line("\\begin{document}");
    line("\\noindent");
    line("\\begin{tikzpicture}[");
    line("    vertex/.style={circle, inner sep=0, minimum size=%.1fpt},", vertexPoints);
    line("    source/.style={vertex, draw=black, thick},");
    line("    link/.style={draw=black!30},");
    line("    vertex label/.style={font=\\scriptsize, inner sep=1.5pt},");
    line("    badge/.style={font=\\tiny\\sffamily, fill=black, text=white, inner sep=1.5pt,");
    line("      rectangle, rounded corners=1pt, outer sep=1pt}]");
    for (int step = 1; step <= steps; step++) {
      double along = (steps > 1 ? (step - 1.0) / (steps - 1) : 0.75) * (RAMP.length - 1);
      int low = Math.min(RAMP.length - 2, (int) along);
      long[] rgb = new long[3];
      for (int i = 0; i < rgb.length; i++) {
        rgb[i] = Math.round(RAMP[low][i] + (RAMP[low + 1][i] - RAMP[low][i]) * (along - low));
      }
      line("  \\definecolor{step%d}{RGB}{%d,%d,%d}", step, rgb[0], rgb[1], rgb[2]);
    }
  }

  private void end(int steps) {
    line("  \\begin{scope}[shift={(2.2, -1.1)}, font=\\scriptsize]");
    line("    \\node[left] at (0, 0.1) {Burns at step 1};");
    line("    \\foreach \\step in {1, ..., %d}", steps);
    line(
        "      \\fill[step\\step] ({(\\step - 1) * 3 / %d}, 0) rectangle ({\\step * 3 / %d}, 0.2);",
        steps, steps);
    line("    \\node[right] at (3, 0.1) {%d};", steps);
    line("  \\end{scope}");
    line("\\end{tikzpicture}");
    line("\\end{document}");
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the dependencies.
  private void line(String format, Object... values) {
    tex.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
