package burnlab.lab.text;

/** Keeps users' text plain in LaTeX and BibTeX. */
public final class Latex {
  private Latex() {}

  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char each = text.charAt(i);
      switch (each) {
        case '#', '$', '%', '&', '_' -> escaped.append('\\').append(each);
        // BibTeX counts braces even behind a backslash.
        case '{' -> escaped.append("\\textbraceleft{}");
        case '}' -> escaped.append("\\textbraceright{}");
        case '\\' -> escaped.append("\\textbackslash{}");
        case '^' -> escaped.append("\\textasciicircum{}");
        case '~' -> escaped.append("\\textasciitilde{}");
        case '<' -> escaped.append("\\textless{}");
        case '>' -> escaped.append("\\textgreater{}");
        case '|' -> escaped.append("\\textbar{}");
        case '[', ']' -> escaped.append('{').append(each).append('}');
        case '×' -> escaped.append("$\\times$");
        default -> escaped.append(each);
      }
    }
    return escaped.toString();
  }
}
