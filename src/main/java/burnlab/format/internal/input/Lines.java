package burnlab.format.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** UTF-8 text line by line, without copying. A line ends at LF, CRLF or a bare CR. */
public final class Lines {
  public static final int LONGEST = (int) Math.min(1 << 29, Runtime.getRuntime().maxMemory() / 16);

  private final InputStream in;
  private final Source source;
  private byte[] buffer = new byte[1 << 16];
  private int filled;
  private int start;
  private int end;
  private int next;
  private long number;
  private boolean afterReturn;
  private boolean ended;

  public Lines(InputStream in, Source source) {
    this.in = in;
    this.source = source;
  }

  /** Moves to the next line, and waits for nothing beyond its end. */
  public boolean next() throws IOException {
    start = next;
    return advance(false);
  }

  /** Joins the next line to this one, for a quoted field with a line break in it. */
  boolean extend() throws IOException {
    return advance(true);
  }

  private boolean advance(boolean joining) throws IOException {
    if (afterReturn && (next < filled || fill()) && buffer[next] == '\n') {
      next++;
      start = joining ? start : next;
    }
    int firstByte = next - start;
    do {
      byte[] bytes = buffer;
      for (int at = next; at < filled; at++) {
        byte b = bytes[at];
        if (b <= '\r' && (b == '\n' || b == '\r')) {
          afterReturn = b == '\r';
          end = at;
          next = at + 1;
          number++;
          return true;
        }
      }
      next = filled;
    } while (fill());
    afterReturn = false;
    end = filled;
    if (end - start == firstByte) {
      return false;
    }
    number++;
    return true;
  }

  private boolean fill() throws IOException {
    if (ended) {
      return false;
    }
    if (start > 0) {
      System.arraycopy(buffer, start, buffer, 0, filled - start);
      filled -= start;
      next -= start;
      start = 0;
    } else if (filled == buffer.length) {
      if (filled >= LONGEST) {
        throw source.error(
            number + 1, "The line is longer than the limit of " + LONGEST + " bytes.");
      }
      buffer = Arrays.copyOf(buffer, Math.min(LONGEST, 2 * filled));
    }
    int count = in.read(buffer, filled, buffer.length - filled);
    ended = count < 0;
    filled += Math.max(0, count);
    return !ended;
  }

  public byte[] bytes() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public long number() {
    return number;
  }

  public String text() {
    return new String(buffer, start, end - start, UTF_8);
  }
}
