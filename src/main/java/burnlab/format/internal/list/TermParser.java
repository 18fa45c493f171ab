package burnlab.format.internal.list;

import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.CharReader;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Parses brackets, calls, entries and links into {@link Term}s. */
final class TermParser {
  private static final List<String> LINKS =
      List.of(
          "<->",
          "->",
          "--",
          "-",
          "\u2194",
          "\u2192",
          "\\[UndirectedEdge]",
          "\\[DirectedEdge]",
          "\uf3d4",
          "\uf3d5");
  private static final List<Term.Kind> BRACKETS =
      List.of(Term.Kind.ROUND, Term.Kind.SQUARE, Term.Kind.CURLY);
  private static final Pattern NUMBER_TYPE =
      Pattern.compile("((np|numpy)\\.(u?int|float|str)\\w*|Decimal|Integer)");
  private static final Pattern WHOLE = Pattern.compile("\\d+\\.0*");
  private static final long MAX_TERMS = Runtime.getRuntime().maxMemory() / 128;

  /** A last item with fewer atoms than this may have been cut, and tells nothing. */
  private static final int FEW_ATOMS = 30;

  private final CharReader chars;
  private final Source source;
  private final boolean mayBeCut;

  private long terms;

  /** A text that {@code mayBeCut} ends all open brackets. */
  TermParser(InputStream in, Source source, boolean mayBeCut) {
    this.chars = new CharReader(in, source);
    this.source = source;
    this.mayBeCut = mayBeCut;
  }

  List<Term> all() throws IOException {
    return items(-1, 0);
  }

  private List<Term> items(int closer, int depth) throws IOException {
    List<Term> items = new ArrayList<>();
    for (skipSeparators(); chars.peek(0) != closer; skipSeparators()) {
      if (chars.peek(0) >= 0) {
        items.add(item(depth));
      } else if (!mayBeCut) {
        throw source.error(chars.line(), "A bracket is never closed: the file may be truncated.");
      } else {
        boolean cut =
            !items.isEmpty()
                && items.get(items.size() - 1).atoms() < FEW_ATOMS
                && (items.size() > 1 || items.get(0).isVertex());
        return items.subList(0, items.size() - (cut ? 1 : 0));
      }
    }
    chars.next();
    return List.copyOf(items);
  }

  private Term item(int depth) throws IOException {
    source.checkDepth(depth, chars.line());
    if (++terms > MAX_TERMS) {
      throw GraphDraft.outOfHeap(source, chars.line());
    }
    long line = chars.line();
    Term left = term(depth);
    chars.skipBlanks();
    if (",)]}".indexOf(chars.peek(0)) >= 0) {
      return left;
    } else if (skip(":") || skip("=")) {
      chars.skipBlanks();
      return new Term(Term.Kind.ENTRY, "", List.of(left, item(depth + 1)), line);
    }
    for (String link : LINKS) {
      if (chars.line() == line && skip(link)) {
        chars.skipBlanks();
        return new Term(Term.Kind.LINK, "", List.of(left, term(depth)), line);
      }
    }
    return left;
  }

  private Term term(int depth) throws IOException {
    int first = chars.peek(0);
    if (first == '"' || first == '\'') {
      return atom(string());
    }
    if (first == '<' && skip("<class ")) {
      chars.takeWhile(c -> c != '>');
      chars.next();
      return atom("None");
    }
    long line = chars.line();
    boolean negative = skip("-");
    String digits = chars.takeWhile(c -> Character.isLetterOrDigit(c) || c == '_' || c == '.');
    String word = negative ? "-" + digits : digits;
    if ((chars.peek(0) == '-' || chars.peek(0) == '+') && word.matches("-?[\\d.]+[eE]")) {
      word += Character.toString(chars.next()) + chars.takeWhile(Character::isDigit);
    }
    int bracket = "([{".indexOf(chars.peek(0));
    if (bracket >= 0) {
      chars.next();
      List<Term> items = items(")]}".charAt(bracket), depth + 1);
      return items.size() == 1 && NUMBER_TYPE.matcher(word).matches()
          ? items.get(0)
          : new Term(BRACKETS.get(bracket), word, items, line);
    }
    if (word.contains("...") && mayBeCut) {
      return atom("0");
    } else if (word.contains("...")) {
      throw source.error(
          line,
          "The program left out part of the list where it printed three dots. Print all of it.");
    }
    if (word.isEmpty() && !(mayBeCut && first < 0)) {
      throw source.error(
          line,
          "Expected a vertex, but "
              + (first < 0
                  ? "the file ends."
                  : "found " + Messages.quote(Character.toString(first)) + "."));
    }
    return atom(
        word.indexOf('.') > 0 && WHOLE.matcher(word).matches()
            ? word.substring(0, word.indexOf('.'))
            : word);
  }

  private Term atom(String text) {
    return new Term(Term.Kind.ATOM, text, List.of(), chars.line());
  }

  private String string() throws IOException {
    long line = chars.line();
    StringBuilder text = new StringBuilder();
    for (int quote = chars.next();
        chars.peek(0) != quote && !(mayBeCut && chars.peek(0) < 0);
        chars.take(text, line)) {
      if (chars.peek(0) == '\\' && chars.peek(1) >= 0) {
        chars.take(text, line);
      }
    }
    chars.next();
    try {
      return text.indexOf("\\") < 0
          ? text.toString()
          : StringEscapeUtils.unescapeJson(text.toString());
    } catch (IllegalArgumentException notAnEscape) {
      return text.toString();
    }
  }

  /** Prolog ends its facts with a full stop, and begins its comments with a percent sign. */
  private void skipSeparators() throws IOException {
    for (chars.skipBlanks();
        ",;%".indexOf(chars.peek(0)) >= 0
            || (chars.peek(0) == '.' && !Character.isDigit(chars.peek(1)) && chars.peek(1) != '.');
        chars.skipBlanks()) {
      if (chars.next() == '%') {
        chars.takeWhile(c -> c != '\n' && c != '\r');
      }
    }
  }

  private boolean skip(String token) throws IOException {
    for (int i = 0; i < token.length(); i++) {
      if (chars.peek(i) != token.charAt(i)) {
        return false;
      }
    }
    for (int i = 0; i < token.length(); i++) {
      chars.next();
    }
    return true;
  }
}
