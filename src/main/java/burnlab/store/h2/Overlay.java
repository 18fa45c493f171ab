package burnlab.store.h2;

import burnlab.store.model.Ids;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.IOUtils;
import org.h2.store.fs.FakeFileChannel;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.FilePathWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A copy-on-write view of a database file: H2 reads the file, and what it writes is kept aside.
 * H2's own read-only mode cannot open a file that was killed in a large transaction.
 */
final class Overlay implements AutoCloseable {
  static final int BLOCK_BYTES = 4096;

  /** Enough for any but a large interrupted commit, so that a full disk stops no other check. */
  private static final int MAX_BLOCKS_IN_MEMORY = 4096;

  private static final Map<String, Overlay> BY_NAME = new ConcurrentHashMap<>();

  static {
    FilePath.register(new Scheme());
  }

  private final String name = "overlay-" + Ids.next();
  private final Path file;
  private final FileChannel original;
  private final Map<Long, byte[]> blocksInMemory = new HashMap<>();
  private final BitSet spilledBlocks = new BitSet();
  private @Nullable FileChannel spill;
  private volatile @Nullable IOException failure;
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

  /** Through the open channel, since closing any other on the file would give up the lock. */
  synchronized void copyOriginalTo(Path copy) throws IOException {
    Files.copy(Channels.newInputStream(original.position(0)), copy);
    if (Files.getFileStore(copy).supportsFileAttributeView("posix")) {
      Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(file));
    }
  }

  /** The last error of the disk itself, which H2 would report as it does damage. */
  @Nullable IOException failure() {
    return failure;
  }

  synchronized void blank(long block) {
    blocksInMemory.put(block, new byte[BLOCK_BYTES]);
  }

  private byte[] block(long number) throws IOException {
    byte[] changed = blocksInMemory.get(number);
    if (changed != null) {
      return changed;
    }
    FileChannel source = spill != null && spilledBlocks.get((int) number) ? spill : original;
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK_BYTES);
    try {
      for (int read = 0; read >= 0 && bytes.hasRemaining(); ) {
        read = source.read(bytes, number * BLOCK_BYTES + bytes.position());
      }
    } catch (IOException e) {
      failure = e;
      throw e;
    }
    return bytes.array();
  }

  private void keep(long number, byte[] block) throws IOException {
    if (blocksInMemory.size() < MAX_BLOCKS_IN_MEMORY || blocksInMemory.containsKey(number)) {
      blocksInMemory.put(number, block);
      return;
    }
    try {
      if (spill == null) {
        spill =
            FileChannel.open(
                Files.createTempFile("burnlab-", ".part"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (ByteBuffer bytes = ByteBuffer.wrap(block); bytes.hasRemaining(); ) {
        spill.write(bytes, number * BLOCK_BYTES + bytes.position());
      }
      spilledBlocks.set((int) number);
    } catch (IOException e) {
      failure = new IOException("Checking it needs room in Java's temporary folder: " + e);
      throw failure;
    }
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
    keep(position / BLOCK_BYTES, block);
    size = Math.max(size, position + length);
    return length;
  }

  @Override
  public synchronized void close() throws IOException {
    BY_NAME.remove(name + DataFile.SUFFIX);
    IOUtils.close(spill, original);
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
