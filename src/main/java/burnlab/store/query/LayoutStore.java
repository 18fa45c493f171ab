package burnlab.store.query;

import static burnlab.store.schema.Tables.LAYOUT_CHUNK;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jooq.DSLContext;

/** The computed layouts of large graphs. Each goes when its graph does. */
public final class LayoutStore {
  private final DSLContext sql;

  public LayoutStore(DSLContext sql) {
    this.sql = sql;
  }

  public void put(String graphId, byte[] layout) {
    for (int chunk = 0, from = 0; from < layout.length; chunk++) {
      int to = Math.min(layout.length, from + ContentStore.CHUNK_BYTES);
      sql.insertInto(LAYOUT_CHUNK)
          .values(graphId, chunk, Arrays.copyOfRange(layout, from, to))
          .execute();
      from = to;
    }
  }

  /** No bytes if there is none. */
  public byte[] find(String graphId) {
    ByteArrayOutputStream layout = new ByteArrayOutputStream();
    sql.select(LAYOUT_CHUNK.BYTES)
        .from(LAYOUT_CHUNK)
        .where(LAYOUT_CHUNK.GRAPH_ID.eq(graphId))
        .orderBy(LAYOUT_CHUNK.CHUNK)
        .fetch(LAYOUT_CHUNK.BYTES)
        .forEach(layout::writeBytes);
    return layout.toByteArray();
  }
}
