package burnlab.store.query;

import static burnlab.store.schema.Tables.ACCOUNT;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.TAG;
import static burnlab.store.schema.Tables.TOMBSTONE;
import static java.util.Objects.requireNonNull;
import static org.jooq.impl.DSL.inline;
import static org.jooq.impl.DSL.select;
import static org.jooq.impl.DSL.val;

import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;

/** Queries on the columns that graphs, sets, runs and experiments share. */
public final class ItemStore {
  private final DSLContext sql;

  public ItemStore(DSLContext sql) {
    this.sql = sql;
  }

  public Optional<Item> find(Kind kind, String id) {
    return sql.selectFrom(kind.table())
        .where(text(kind, "id").eq(id), visible(kind))
        .fetchOptional(row -> read(kind, row));
  }

  public Optional<Instant> deletedAt(Kind kind, String id) {
    return sql.selectFrom(TOMBSTONE)
        .where(TOMBSTONE.ITEM_ID.eq(id), TOMBSTONE.KIND.eq(kind.word()))
        .fetchOptional(row -> row.getDeletedAt().toInstant());
  }

  public void describe(Item item, String name, String notes) {
    Kind kind = item.kind();
    sql.update(kind.table())
        .set(text(kind, "name"), name)
        .set(text(kind, "notes"), notes)
        .set(kind == Kind.RUN ? Map.of(RUN.DESCRIBED, true) : Map.of())
        .where(text(kind, "id").eq(item.id()))
        .execute();
  }

  public void publish(Item item, boolean published) {
    Kind kind = item.kind();
    sql.update(kind.table())
        .set(column(kind, "published", Boolean.class), published)
        .where(text(kind, "id").eq(item.id()))
        .execute();
  }

  /** Every account's name by its id. */
  public Map<String, String> ownerNames() {
    return sql.selectFrom(ACCOUNT).fetchMap(ACCOUNT.ID, ACCOUNT.NAME);
  }

  /** Leaves the items' tombstones, and makes them part of a pending write. */
  void hide(Kind kind, List<String> ids, String writeId) {
    leaveTombstones(kind, ids);
    sql.update(kind.table())
        .set(text(kind, "write_id"), writeId)
        .where(text(kind, "id").in(ids))
        .execute();
  }

  List<String> hiddenBy(Kind kind, String writeId, int limit) {
    return sql.fetchValues(
        select(text(kind, "id"))
            .from(kind.table())
            .where(text(kind, "write_id").eq(writeId))
            .limit(limit));
  }

  /** Deletes the items with their tags and attachments. What refers to them must go first. */
  void delete(Kind kind, List<String> ids) {
    leaveTombstones(kind, ids);
    sql.deleteFrom(TAG).where(TAG.ITEM_ID.in(ids)).execute();
    new AttachmentStore(sql).delete(ids);
    sql.deleteFrom(kind.table()).where(text(kind, "id").in(ids)).execute();
  }

  /** A hidden item has its tombstone already, or was never shown. */
  private void leaveTombstones(Kind kind, List<String> ids) {
    Field<String> id = text(kind, "id");
    sql.insertInto(TOMBSTONE, TOMBSTONE.ITEM_ID, TOMBSTONE.KIND, TOMBSTONE.DELETED_AT)
        .select(
            select(id, inline(kind.word()), val(now()))
                .from(kind.table())
                .where(id.in(ids), visible(kind)))
        .execute();
  }

  static Condition visible(Kind kind) {
    return PendingWrites.visible(text(kind, "write_id"));
  }

  /** What every list filters by: the search words, {@code tag} and {@code owner}. */
  static List<Condition> matching(Kind kind, Listing listing) {
    List<Condition> conditions = new ArrayList<>(List.of(visible(kind)));
    listing.words().forEach(word -> conditions.add(mentions(kind, word)));
    if (listing.has("tag")) {
      conditions.add(tagged(kind, TAG.NAME.eq(listing.get("tag"))));
    }
    if (listing.has("owner")) {
      conditions.add(text(kind, "owner_id").eq(listing.get("owner")));
    }
    return conditions;
  }

  /** Matches a word in the name, the notes or a tag, or the whole id. */
  static Condition mentions(Kind kind, String word) {
    return text(kind, "name")
        .containsIgnoreCase(word)
        .or(text(kind, "notes").containsIgnoreCase(word))
        .or(text(kind, "id").eq(word))
        .or(tagged(kind, TAG.NAME.containsIgnoreCase(word)));
  }

  static Condition tagged(Kind kind, Condition tag) {
    return text(kind, "id")
        .in(
            select(TAG.ITEM_ID)
                .from(TAG)
                .where(TAG.KIND.eq(kind.word()), tag, PendingWrites.visible(TAG.WRITE_ID)));
  }

  static Item read(Kind kind, Record row) {
    return new Item(
        kind,
        row.get(text(kind, "id")),
        row.get(text(kind, "name")),
        row.get(text(kind, "notes")),
        row.get(text(kind, "owner_id")),
        row.get(column(kind, "published", Boolean.class)),
        row.get(column(kind, "created_at", OffsetDateTime.class)).toInstant());
  }

  static void write(DSLContext sql, Item item, Record row) {
    Kind kind = item.kind();
    row.set(text(kind, "write_id"), PendingWrites.current(sql));
    row.set(text(kind, "id"), item.id());
    row.set(text(kind, "name"), item.name());
    row.set(text(kind, "notes"), item.notes());
    row.set(text(kind, "owner_id"), item.ownerId());
    row.set(column(kind, "published", Boolean.class), item.published());
    row.set(
        column(kind, "created_at", OffsetDateTime.class),
        item.createdAt().atOffset(ZoneOffset.UTC));
  }

  public static OffsetDateTime now() {
    return OffsetDateTime.now(ZoneOffset.UTC);
  }

  private static Field<String> text(Kind kind, String name) {
    return column(kind, name, String.class);
  }

  private static <T> Field<T> column(Kind kind, String name, Class<T> type) {
    return requireNonNull(kind.table().field(name, type));
  }
}
