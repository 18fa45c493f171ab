package burnlab.graph;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Streams of longs at seven bits a byte, buffered without the JDK streams' lock on each byte. */
final class Varints {
  private static final int BUFFER_BYTES = 8192;

  private Varints() {}

  static final class Writer implements Closeable {
    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int used;

    Writer(OutputStream out) {
      this.out = out;
    }

    void put(long value) throws IOException {
      long rest = value;
      for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
        putByte((byte) (rest | 0x80));
      }
      putByte((byte) rest);
    }

    void put(byte[] bytes) throws IOException {
      put(bytes.length);
      for (byte each : bytes) {
        putByte(each);
      }
    }

    private void putByte(byte value) throws IOException {
      if (used == buffer.length) {
        out.write(buffer);
        used = 0;
      }
      buffer[used++] = value;
    }

    @Override
    public void close() throws IOException {
      out.write(buffer, 0, used);
      out.close();
    }
  }

  static final class Reader {
    private final InputStream in;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int position;
    private int filled;

    Reader(InputStream in) {
      this.in = in;
    }

    long next() throws IOException {
      long value = 0;
      for (int shift = 0; ; shift += 7) {
        byte part = nextByte();
        value |= (part & 0x7fL) << shift;
        if (part >= 0) {
          return value;
        }
      }
    }

    byte[] nextBytes() throws IOException {
      byte[] bytes = new byte[(int) next()];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = nextByte();
      }
      return bytes;
    }

    private byte nextByte() throws IOException {
      if (position == filled) {
        filled = in.readNBytes(buffer, 0, buffer.length);
        position = 0;
        if (filled == 0) {
          throw new EOFException("The stored graph ends early.");
        }
      }
      return buffer[position++];
    }
  }
}
