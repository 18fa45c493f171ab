package burnlab.store.query;

import static burnlab.store.schema.Tables.ATTACHMENT;
import static org.jooq.impl.DSL.selectDistinct;

import burnlab.store.model.Content;
import java.util.List;
import java.util.Optional;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** The content that goes with an item: a run's gzipped proof, or a large graph's layout. */
public final class AttachmentStore {
  private final DSLContext sql;
  private final ContentStore contents;

  public AttachmentStore(DSLContext sql) {
    this.sql = sql;
    this.contents = new ContentStore(sql);
  }

  public boolean exists(String itemId) {
    return sql.fetchExists(ATTACHMENT, ATTACHMENT.ITEM_ID.eq(itemId));
  }

  public Optional<byte[]> find(String itemId) {
    return sql.fetchOptional(ATTACHMENT, ATTACHMENT.ITEM_ID.eq(itemId))
        .map(row -> contents.bytes(row.getContentId()));
  }

  /** Replaces any earlier one; null for none. Needs a transaction. */
  public void put(String itemId, @Nullable Content content) {
    if (exists(itemId)) {
      delete(List.of(itemId));
    }
    if (content != null) {
      sql.insertInto(ATTACHMENT).values(itemId, contents.put(content)).execute();
    }
  }

  void delete(List<String> itemIds) {
    contents.release(
        selectDistinct(ATTACHMENT.CONTENT_ID)
            .from(ATTACHMENT)
            .where(ATTACHMENT.ITEM_ID.in(itemIds)));
    sql.deleteFrom(ATTACHMENT).where(ATTACHMENT.ITEM_ID.in(itemIds)).execute();
  }
}
