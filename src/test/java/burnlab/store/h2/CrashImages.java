package burnlab.store.h2;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;

/** A file system of H2's that keeps what a kill would leave after each write. */
public final class CrashImages extends FilePathWrapper {
  private static final ThreadLocal<List<byte[]>> IMAGES = new ThreadLocal<>();

  interface Work {
    void run() throws SQLException;
  }

  /** The file after each write that the work makes in this thread. */
  static List<byte[]> during(Work work) throws SQLException {
    IMAGES.set(new ArrayList<>());
    try {
      work.run();
      return IMAGES.get();
    } finally {
      IMAGES.remove();
    }
  }

  @Override
  public String getScheme() {
    return "images";
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    FileChannel file = super.open(mode);
    return new FileBaseDefault() {
      @Override
      public synchronized int write(ByteBuffer from, long position) throws IOException {
        int written = file.write(from, position);
        if (IMAGES.get() != null) {
          IMAGES.get().add(Files.readAllBytes(Path.of(getBase().toString())));
        }
        return written;
      }

      @Override
      public synchronized int read(ByteBuffer into, long position) throws IOException {
        return file.read(into, position);
      }

      @Override
      public long size() throws IOException {
        return file.size();
      }

      @Override
      protected void implTruncate(long size) throws IOException {
        file.truncate(size);
      }

      @Override
      public FileLock tryLock(long position, long size, boolean shared) throws IOException {
        return file.tryLock(position, size, shared);
      }

      @Override
      protected void implCloseChannel() throws IOException {
        file.close();
      }
    };
  }
}
