package burnlab.store.query;

import static burnlab.store.schema.Tables.EXPERIMENT;
import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.PENDING_WRITE;
import static burnlab.store.schema.Tables.RUN;
import static org.jooq.impl.DSL.noCondition;
import static org.jooq.impl.DSL.notExists;
import static org.jooq.impl.DSL.select;
import static org.jooq.impl.DSL.selectOne;

import burnlab.store.model.Outage;
import java.time.Instant;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/**
 * The writes and deletions that take many commits. Each of their rows names them in write_id, and
 * is hidden while they are listed here, so every query that leads to an item asks for {@link
 * #visible} rows.
 */
public final class PendingWrites {
  private final DSLContext sql;

  public PendingWrites(DSLContext sql) {
    this.sql = sql;
  }

  public record Pending(String id, boolean abandoned, Instant touchedAt) {}

  static Condition visible(Field<String> writeId) {
    return writeId
        .isNull()
        .or(notExists(selectOne().from(PENDING_WRITE).where(PENDING_WRITE.ID.eq(writeId))));
  }

  /** The same, with the rows of the write that this transaction is part of. */
  static Condition visibleTo(DSLContext sql, Field<String> writeId) {
    String own = current(sql);
    return own == null ? visible(writeId) : writeId.eq(own).or(visible(writeId));
  }

  /** For a scan of many runs, which an index alone answers as long as nothing is pending. */
  static Condition visibleRuns(DSLContext sql) {
    if (!sql.fetchExists(PENDING_WRITE)) {
      return noCondition();
    }
    // A deletion hides only its item, whose runs go later.
    var abandoned =
        select(PENDING_WRITE.ID).from(PENDING_WRITE).where(PENDING_WRITE.ABANDONED.isTrue());
    return visible(RUN.WRITE_ID)
        .and(RUN.GRAPH_ID.notIn(select(GRAPH.ID).from(GRAPH).where(GRAPH.WRITE_ID.in(abandoned))))
        .and(
            RUN.EXPERIMENT_ID
                .isNull()
                .or(
                    RUN.EXPERIMENT_ID.notIn(
                        select(EXPERIMENT.ID)
                            .from(EXPERIMENT)
                            .where(EXPERIMENT.WRITE_ID.in(abandoned)))));
  }

  /** The write that this transaction is part of, if any. */
  static @Nullable String current(DSLContext sql) {
    return (String) sql.data(PendingWrites.class);
  }

  public void open(String id) {
    sql.insertInto(PENDING_WRITE).values(id, false, ItemStore.now()).execute();
  }

  /** Makes this transaction part of the write. Throws if that has been abandoned. */
  public void resume(String id) {
    if (sql.update(PENDING_WRITE)
            .set(PENDING_WRITE.TOUCHED_AT, ItemStore.now())
            .where(PENDING_WRITE.ID.eq(id), PENDING_WRITE.ABANDONED.isFalse())
            .execute()
        == 0) {
      throw new Outage(
          "This was interrupted while it was being stored, so nothing was. Try again.", null);
    }
    sql.data(PendingWrites.class, id);
  }

  public void abandon(String id) {
    sql.update(PENDING_WRITE)
        .set(PENDING_WRITE.ABANDONED, true)
        .where(PENDING_WRITE.ID.eq(id))
        .execute();
  }

  /**
   * Whether the write is listed as abandoned. If so, no other transaction works on it meanwhile.
   */
  boolean lockAbandoned(String id) {
    return sql.selectFrom(PENDING_WRITE)
        .where(PENDING_WRITE.ID.eq(id), PENDING_WRITE.ABANDONED.isTrue())
        .forUpdate()
        .fetchOptional()
        .isPresent();
  }

  /** Shows whatever rows the write has. */
  public void close(String id) {
    sql.deleteFrom(PENDING_WRITE).where(PENDING_WRITE.ID.eq(id)).execute();
  }

  public List<Pending> all() {
    return sql.selectFrom(PENDING_WRITE)
        .fetch(row -> new Pending(row.getId(), row.getAbandoned(), row.getTouchedAt().toInstant()));
  }
}
