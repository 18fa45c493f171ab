package burnlab.format.internal.unpack;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.input.BlockStream;
import burnlab.format.internal.input.Source;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.MemoryLimitException;

/** Counts the bytes that leave one layer of packing, and names the file when that layer fails. */
final class CountingStream extends BlockStream {
  /** What may still be unpacked at one depth of nesting, by all entries together. */
  static final class Allowance {
    private long left;

    Allowance(long bytes) {
      left = bytes;
    }

    void lift() {
      left = Long.MAX_VALUE;
    }
  }

  /** A step of a decompressor, which may fail in any way on damaged data. */
  interface Step<T> {
    T run() throws IOException;
  }

  private final InputStream in;
  private final Allowance allowance;
  private final Source source;
  private final boolean unpacks;

  CountingStream(InputStream in, Allowance allowance, Source source, boolean unpacks) {
    this.in = in;
    this.allowance = allowance;
    this.source = source;
    this.unpacks = unpacks;
  }

  static <T> T unpacking(Source source, Step<T> step) throws IOException {
    try {
      return step.run();
    } catch (FormatException explained) {
      throw explained;
    } catch (MemoryLimitException largeDictionary) {
      throw GraphDraft.outOfHeap(source, 0);
    } catch (EOFException cut) {
      throw source.error(0, "The packed data ends too early: the file is truncated.");
    } catch (IOException | RuntimeException damaged) {
      throw source.error(
          0,
          "The packed data is damaged, truncated or of an unsupported kind ("
              + damaged.getMessage()
              + ").");
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count =
        unpacks
            ? unpacking(source, () -> in.read(into, offset, length))
            : in.read(into, offset, length);
    allowance.left -= Math.max(0, count);
    if (allowance.left < 0) {
      throw source.error(
          0,
          "Unpacked, the input is larger than the limit of "
              + source.limits().unpackedBytes()
              + " bytes.");
    }
    return count;
  }

  /** A decompressor cannot tell what has arrived, so it always claims to have more. */
  @Override
  public int available() throws IOException {
    return unpacks ? 1 : in.available();
  }
}
