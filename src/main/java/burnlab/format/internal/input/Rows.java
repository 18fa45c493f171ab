package burnlab.format.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.format.FormatException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Lines split into fields, with a fast path for numbers since most large files are all numbers. */
public final class Rows {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char SPACES = ' ';

  private static final int MAX_FIELDS = Lines.LONGEST / 8;

  private final Lines lines;
  private final Source source;
  private final char separator;
  private int count;
  private long line;
  // Offsets from the start of the line, which moves when a quoted field continues on the next.
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private long[] naturals = new long[8];
  private boolean[] quoted = new boolean[8];

  public Rows(InputStream in, Source source, char separator) {
    this.lines = new Lines(in, source);
    this.source = source;
    this.separator = separator;
  }

  /** Moves to the next row, which has no fields if it is empty. */
  public boolean next() throws IOException {
    if (!lines.next()) {
      return false;
    }
    line = lines.number();
    count = 0;
    if (separator == SPACES) {
      splitAtSpaces();
    } else {
      splitAtSeparator();
    }
    return true;
  }

  /** Moves to the next row that is neither empty nor a comment. */
  public boolean nextData() throws IOException {
    while (next()) {
      if (count > 0 && !isComment()) {
        return true;
      }
    }
    return false;
  }

  public boolean isComment() {
    if (count == 0 || quoted[0] || starts[0] == ends[0]) {
      return false;
    }
    int at = lines.start() + starts[0];
    byte first = lines.bytes()[at];
    return first == '#'
        || first == '%'
        || (first == '`' && text(0).startsWith("```"))
        || (first == '/' && ends[0] - starts[0] > 1 && lines.bytes()[at + 1] == '/');
  }

  private void splitAtSpaces() throws FormatException {
    byte[] bytes = lines.bytes();
    int base = lines.start();
    int end = lines.end();
    for (int at = skipBlanks(base); at < end; at = skipBlanks(at)) {
      int from = at;
      long value = 0;
      for (int digit; at < end && (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
        value = 10 * value + digit;
      }
      if (at == end || blankWidth(at) > 0) {
        add(from - base, at - base, isCanonical(from, at) ? value : -1, false);
        continue;
      }
      int close = bytes[from] == '"' ? closingQuote(from + 1) : -1;
      if (close >= 0 && (close + 1 == end || blankWidth(close + 1) > 0)) {
        add(from + 1 - base, close - base, naturalBetween(from + 1, close), true);
        at = close + 1;
        continue;
      }
      at = bytes[from] == '(' ? endOfTuple(from) : at;
      while (at < end && blankWidth(at) == 0) {
        at++;
      }
      boolean marked =
          bytes[from] == '#'
              || bytes[from] == '%'
              || (at - from == 2 && bytes[from] == '/' && bytes[from + 1] == '/');
      // Where a vertex is due, "#2" is a label; a mark on its own begins a comment anywhere.
      if (marked && count > 0 && (count > 1 || at - from == 1)) {
        return;
      }
      add(from - base, at - base, -1, false);
    }
  }

  /** networkx names the vertices of a grid (0, 1), with a space inside. */
  private int endOfTuple(int from) {
    int depth = 0;
    for (int at = from; at < Math.min(lines.end(), from + 100); at++) {
      depth += lines.bytes()[at] == '(' ? 1 : lines.bytes()[at] == ')' ? -1 : 0;
      if (depth == 0) {
        return at;
      }
    }
    return from;
  }

  private void splitAtSeparator() throws IOException {
    for (int offset = 0; lines.start() + offset <= lines.end(); offset++) {
      int from = skipBlanks(lines.start() + offset);
      boolean opens = from < lines.end() && lines.bytes()[from] == '"' && !isComment();
      offset = opens ? addQuoted(from + 1 - lines.start()) : addPlain(from);
    }
    while (count > 0 && isEmpty(count - 1)) {
      count--;
    }
  }

  private int addPlain(int from) throws FormatException {
    byte[] bytes = lines.bytes();
    int stop = from;
    while (stop < lines.end() && bytes[stop] != separator) {
      stop++;
    }
    int to = stop;
    while (to > from && (blankWidth(to - 1) == 1 || (to - 2 >= from && blankWidth(to - 2) == 2))) {
      to -= blankWidth(to - 1) == 1 ? 1 : 2;
    }
    add(from - lines.start(), to - lines.start(), naturalBetween(from, to), false);
    return stop - lines.start();
  }

  private int addQuoted(int offset) throws IOException {
    int close = closingQuote(lines.start() + offset);
    while (close < 0) {
      int searched = lines.end() - lines.start();
      if (!lines.extend()) {
        throw source.error(line, "A quotation mark is never closed.");
      }
      close = closingQuote(lines.start() + searched);
    }
    int stop = skipBlanks(close + 1);
    if (stop < lines.end() && lines.bytes()[stop] != separator) {
      if (lines.number() > line) {
        throw source.error(line, "A quotation mark is not closed at the end of its field.");
      }
      return addPlain(lines.start() + offset - 1);
    }
    add(offset, close - lines.start(), naturalBetween(lines.start() + offset, close), true);
    return stop - lines.start();
  }

  private int closingQuote(int from) {
    byte[] bytes = lines.bytes();
    for (int at = from; at < lines.end(); at++) {
      if (bytes[at] == '"' && (++at == lines.end() || bytes[at] != '"')) {
        return at - 1;
      }
    }
    return -1;
  }

  private int skipBlanks(int from) {
    int at = from;
    for (int width; at < lines.end() && (width = blankWidth(at)) > 0; ) {
      at += width;
    }
    return at;
  }

  /** 1 for a space or control character, 2 for a no-break space, else 0. */
  private int blankWidth(int at) {
    byte b = lines.bytes()[at];
    if (b >= 0) {
      return b <= ' ' && (separator == SPACES || b != separator) ? 1 : 0;
    }
    return b == (byte) 0xc2 && at + 1 < lines.end() && lines.bytes()[at + 1] == (byte) 0xa0 ? 2 : 0;
  }

  private boolean isCanonical(int from, int to) {
    return to > from && to - from <= 18 && (to - from == 1 || lines.bytes()[from] != '0');
  }

  private long naturalBetween(int from, int to) {
    byte[] bytes = lines.bytes();
    long value = 0;
    for (int at = from; at < to; at++) {
      int digit = bytes[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return isCanonical(from, to) ? value : -1;
  }

  private void add(int from, int to, long natural, boolean inQuotes) throws FormatException {
    if (count == starts.length) {
      if (count > MAX_FIELDS) {
        throw error("The line has more than " + MAX_FIELDS + " fields.");
      }
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      naturals = Arrays.copyOf(naturals, 2 * count);
      quoted = Arrays.copyOf(quoted, 2 * count);
    }
    starts[count] = from;
    ends[count] = to;
    naturals[count] = natural;
    quoted[count++] = inQuotes;
  }

  public int count() {
    return count;
  }

  public long line() {
    return line;
  }

  public boolean isEmpty(int field) {
    return field >= count || starts[field] == ends[field];
  }

  /** The field as {@link Numbers#natural} reads it. */
  public long natural(int field) {
    return field < count ? naturals[field] : -1;
  }

  /** A count or a vertex's number, however it is spelled. */
  public long whole(int field, String what) throws FormatException {
    if (natural(field) >= 0) {
      return naturals[field];
    }
    BigDecimal value = Numbers.parse(text(field));
    if (value == null || value.signum() < 0 || value.stripTrailingZeros().scale() > 0) {
      throw error(
          "Expected "
              + what
              + ", but found "
              + (isEmpty(field) ? "the end of the line" : Messages.quote(text(field)))
              + ".");
    }
    return value.min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue();
  }

  /** The digits of a short field of the form 12.345, else -1. See {@link #decimals}. */
  public long unscaled(int field) {
    if (isEmpty(field) || ends[field] - starts[field] > 18) {
      return -1;
    }
    long value = 0;
    int points = 0;
    for (int at = lines.start() + starts[field]; at < lines.start() + ends[field]; at++) {
      int digit = lines.bytes()[at] - '0';
      if (digit >= 0 && digit <= 9) {
        value = 10 * value + digit;
      } else if (digit != '.' - '0' || ++points > 1) {
        return -1;
      }
    }
    return points == ends[field] - starts[field] ? -1 : value;
  }

  public int decimals(int field) {
    for (int at = starts[field]; at < ends[field]; at++) {
      if (lines.bytes()[lines.start() + at] == '.') {
        return ends[field] - at - 1;
      }
    }
    return 0;
  }

  /** The field without its quotes; empty if the row has no such field. */
  public String text(int field) {
    if (field >= count) {
      return "";
    }
    String text =
        new String(
            lines.bytes(), lines.start() + starts[field], ends[field] - starts[field], UTF_8);
    return quoted[field] ? text.replace("\"\"", "\"") : text;
  }

  /** The field as a label: without invisible characters around it, and accents composed. */
  public String label(int field) {
    String text = text(field);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0xa0) {
        String visible =
            text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace("\ufeff", "")
                .replace("\u200b", "");
        return Normalizer.normalize(visible, Normalizer.Form.NFC).strip();
      }
    }
    return text.strip();
  }

  public List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  public String wholeLine() {
    return lines.text();
  }

  public FormatException error(String cause) {
    return source.error(line, cause);
  }
}
