package burnlab.format.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream whose first bytes can be examined before they are read. */
public final class PeekableStream extends InputStream {
  private final InputStream in;
  private byte[] ahead = new byte[1024];
  private int position;
  private int size;
  private boolean ended;

  public PeekableStream(InputStream in) {
    this.in = in;
  }

  /** The byte at this offset, or -1 past the end. Waits for no byte beyond it. */
  public int at(int offset) throws IOException {
    while (size <= offset && !ended) {
      if (size == ahead.length) {
        ahead = Arrays.copyOf(ahead, 2 * size);
      }
      int count = in.read(ahead, size, ahead.length - size);
      ended = count < 0;
      size += Math.max(0, count);
    }
    return offset < size ? ahead[offset] & 0xff : -1;
  }

  /** Whether the byte at this offset has arrived. */
  public boolean arrived(int offset) throws IOException {
    return offset < size || in.available() > 0;
  }

  /** Exactly this many bytes, unless the stream is shorter. */
  public byte[] head(int count) throws IOException {
    at(count - 1);
    return Arrays.copyOf(ahead, Math.min(count, size));
  }

  @Override
  public int read() throws IOException {
    return position < size ? ahead[position++] & 0xff : ended ? -1 : in.read();
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (position == size) {
      return ended ? -1 : in.read(into, offset, length);
    }
    int count = Math.min(length, size - position);
    System.arraycopy(ahead, position, into, offset, count);
    position += count;
    return count;
  }

  @Override
  public int available() throws IOException {
    return position < size ? size - position : ended ? 0 : in.available();
  }
}
