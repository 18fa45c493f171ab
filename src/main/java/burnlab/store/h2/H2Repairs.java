package burnlab.store.h2;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Iterator;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Closes gaps in how H2 2.5.252 recovers from a crash. H2 writes its file in chunks, and looks for
 * the newest by following a trail from the file's header. If the trail is broken, it silently opens
 * an older state. DataFileTest reproduces each gap.
 */
final class H2Repairs {
  private H2Repairs() {}

  /** H2 lets the header lag, and then may overwrite a chunk on the trail before updating it. */
  static void pointHeaderAtLastChunk(MVStore store) {
    inside(
        store,
        () -> {
          Method write = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
          write.setAccessible(true);
          write.invoke(store.getFileStore());
        });
  }

  /** H2 would wait for ever to free an empty chunk that is overwritten, and so free no other. */
  static void forgetOverwrittenChunks(MVStore store) {
    inside(
        store,
        () -> {
          Field waiting = FileStore.class.getDeclaredField("deadChunks");
          Method drop = FileStore.class.getDeclaredMethod("dropOrphanedChunk", Chunk.class);
          waiting.setAccessible(true);
          drop.setAccessible(true);
          Iterator<?> chunks = ((Collection<?>) waiting.get(store.getFileStore())).iterator();
          while (chunks.hasNext()) {
            if (chunks.next() instanceof Chunk<?> chunk && chunk.block == 0) {
              chunks.remove();
              drop.invoke(store.getFileStore(), chunk);
            }
          }
        });
  }

  interface Reflection {
    void run() throws ReflectiveOperationException;
  }

  /** Runs while H2 writes nothing. */
  static void inside(MVStore store, Reflection action) {
    store.executeFilestoreOperation(
        () -> {
          try {
            action.run();
          } catch (InvocationTargetException e) {
            throw new IllegalStateException(e.getCause());
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("This is not the H2 that Burnlab was built for", e);
          }
        });
  }
}
