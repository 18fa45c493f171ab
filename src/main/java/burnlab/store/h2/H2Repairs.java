package burnlab.store.h2;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.h2.mvstore.db.Store;
import org.h2.mvstore.tx.Transaction;
import org.h2.mvstore.tx.TransactionStore;

/**
 * Closes gaps in how H2 2.5.252 recovers from a crash. H2FaultsTest shows each fault without its
 * repair, and fails once H2 has mended it.
 */
final class H2Repairs {
  private H2Repairs() {}

  /**
   * H2 marks a transaction as committed, and then makes its rows visible one by one. If that is cut
   * short, its recovery skips the rest. Call this before any other session can exist.
   */
  static void finishInterruptedCommits(Store engine) {
    TransactionStore transactions = engine.getTransactionStore();
    for (Transaction leftover : transactions.getOpenTransactions()) {
      if (leftover.getStatus() == Transaction.STATUS_COMMITTED) {
        reflect(
            () -> {
              for (String step : List.of("commit", "endTransaction")) {
                Method method =
                    TransactionStore.class.getDeclaredMethod(
                        step, Transaction.class, boolean.class);
                method.setAccessible(true);
                method.invoke(transactions, leftover, true);
              }
            });
      }
    }
  }

  /**
   * H2 writes its file in chunks, and finds the newest by a trail from the file's header. It lets
   * the header lag, and may overwrite a chunk on the trail. It then opens an older state in
   * silence.
   */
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
    store.executeFilestoreOperation(() -> reflect(action));
  }

  private static void reflect(Reflection action) {
    try {
      action.run();
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This is not the H2 that Burnlab was built for", e);
    }
  }
}
