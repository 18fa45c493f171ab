package burnlab.store.query;

import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.GRAPH_SOURCE;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.RUN_RESULT;
import static burnlab.store.schema.Tables.SET_MEMBER;
import static burnlab.store.schema.Tables.TAG;
import static org.jooq.impl.DSL.select;
import static org.jooq.impl.DSL.selectDistinct;

import burnlab.store.model.Ids;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.StoredSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record2;
import org.jooq.impl.DSL;

/**
 * Deletes items, and the rows of abandoned writes, a batch at a time. An item is deleted by making
 * it part of such a write, which hides it at once and lets the next start finish what a crash cut
 * short.
 */
public final class Deletions {
  /** A graph has several rows, and its content's. */
  private static final int GRAPHS_IN_BATCH = 100;

  private final DSLContext sql;
  private final ItemStore items;

  public Deletions(DSLContext sql) {
    this.sql = sql;
    this.items = new ItemStore(sql);
  }

  /** Hides the item and leaves its tombstone. Returns the write to {@link #purgeSome purge}. */
  public String begin(Item item) {
    String writeId = Ids.next();
    PendingWrites writes = new PendingWrites(sql);
    writes.open(writeId);
    writes.abandon(writeId);
    items.hide(item.kind(), List.of(item.id()), writeId);
    return writeId;
  }

  /**
   * Deletes a batch of what an abandoned write hides, dependants first. False once none is left.
   */
  public boolean purgeSome(String writeId) {
    PendingWrites writes = new PendingWrites(sql);
    if (!writes.lockAbandoned(writeId)) {
      return false;
    }
    boolean more =
        deleteRuns(RUN.WRITE_ID.eq(writeId)) > 0
            || deleteSources(GRAPH_SOURCE.WRITE_ID.eq(writeId))
            || deleteTags(writeId)
            || purgeExperiment(writeId)
            || purgeGraphs(writeId)
            || purgeSet(writeId);
    if (!more) {
      writes.close(writeId);
    }
    return more;
  }

  /** Deletes a batch of these runs, and returns how many. */
  int deleteRuns(Condition which) {
    List<String> ids =
        sql.select(RUN.ID).from(RUN).where(which).limit(Batches.MAX_ROWS).fetch(RUN.ID);
    Map<String, Integer> sizes =
        sql.select(
                RUN_RESULT.RUN_ID,
                DSL.field("octet_length({0})", Integer.class, RUN_RESULT.GZIPPED_JSON))
            .from(RUN_RESULT)
            .where(RUN_RESULT.RUN_ID.in(ids))
            .fetchMap(Record2::value1, Record2::value2);
    int count = 0;
    for (long bytes = 0; count < ids.size() && bytes < Batches.MAX_BYTES; count++) {
      bytes += sizes.getOrDefault(ids.get(count), 0);
    }
    items.delete(Kind.RUN, ids.subList(0, count));
    return count;
  }

  private boolean deleteSources(Condition which) {
    List<Long> batch =
        sql.select(GRAPH_SOURCE.SEQ)
            .from(GRAPH_SOURCE)
            .where(which)
            .limit(Batches.MAX_ROWS)
            .fetch(GRAPH_SOURCE.SEQ);
    new ContentStore(sql)
        .release(
            selectDistinct(GRAPH_SOURCE.FILE_CONTENT_ID)
                .from(GRAPH_SOURCE)
                .where(GRAPH_SOURCE.SEQ.in(batch), GRAPH_SOURCE.FILE_CONTENT_ID.isNotNull()));
    return sql.deleteFrom(GRAPH_SOURCE).where(GRAPH_SOURCE.SEQ.in(batch)).execute() > 0;
  }

  private boolean deleteTags(String writeId) {
    List<String> batch =
        sql.select(TAG.ITEM_ID)
            .from(TAG)
            .where(TAG.WRITE_ID.eq(writeId))
            .limit(Batches.MAX_ROWS)
            .fetch(TAG.ITEM_ID);
    return sql.deleteFrom(TAG).where(TAG.ITEM_ID.in(batch), TAG.WRITE_ID.eq(writeId)).execute() > 0;
  }

  private boolean purgeExperiment(String writeId) {
    List<String> one = items.hiddenBy(Kind.EXPERIMENT, writeId, 1);
    if (!one.isEmpty() && deleteRuns(RUN.EXPERIMENT_ID.eq(one.get(0))) == 0) {
      items.delete(Kind.EXPERIMENT, one);
    }
    return !one.isEmpty();
  }

  private boolean purgeGraphs(String writeId) {
    List<String> ids = items.hiddenBy(Kind.GRAPH, writeId, GRAPHS_IN_BATCH);
    if (!ids.isEmpty()
        && deleteRuns(RUN.GRAPH_ID.in(ids)) == 0
        && !deleteSources(GRAPH_SOURCE.GRAPH_ID.in(ids))) {
      new ContentStore(sql).release(select(GRAPH.CONTENT_ID).from(GRAPH).where(GRAPH.ID.in(ids)));
      items.delete(Kind.GRAPH, ids);
    }
    return !ids.isEmpty();
  }

  /**
   * A set that was deleted takes along what served it alone. One that was never finished does not.
   */
  private boolean purgeSet(String writeId) {
    SetStore sets = new SetStore(sql);
    StoredSet set = sets.hiddenBy(writeId).orElse(null);
    if (set == null) {
      return false;
    }
    boolean deleted = items.deletedAt(Kind.SET, set.id()).isPresent();
    List<String> experiments = sets.experimentsGoingWith(set);
    if (!experiments.isEmpty()) {
      items.hide(Kind.EXPERIMENT, experiments, writeId);
      return true;
    }
    var members =
        sql.selectFrom(SET_MEMBER)
            .where(SET_MEMBER.SET_ID.eq(set.id()))
            .orderBy(SET_MEMBER.SET_ID, SET_MEMBER.PLACE)
            .limit(GRAPHS_IN_BATCH)
            .fetch();
    if (members.isEmpty()) {
      items.delete(Kind.SET, List.of(set.id()));
      return true;
    }
    if (deleted) {
      List<String> graphIds =
          members.getValues(SET_MEMBER.GRAPH_ID).stream().filter(Objects::nonNull).toList();
      items.hide(Kind.GRAPH, sets.usedOnlyBy(set, experiments, graphIds), writeId);
      if (set.generator() != null) {
        sql.deleteFrom(TAG).where(TAG.ITEM_ID.in(graphIds), TAG.NAME.eq(set.tag())).execute();
      }
    }
    sql.deleteFrom(SET_MEMBER)
        .where(
            SET_MEMBER.SET_ID.eq(set.id()),
            SET_MEMBER.PLACE.le(members.get(members.size() - 1).getPlace()))
        .execute();
    return true;
  }
}
