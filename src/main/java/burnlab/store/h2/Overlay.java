package burnlab.store.h2;

import burnlab.store.model.Ids;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.store.fs.FakeFileChannel;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;

/**
 * A copy-on-write view of a database file: H2 reads the file, and what it writes stays in memory.
 * H2's own read-only mode cannot open a file that was killed in the middle of a commit.
 */
final class Overlay implements AutoCloseable {
  static final int BLOCK_BYTES = 4096;

  private static final Map<String, Overlay> BY_NAME = new ConcurrentHashMap<>();

  static {
    FilePath.register(new Scheme());
  }

  private final String name = "overlay-" + Ids.next();
  private final Path file;
  private final FileChannel original;
  private final TreeMap<Long, byte[]> changedBlocks = new TreeMap<>();
  private long size;

  /** Keeps writers off the file until it is closed. */
  Overlay(Path file) throws IOException {
    this.file = file;
    original = FileChannel.open(file);
    try {
      if (original.tryLock(0, Long.MAX_VALUE, true) == null) {
        throw new OverlappingFileLockException();
      }
      size = original.size();
    } catch (IOException | RuntimeException e) {
      original.close();
      throw e;
    }
    BY_NAME.put(name + DataFile.SUFFIX, this);
  }

  /** The database's name for H2. Its temporary files are real ones. */
  String database() {
    return "overlay:" + file.resolveSibling(name);
  }

  synchronized void blank(long block) {
    changedBlocks.put(block, new byte[BLOCK_BYTES]);
  }

  private byte[] block(long number) throws IOException {
    byte[] changed = changedBlocks.get(number);
    if (changed != null) {
      return changed;
    }
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK_BYTES);
    int read = 0;
    while (read >= 0 && bytes.hasRemaining()) {
      read = original.read(bytes, number * BLOCK_BYTES + bytes.position());
    }
    return bytes.array();
  }

  private synchronized int read(ByteBuffer into, long position) throws IOException {
    if (position >= size) {
      return -1;
    }
    int offset = (int) (position % BLOCK_BYTES);
    int length = (int) Math.min(size - position, Math.min(into.remaining(), BLOCK_BYTES - offset));
    into.put(block(position / BLOCK_BYTES), offset, length);
    return length;
  }

  private synchronized int write(ByteBuffer from, long position) throws IOException {
    byte[] block = block(position / BLOCK_BYTES);
    int offset = (int) (position % BLOCK_BYTES);
    int length = Math.min(from.remaining(), BLOCK_BYTES - offset);
    from.get(block, offset, length);
    changedBlocks.put(position / BLOCK_BYTES, block);
    size = Math.max(size, position + length);
    return length;
  }

  @Override
  public void close() throws IOException {
    BY_NAME.remove(name + DataFile.SUFFIX);
    original.close();
  }

  /** Public because H2 makes one for each path. */
  public static final class Scheme extends FilePathWrapper {
    @Override
    public String getScheme() {
      return "overlay";
    }

    @Override
    public boolean exists() {
      return BY_NAME.containsKey(getName()) || super.exists();
    }

    @Override
    public boolean canWrite() {
      return BY_NAME.containsKey(getName()) || super.canWrite();
    }

    @Override
    public FileChannel open(String mode) throws IOException {
      Overlay overlay = BY_NAME.get(getName());
      return overlay == null ? super.open(mode) : overlay.new Channel();
    }
  }

  private final class Channel extends FileBaseDefault {
    @Override
    public synchronized int read(ByteBuffer into, long position) throws IOException {
      return Overlay.this.read(into, position);
    }

    @Override
    public synchronized int write(ByteBuffer from, long position) throws IOException {
      return Overlay.this.write(from, position);
    }

    @Override
    public long size() {
      synchronized (Overlay.this) {
        return size;
      }
    }

    @Override
    protected void implTruncate(long length) {
      synchronized (Overlay.this) {
        size = Math.min(size, length);
      }
    }

    @Override
    public FileLock tryLock(long position, long length, boolean shared) {
      return new FileLock(FakeFileChannel.INSTANCE, position, length, shared) {
        @Override
        public boolean isValid() {
          return true;
        }

        @Override
        public void release() {}
      };
    }
  }
}
