package burnlab.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps users' text plain in LaTeX and BibTeX. */
public final class Latex {
  /** What pdflatex does not take as it is, or sets wrongly, with no packages loaded. */
  private static final Map<Character, String> COMMANDS = commands();

  /** Unicode's combining accents, and the commands for them in the same order. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdc";

  /** Letters that pdflatex knows although they are no plain letter with an accent. */
  private static final String KNOWN_LETTERS = "ßæÆøØœŒłŁı’‘“”…";

  private static final Pattern LETTER_WITH_ACCENTS = Pattern.compile("(?s)(.)(\\p{M}*)");

  private Latex() {}

  private static Map<Character, String> commands() {
    Map<Character, String> commands = new HashMap<>();
    String symbols = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ≤≥≈×÷·±→∞⌈⌉⌊⌋√†";
    String[] names =
        """
        alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma \
        tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega leq \
        geq approx times div cdot pm to infty lceil rceil lfloor rfloor surd dagger\
        """
            .split(" ", -1);
    for (int i = 0; i < symbols.length(); i++) {
      commands.put(symbols.charAt(i), "$\\" + names[i] + "$");
    }
    for (int digit = 0; digit < 10; digit++) {
      commands.put("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit), "$^" + digit + "$");
      commands.put((char) ('₀' + digit), "$_" + digit + "$");
    }
    commands.putAll(Map.of('–', "--", '—', "---", '−', "$-$", '\u00a0', "~", '*', "{*}"));
    return commands;
  }

  /** Also compiles whatever the text holds: a letter that pdflatex lacks becomes "[U+4E2D]". */
  public static String forPdflatex(String text) {
    StringBuilder tex = new StringBuilder();
    Matcher letters = LETTER_WITH_ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD));
    while (letters.find()) {
      String letter = letter(letters.group(1));
      for (int accent : letters.group(2).chars().toArray()) {
        int known = ACCENTS.indexOf(accent);
        if (letter.equals("=") && accent == '\u0338') {
          letter = "$\\neq$";
        } else if (letter.startsWith("$") && accent == '\u0304') {
          letter = "$\\bar" + letter.substring(1);
        } else if (known >= 0 && letters.group(1).matches("[A-Za-z]")) {
          letter = "\\" + ACCENT_COMMANDS.charAt(known) + "{" + letter + "}";
        }
      }
      // Two hyphens would join into a dash.
      tex.append(letter.equals("-") && text.contains("--") ? "-{}" : letter);
    }
    return tex.toString();
  }

  private static String letter(String letter) {
    int code = letter.codePointAt(0);
    String plain =
        (code >= ' ' && code <= '~') || KNOWN_LETTERS.contains(letter)
            ? letter
            : String.format(Locale.ROOT, "[U+%04X]", code);
    return COMMANDS.getOrDefault(letter.charAt(0), escape(plain));
  }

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
