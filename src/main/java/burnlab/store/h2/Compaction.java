package burnlab.store.h2;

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
  private static final int MIN_PERCENT_FULL = 60;

  /** Writers wait for a step, so it is short unless only the chunks of a large upload are left. */
  private static final int SHORT_STEP_BYTES = 4 << 20;

  /** A step holds all that it moves in memory. */
  private static final long LONG_STEP_BYTES =
      Math.max(SHORT_STEP_BYTES, Math.min(96 << 20, Runtime.getRuntime().maxMemory() / 8));

  private static final int STEPS_BETWEEN_SEARCHES = 4;

  private final MVStore store;
  private final LostChunks lostChunks;
  private long steps;
  private long sizeThatWouldNotShrink;

  Compaction(MVStore store) {
    this.store = store;
    lostChunks = new LostChunks(store);
  }

  void step(long freeOnDisk) {
    RandomAccessStore file = (RandomAccessStore) store.getFileStore();
    if (file.size() < SMALL_FILE_BYTES) {
      return;
    }
    store.executeFilestoreOperation(file::dropUnusedChunks);
    // A step writes before it frees.
    int longest = (int) Math.min(LONG_STEP_BYTES, freeOnDisk / 3);
    if (longest < SHORT_STEP_BYTES) {
      return;
    }
    if (++steps % STEPS_BETWEEN_SEARCHES == 0
        && file.getChunksFillRate() < MIN_PERCENT_FULL
        && lostChunks.free()) {
      writeEmptyChange();
    } else if (file.getChunksFillRate() < MIN_PERCENT_FULL
        && (rewritablePercentFull() >= MIN_PERCENT_FULL
            || store.compact(MIN_PERCENT_FULL, SHORT_STEP_BYTES)
            || store.compact(MIN_PERCENT_FULL, longest))) {
      writeEmptyChange();
    } else if (file.getFillRate() < MIN_PERCENT_FULL
        && file.size() != sizeThatWouldNotShrink
        && !shrink(file, SHORT_STEP_BYTES)
        && !shrink(file, longest)) {
      sizeThatWouldNotShrink = file.size();
    }
  }

  /** Emptied chunks are let go only some writes later, and an idle lab makes none. */
  private void writeEmptyChange() {
    store.setStoreVersion(store.getStoreVersion());
  }

  private boolean shrink(RandomAccessStore file, int bytesToMove) {
    long before = file.size();
    file.compactMoveChunks(MIN_PERCENT_FULL, bytesToMove, store);
    return file.size() < before;
  }

  /** Leaves out the chunks that only a long reader, such as a backup, keeps from being freed. */
  private int rewritablePercentFull() {
    Map<String, String> figures = new HashMap<>();
    store.getFileStore().populateInfo(figures::put);
    return Integer.parseInt(figures.getOrDefault("info.CHUNKS_FILL_RATE_RW", "0"));
  }
}
