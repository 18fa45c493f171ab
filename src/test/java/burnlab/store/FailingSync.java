package burnlab.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.concurrent.atomic.AtomicBoolean;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePathWrapper;

/** A file system of H2's whose next fsync fails when told to. */
public final class FailingSync extends FilePathWrapper {
  static final AtomicBoolean NEXT = new AtomicBoolean();

  @Override
  public String getScheme() {
    return "failing-sync";
  }

  @Override
  public FileChannel open(String mode) throws IOException {
    FileChannel file = super.open(mode);
    return new FileBaseDefault() {
      @Override
      public synchronized int read(ByteBuffer into, long position) throws IOException {
        return file.read(into, position);
      }

      @Override
      public synchronized int write(ByteBuffer from, long position) throws IOException {
        return file.write(from, position);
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

      @Override
      public void force(boolean metadata) throws IOException {
        if (NEXT.getAndSet(false)) {
          throw new IOException("Input/output error");
        }
        file.force(metadata);
      }
    };
  }
}
