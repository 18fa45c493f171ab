package burnlab.store;

import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.RUN_RESULT;
import static org.jooq.impl.DSL.count;

import burnlab.store.schema.tables.records.RunRecord;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.DSLContext;
import org.jooq.SortField;
import org.jspecify.annotations.Nullable;

/** Queries on runs and their results. The queue's changes to them are in {@link QueueStore}. */
public final class RunStore {
  private final DSLContext sql;

  RunStore(DSLContext sql) {
    this.sql = sql;
  }

  /** The best that a graph's runs have shown on one side, and a run that showed it. */
  public record Bound(int value, String runId) {}

  /** The best bounds known for a graph's burning number. */
  public record Bounds(@Nullable Bound lower, @Nullable Bound upper) {
    public boolean proved() {
      return lower != null && upper != null && lower.value() == upper.value();
    }
  }

  /** Stores a run that never passes through the queue: a submitted or imported one. */
  public void insertEnded(NewRun run, Ending ending) {
    sql.insertInto(RUN).set(RunRows.ended(RunRows.queued(run), ending)).execute();
    insertResult(run.item().id(), ending);
  }

  void insertResult(String runId, Ending ending) {
    if (ending.result() != null) {
      sql.insertInto(RUN_RESULT).values(runId, StoredJson.gzip(ending.result())).execute();
    }
  }

  public Optional<StoredRun> find(String id) {
    return sql.selectFrom(RUN).where(RUN.ID.eq(id)).fetchOptional(RunRows::read);
  }

  public Optional<JsonNode> result(String runId) {
    return sql.selectFrom(RUN_RESULT)
        .where(RUN_RESULT.RUN_ID.eq(runId))
        .fetchOptional(row -> StoredJson.gunzip(row.getGzippedJson()));
  }

  public Bounds bestKnown(String graphId) {
    // Ordering by the whole index lets H2 read one row instead of sorting all of them.
    RunRecord lower =
        sql.selectFrom(RUN)
            .where(RUN.GRAPH_ID.eq(graphId), RUN.LOWER_BOUND.between(1, Integer.MAX_VALUE))
            .orderBy(List.<SortField<?>>of(RUN.GRAPH_ID.desc(), RUN.LOWER_BOUND.desc()))
            .limit(1)
            .fetchOne();
    RunRecord upper =
        sql.selectFrom(RUN)
            .where(RUN.GRAPH_ID.eq(graphId), RUN.SCHEDULE_LENGTH.between(1, Integer.MAX_VALUE))
            .orderBy(RUN.GRAPH_ID, RUN.SCHEDULE_LENGTH)
            .limit(1)
            .fetchOne();
    return new Bounds(
        lower == null ? null : new Bound(lower.getLowerBound(), lower.getId()),
        upper == null ? null : new Bound(upper.getScheduleLength(), upper.getId()));
  }

  /** How many runs each owner has on the graph. */
  public Map<String, Integer> countByOwner(String graphId) {
    return sql.select(RUN.OWNER_ID, count())
        .from(RUN)
        .where(RUN.GRAPH_ID.eq(graphId))
        .groupBy(RUN.OWNER_ID)
        .fetchMap(RUN.OWNER_ID, count());
  }

  public int countInExperiment(String experimentId) {
    return sql.fetchCount(RUN, RUN.EXPERIMENT_ID.eq(experimentId));
  }

  public void deleteInExperiment(String experimentId) {
    new ItemStore(sql).delete(Kind.RUN, RUN.EXPERIMENT_ID.eq(experimentId));
  }
}
