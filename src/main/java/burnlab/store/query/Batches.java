package burnlab.store.query;

import burnlab.store.model.Content;
import java.util.ArrayList;
import java.util.List;

/** How much one commit may change. H2 starts to write a larger one before it is complete. */
public final class Batches {
  public static final int MAX_ROWS = 500;

  /** To delete a row, H2 copies it several times over, so a small heap needs smaller batches. */
  public static final long MAX_BYTES =
      Math.max(Content.CHUNK_BYTES, Math.min(4L << 20, Runtime.getRuntime().maxMemory() / 128));

  private Batches() {}

  public static <T> List<List<T>> of(List<T> all) {
    List<List<T>> batches = new ArrayList<>();
    for (int from = 0; from < all.size(); from += MAX_ROWS) {
      batches.add(all.subList(from, Math.min(all.size(), from + MAX_ROWS)));
    }
    return batches;
  }
}
