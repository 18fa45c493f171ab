package burnlab.store;

import java.util.HashMap;
import java.util.Map;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Keeps H2's file near the size of what it holds. H2 appends each write as a chunk, and frees a
 * chunk only when every page in it has been replaced.
 */
final class Compaction {
  private static final long SMALL_FILE_BYTES = 4L << 20;
  private static final int LEAST_PERCENT_FULL = 60;

  /** Writers wait for a step, so it is short. */
  private static final int REWRITTEN_BYTES = 2 << 20;

  private static final long MOVED_BYTES = 8 << 20;

  private Compaction() {}

  static void step(MVStore store, long freeOnDisk) {
    RandomAccessStore file = (RandomAccessStore) store.getFileStore();
    if (file.size() < SMALL_FILE_BYTES) {
      return;
    }
    store.executeFilestoreOperation(file::dropUnusedChunks);
    if (freeOnDisk < 2 * MOVED_BYTES) {
      return; // A step writes before it frees.
    }
    if (file.getChunksFillRate() < LEAST_PERCENT_FULL
        && rewritablePercentFull(store) < LEAST_PERCENT_FULL) {
      store.compact(LEAST_PERCENT_FULL, REWRITTEN_BYTES);
    } else if (file.getFillRate() < LEAST_PERCENT_FULL) {
      file.compactMoveChunks(LEAST_PERCENT_FULL, MOVED_BYTES, store);
    }
  }

  /** Leaves out the chunks that only a long reader, such as a backup, keeps from being freed. */
  private static int rewritablePercentFull(MVStore store) {
    Map<String, String> figures = new HashMap<>();
    store.getFileStore().populateInfo(figures::put);
    return Integer.parseInt(figures.getOrDefault("info.CHUNKS_FILL_RATE_RW", "0"));
  }
}
