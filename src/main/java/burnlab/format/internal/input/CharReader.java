package burnlab.format.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.function.IntPredicate;

/** Text character by character, with its line number, for formats that ignore line breaks. */
public final class CharReader {
  private static final int LONGEST_TOKEN = 1 << 24;

  private final Reader reader;
  private final Source source;
  private final char[] buffer = new char[8192];
  private int position;
  private int size;
  private long line = 1;

  public CharReader(InputStream utf8, Source source) {
    this.reader = new InputStreamReader(utf8, UTF_8);
    this.source = source;
  }

  /** The character this far ahead, or -1 past the end. */
  public int peek(int ahead) throws IOException {
    while (position + ahead >= size) {
      System.arraycopy(buffer, position, buffer, 0, size - position);
      size -= position;
      position = 0;
      int count = reader.read(buffer, size, buffer.length - size);
      if (count < 0) {
        return -1;
      }
      size += count;
    }
    return buffer[position + ahead];
  }

  public int next() throws IOException {
    int c = peek(0);
    position += c < 0 ? 0 : 1;
    line += c == '\n' || (c == '\r' && peek(0) != '\n') ? 1 : 0;
    return c;
  }

  /** Moves the next character into a token, which the file must not end in. */
  public void take(StringBuilder token, long tokenLine) throws IOException {
    if (peek(0) < 0 || token.length() > LONGEST_TOKEN) {
      throw source.error(
          tokenLine,
          peek(0) < 0
              ? "A string is never closed: the file may be truncated."
              : "A word or string is longer than the limit of " + LONGEST_TOKEN + " characters.");
    }
    token.append((char) next());
  }

  public String takeWhile(IntPredicate belongs) throws IOException {
    StringBuilder token = new StringBuilder();
    while (peek(0) >= 0 && belongs.test(peek(0))) {
      take(token, line);
    }
    return token.toString();
  }

  /** Skips white space, and comments from # or // to the end of the line or in C's style. */
  public void skipBlanks() throws IOException {
    for (int c; (c = peek(0)) >= 0; ) {
      if (isBlank(c)) {
        next();
      } else if (c == '#' || (c == '/' && peek(1) == '/') || (c == '`' && peek(1) == '`')) {
        while (peek(0) >= 0 && peek(0) != '\n' && peek(0) != '\r') {
          next();
        }
      } else if (c == '/' && peek(1) == '*') {
        skipBlockComment();
      } else {
        return;
      }
    }
  }

  private void skipBlockComment() throws IOException {
    long start = line;
    position += 2;
    while (peek(0) != '*' || peek(1) != '/') {
      if (next() < 0) {
        throw source.error(start, "A comment is never closed.");
      }
    }
    position += 2;
  }

  public static boolean isBlank(int c) {
    return c <= ' ' || c == 0xa0 || c == 0xfeff;
  }

  public long line() {
    return line;
  }
}
