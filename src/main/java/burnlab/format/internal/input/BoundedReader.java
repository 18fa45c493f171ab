package burnlab.format.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;

/** UTF-8 for a library's parser, which would hold an endless comment or value in memory whole. */
public final class BoundedReader extends Reader {
  public static final int MAX_CHARS =
      (int) Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 128);

  private final Reader text;
  private final Source source;
  private long left = Long.MAX_VALUE;
  private long line;

  public BoundedReader(InputStream utf8, Source source) {
    this.text = new InputStreamReader(utf8, UTF_8);
    this.source = source;
  }

  /** Allows one ration for what the parser reads next, from this line on. */
  public void beginItem(long firstLine) {
    left = MAX_CHARS;
    line = firstLine;
  }

  public void endItem() {
    left = Long.MAX_VALUE;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = text.read(into, offset, length);
    left -= Math.max(0, count);
    if (left < 0) {
      throw source.error(
          line, "A single item is longer than the limit of " + MAX_CHARS + " characters.");
    }
    return count;
  }

  /** The stream belongs to the caller. */
  @Override
  public void close() {}
}
