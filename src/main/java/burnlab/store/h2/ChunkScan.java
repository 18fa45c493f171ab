package burnlab.store.h2;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.SingleFileStore;

/**
 * Opens H2's file at the newest state that it holds, by searching all of it for chunks. H2 only
 * follows a trail from the header, and silently opens an older state if a crash broke the trail.
 * Its recovery mode also searches, but it turns unreadable pages into empty ones.
 */
final class ChunkScan extends SingleFileStore {
  private long versionInHeader;

  private ChunkScan() {
    super(new HashMap<>());
  }

  /**
   * Each write makes a chunk with the next version.
   *
   * @param written the newest version of which the file shows a trace
   * @param opened the version at which H2 now opens it
   */
  record Versions(long written, long opened, List<Chunk<?>> chunks) {}

  /** Writes a header that leads H2 to the newest state. */
  static Versions repairHeader(String file) {
    ChunkScan scan = new ChunkScan();
    scan.open(file, false, null);
    MVStore store = new MVStore.Builder().adoptFileStore(scan).autoCommitDisabled().open();
    List<Chunk<?>> chunks;
    try {
      chunks = scan.wholeChunks();
      // If a file that is marked clean lacks even an empty chunk, H2 falls back to an older state.
      scan.storeHeader.remove("clean");
      H2Repairs.pointHeaderAtLastChunk(store);
      store.sync();
    } finally {
      store.closeImmediately(); // An orderly close would set that mark.
    }
    long newest = chunks.stream().mapToLong(chunk -> chunk.version).max().orElse(0);
    try (MVStore asH2Opens = new MVStore.Builder().fileName(file).readOnly().open()) {
      long opened = asH2Opens.getFileStore().lastChunkVersion();
      return new Versions(Math.max(newest, scan.versionInHeader), opened, chunks);
    }
  }

  @Override
  protected void readStoreHeader(boolean searchWholeFile) {
    super.readStoreHeader(true);
    versionInHeader = DataUtils.readHexLong(getStoreHeader(), "version", 0);
  }

  /** Those whose first and last blocks were written. A kill cuts a write short of its last. */
  private List<Chunk<?>> wholeChunks() {
    List<Chunk<?>> chunks = new ArrayList<>();
    Chunk<?> chunk = discoverChunk(size() / Overlay.BLOCK_BYTES);
    for (; chunk != null; chunk = discoverChunk(chunk.block)) {
      chunks.add(chunk);
    }
    return chunks;
  }
}
