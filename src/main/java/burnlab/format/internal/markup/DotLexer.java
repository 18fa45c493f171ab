package burnlab.format.internal.markup;

import burnlab.format.FormatException;
import burnlab.format.internal.input.CharReader;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Source;
import java.io.IOException;
import java.io.InputStream;

/** The tokens of the DOT language, with one of look-ahead. */
final class DotLexer {
  private enum Kind {
    WORD,
    STRING,
    SYMBOL,
    END
  }

  private final CharReader chars;
  private final Source source;
  private Kind kind = Kind.END;
  private String text = "";
  private long line;

  DotLexer(InputStream in, Source source) throws IOException {
    this.chars = new CharReader(in, source);
    this.source = source;
    advance();
  }

  long line() {
    return line;
  }

  boolean atEnd() {
    return kind == Kind.END;
  }

  boolean atId() {
    return kind == Kind.WORD || kind == Kind.STRING;
  }

  /** Whether this symbol or keyword comes next. */
  boolean at(String token) {
    return kind != Kind.STRING && text.equalsIgnoreCase(token);
  }

  boolean skip(String token) throws IOException {
    boolean present = at(token);
    if (present) {
      advance();
    }
    return present;
  }

  void expect(String token) throws IOException {
    if (!skip(token)) {
      throw unexpected(token);
    }
  }

  String id() throws IOException {
    if (!atId()) {
      throw unexpected("a name");
    }
    StringBuilder id = new StringBuilder(text);
    advance();
    while (skip("+")) {
      if (kind != Kind.STRING) {
        throw unexpected("a string");
      }
      id.append(text);
      advance();
    }
    return id.toString();
  }

  FormatException unexpected(String expected) {
    return source.error(
        line,
        "Expected "
            + expected
            + (atEnd()
                ? ", but the file ends: it may be truncated."
                : ", but found " + Messages.quote(text) + "."));
  }

  private void advance() throws IOException {
    chars.skipBlanks();
    line = chars.line();
    int c = chars.peek(0);
    if (c < 0) {
      set(Kind.END, "");
    } else if (c == '"') {
      set(Kind.STRING, quoted());
    } else if (c == '<') {
      set(Kind.STRING, html());
    } else if (c == '-' && (chars.peek(1) == '-' || chars.peek(1) == '>')) {
      set(Kind.SYMBOL, Character.toString(chars.next()) + Character.toString(chars.next()));
    } else if (isWordPart(c)
        || (c == '-' && (Character.isDigit(chars.peek(1)) || chars.peek(1) == '.'))) {
      String word = Character.toString(chars.next()) + chars.takeWhile(DotLexer::isWordPart);
      // Python writes small lengths as 1e-05, unquoted.
      boolean exponent =
          (chars.peek(0) == '-' || chars.peek(0) == '+')
              && Character.isDigit(chars.peek(1))
              && word.matches("-?[\\d.]+[eE]");
      set(
          Kind.WORD,
          exponent
              ? word + Character.toString(chars.next()) + chars.takeWhile(Character::isDigit)
              : word);
      if (chars.peek(0) == '-' && Character.isDigit(chars.peek(1))) {
        throw source.error(line, "A name with a hyphen must be in quotes.");
      }
    } else {
      set(Kind.SYMBOL, Character.toString(chars.next()));
    }
  }

  private void set(Kind tokenKind, String tokenText) {
    kind = tokenKind;
    text = tokenText;
  }

  private static boolean isWordPart(int c) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || c == '.'
        || (c >= 0x80 && !CharReader.isBlank(c));
  }

  private String quoted() throws IOException {
    StringBuilder string = new StringBuilder();
    chars.next();
    while (chars.peek(0) != '"') {
      int escaped = chars.peek(0) == '\\' ? chars.peek(1) : 0;
      if (escaped == '\n' || escaped == '\r') {
        chars.next();
        if (chars.next() == '\r' && chars.peek(0) == '\n') {
          chars.next();
        }
        continue;
      } else if (escaped == '"') {
        chars.next();
      } else if (escaped == '\\') {
        chars.take(string, line);
      }
      chars.take(string, line);
    }
    chars.next();
    return string.toString();
  }

  private String html() throws IOException {
    StringBuilder string = new StringBuilder();
    int depth = 0;
    do {
      depth += chars.peek(0) == '<' ? 1 : chars.peek(0) == '>' ? -1 : 0;
      chars.take(string, line);
    } while (depth > 0);
    return string.substring(1, string.length() - 1);
  }
}
