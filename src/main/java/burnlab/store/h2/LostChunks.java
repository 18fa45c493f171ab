package burnlab.store.h2;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.Page;

/**
 * Frees chunks that hold nothing in use. H2 2.5.252 goes on counting a few replaced index pages as
 * live, and each would keep a chunk of megabytes for ever. A page that its map's tree no longer
 * reaches is never reached again, so a chunk of only such pages is empty.
 */
final class LostChunks {
  private static final int MAX_PERCENT_LIVE = 10;

  private final MVStore store;
  private final Map<Integer, Set<Integer>> chunksByMap = new HashMap<>();
  private Map<Integer, Map<Integer, Long>> suspects = Map.of();

  LostChunks(MVStore store) {
    this.store = store;
  }

  /** Frees those found twice in a row. Returns whether it found any, which calls for a write. */
  boolean free() {
    H2Repairs.inside(store, this::search);
    return !suspects.isEmpty();
  }

  private void search() throws ReflectiveOperationException {
    Map<Integer, Map<Integer, Long>> earlierSuspects = suspects;
    suspects = new HashMap<>();
    chunksByMap.clear();
    FileStore<?> file = store.getFileStore();
    Method all = FileStore.class.getDeclaredMethod("getChunks");
    all.setAccessible(true);
    for (Object each : ((Map<?, ?>) all.invoke(file)).values()) {
      Chunk<?> chunk = (Chunk<?>) each;
      if (chunk.maxLenLive > 0
          && chunk.maxLenLive * 100 < chunk.maxLen * MAX_PERCENT_LIVE
          && chunk.version + 2 < store.getCurrentVersion()) {
        Map<Integer, Long> pages = pagesCountedLive(chunk);
        if (pages.values().stream().anyMatch(page -> mayUse(DataUtils.getPageMapId(page), chunk))) {
          continue;
        }
        suspects.put(chunk.id, pages);
        // H2 counts a replaced page off a little later, and must not be made to count it twice.
        if (pages.equals(earlierSuspects.get(chunk.id))) {
          pages.forEach(
              (number, page) ->
                  file.accountForRemovedPage(
                      DataUtils.composePagePos(chunk.id, page),
                      store.getCurrentVersion(),
                      false,
                      number));
        }
      }
    }
  }

  /** Entries of the chunk's table of contents, by page number. */
  private Map<Integer, Long> pagesCountedLive(Chunk<?> chunk) throws ReflectiveOperationException {
    Method contents = FileStore.class.getDeclaredMethod("getToC", Chunk.class);
    Field occupancy = Chunk.class.getDeclaredField("occupancy");
    contents.setAccessible(true);
    occupancy.setAccessible(true);
    long[] entries = (long[]) contents.invoke(store.getFileStore(), chunk);
    BitSet removed = (BitSet) requireNonNull(occupancy.get(chunk));
    Map<Integer, Long> pages = new HashMap<>();
    for (int i = removed.nextClearBit(0); i < entries.length; i = removed.nextClearBit(i + 1)) {
      pages.put(i, entries[i]);
    }
    return pages;
  }

  private boolean mayUse(int mapId, Chunk<?> chunk) {
    MVMap<Object, Object> map = store.getMap(mapId);
    if (map == null || map.isClosed() || !String.valueOf(map.getName()).startsWith("index.")) {
      return true;
    }
    return chunksByMap
        .computeIfAbsent(mapId, unused -> addChunks(map.getRootPage(), new HashSet<>()))
        .contains(chunk.id);
  }

  /** Reads no leaf from the file: its parent knows where it lies. */
  private static Set<Integer> addChunks(Page<?, ?> page, Set<Integer> chunks) {
    chunks.add(DataUtils.getPageChunkId(page.getPos()));
    for (int i = 0; !page.isLeaf() && i < page.getRawChildPageCount(); i++) {
      long position = page.getChildPagePos(i);
      boolean saved = position > 1;
      if (saved && DataUtils.getPageType(position) == DataUtils.PAGE_TYPE_LEAF) {
        chunks.add(DataUtils.getPageChunkId(position));
      } else {
        addChunks(page.getChildPage(i), chunks);
      }
    }
    return chunks;
  }
}
