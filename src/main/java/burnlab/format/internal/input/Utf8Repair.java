package burnlab.format.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import burnlab.format.FormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;

/** Passes UTF-8 through, and reads each byte that is not part of it as Windows-1252. */
final class Utf8Repair extends InputStream {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int END_OF_FILE_MARK = 0x1a;

  private final InputStream in;
  private final Source source;
  private final byte[] raw = new byte[1 << 14];
  private final byte[] clean = new byte[3 * raw.length];
  private int carried;
  private int position;
  private int size;
  private long line = 1;
  private boolean afterForeignByte;
  private boolean ended;

  Utf8Repair(InputStream in, Source source) {
    this.in = in;
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    return refill() ? clean[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!refill()) {
      return -1;
    }
    int count = Math.min(length, size - position);
    System.arraycopy(clean, position, into, offset, count);
    position += count;
    return count;
  }

  @Override
  public int available() throws IOException {
    return size - position + (ended ? 0 : Math.min(1, in.available()));
  }

  private boolean refill() throws IOException {
    while (position == size && !ended) {
      int count = in.read(raw, carried, raw.length - carried);
      ended = count < 0;
      position = 0;
      size = 0;
      convert(carried + Math.max(0, count));
    }
    return position < size;
  }

  private void convert(int end) throws FormatException {
    int at = 0;
    while (at < end) {
      int from = at;
      int breaks = 0;
      for (byte b; at < end && (b = raw[at]) > 0 && b != END_OF_FILE_MARK; at++) {
        breaks += b == '\n' ? 1 : 0;
      }
      line += breaks;
      copy(raw, from, at - from);
      afterForeignByte &= at == from;
      int length = at == end ? 0 : sequenceLength(at, end);
      if (at + length > end) {
        break;
      } else if (at < end) {
        at += convertOne(at, length);
      }
    }
    carried = end - at;
    System.arraycopy(raw, at, raw, 0, carried);
  }

  private int convertOne(int at, int length) throws FormatException {
    if (raw[at] == 0) {
      throw source.error(line, "The text contains a NUL byte, so the file is damaged or binary.");
    } else if (length > 0) {
      copy(raw, at, length);
      return length;
    } else if (raw[at] != END_OF_FILE_MARK) {
      String letter = new String(raw, at, 1, WINDOWS);
      // The five bytes that Windows-1252 lacks must stay distinct.
      byte[] bytes =
          (letter.equals("\ufffd") ? String.valueOf((char) (raw[at] & 0xff)) : letter)
              .getBytes(UTF_8);
      copy(bytes, 0, bytes.length);
      source.note("The text is not UTF-8, so it was read as Windows-1252.");
      if (afterForeignByte) {
        source.warn(
            "The text may be in a code page other than Windows-1252. If labels look wrong, save the file as UTF-8.");
      }
      afterForeignByte = true;
    }
    return 1;
  }

  /** The length of the UTF-8 sequence here, which may run past the end; 0 if there is none. */
  private int sequenceLength(int at, int end) {
    int lead = raw[at] & 0xff;
    int length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    for (int i = 1; i < length; i++) {
      if (at + i == end) {
        return ended ? 0 : length;
      }
      int low = i == 1 && lead == 0xe0 ? 0xa0 : i == 1 && lead == 0xf0 ? 0x90 : 0x80;
      int high = i == 1 && lead == 0xed ? 0x9f : i == 1 && lead == 0xf4 ? 0x8f : 0xbf;
      if ((raw[at + i] & 0xff) < low || (raw[at + i] & 0xff) > high) {
        return 0;
      }
    }
    return length;
  }

  private void copy(byte[] bytes, int from, int length) {
    System.arraycopy(bytes, from, clean, size, length);
    size += length;
  }
}
