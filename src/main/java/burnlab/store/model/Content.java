package burnlab.store.model;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;

/** Bytes to be stored, in memory or in a file, named by their SHA-256. */
public final class Content {
  public static final int CHUNK_BYTES = 256 * 1024;
  private static final int ID_LENGTH = 64;

  private final long size;
  private final Source source;
  private final String id;

  @FunctionalInterface
  private interface Source {
    byte[] read(long from, int length) throws IOException;
  }

  private Content(long size, Source source) {
    this.size = size;
    this.source = source;
    Sha256 hash = new Sha256();
    for (int number = 0; number < chunks(); number++) {
      hash.add(chunk(number));
    }
    id = hash.hex();
  }

  public static Content of(byte[] bytes) {
    return new Content(
        bytes.length, (from, length) -> Arrays.copyOfRange(bytes, (int) from, (int) from + length));
  }

  /** Part of a file, which must stay as it is until this has been stored. */
  public static Content of(Path file, long offset, long size) {
    return new Content(
        size,
        (from, length) -> {
          try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[length];
            in.seek(offset + from);
            in.readFully(bytes);
            return bytes;
          }
        });
  }

  /** The proofs and layouts that 0.2.0 stored are named after their items, and have no checksum. */
  public static boolean fits(String id, Sha256 ofItsBytes) {
    return id.length() < ID_LENGTH || id.equals(ofItsBytes.hex());
  }

  public String id() {
    return id;
  }

  public long size() {
    return size;
  }

  public int chunks() {
    return (int) ((size + CHUNK_BYTES - 1) / CHUNK_BYTES);
  }

  public byte[] chunk(int number) {
    long from = (long) number * CHUNK_BYTES;
    return read(from, (int) Math.min(CHUNK_BYTES, size - from));
  }

  public byte[] bytes() {
    return read(0, Math.toIntExact(size));
  }

  private byte[] read(long from, int length) {
    try {
      return source.read(from, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
