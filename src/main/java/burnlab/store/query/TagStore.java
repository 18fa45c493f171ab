package burnlab.store.query;

import static burnlab.store.schema.Tables.TAG;

import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jooq.DSLContext;

/** Queries on tags. */
public final class TagStore {
  private final DSLContext sql;

  public TagStore(DSLContext sql) {
    this.sql = sql;
  }

  public List<String> of(Item item) {
    return ofEach(List.of(item.id())).getOrDefault(item.id(), List.of());
  }

  /** The tags of those items that have any, by item id. */
  public Map<String, List<String>> ofEach(Collection<String> itemIds) {
    return sql.selectFrom(TAG)
        .where(TAG.ITEM_ID.in(itemIds), PendingWrites.visibleTo(sql, TAG.WRITE_ID))
        .orderBy(TAG.NAME)
        .fetchGroups(TAG.ITEM_ID, TAG.NAME);
  }

  public List<String> inUse(Kind kind) {
    return sql.selectDistinct(TAG.NAME)
        .from(TAG)
        .where(TAG.KIND.eq(kind.word()), PendingWrites.visible(TAG.WRITE_ID))
        .orderBy(TAG.NAME)
        .fetch(TAG.NAME);
  }

  public void add(Item item, String tag) {
    if (!of(item).contains(tag)) {
      // An abandoned write may have left it hidden.
      sql.deleteFrom(TAG)
          .where(TAG.KIND.eq(item.kind().word()), TAG.NAME.eq(tag), TAG.ITEM_ID.eq(item.id()))
          .execute();
      sql.insertInto(TAG)
          .values(item.kind().word(), tag, item.id(), PendingWrites.current(sql))
          .execute();
    }
  }

  public void replace(Item item, Collection<String> tags) {
    sql.deleteFrom(TAG).where(TAG.ITEM_ID.eq(item.id())).execute();
    tags.forEach(tag -> add(item, tag));
  }
}
