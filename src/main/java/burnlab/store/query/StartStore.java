package burnlab.store.query;

import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.RUN_START;
import static org.jooq.impl.DSL.exists;
import static org.jooq.impl.DSL.select;
import static org.jooq.impl.DSL.selectOne;

import burnlab.store.model.Content;
import burnlab.store.model.RunStart;
import burnlab.store.model.RunStart.Origin;
import burnlab.store.model.Status;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jooq.DSLContext;

/** What runs start from. A checkpoint takes the place of the start that it improves on. */
public final class StartStore {
  private final DSLContext sql;
  private final AttachmentStore proofs;

  public StartStore(DSLContext sql) {
    this.sql = sql;
    this.proofs = new AttachmentStore(sql);
  }

  /** Empty once the run has a result. */
  public Optional<RunStart> find(String runId) {
    return sql.selectFrom(RUN_START)
        .where(RUN_START.RUN_ID.eq(runId), RUN_START.GZIPPED_JSON.isNotNull())
        .fetchOptional()
        .map(
            row ->
                new RunStart(
                    StoredJson.gunzip(row.getGzippedJson()),
                    proofs.find(runId).map(Content::of).orElse(null),
                    Duration.ofMillis(row.getSpentMillis())));
  }

  public Origin origin(String runId) {
    return sql.select(RUN_START.SCHEDULE_FROM, RUN_START.BOUND_FROM)
        .from(RUN_START)
        .where(RUN_START.RUN_ID.eq(runId))
        .fetchOptional(row -> new Origin(row.value1(), row.value2()))
        .orElse(Origin.NONE);
  }

  /** Replaces any earlier start. Needs a transaction. */
  public void put(String runId, Origin origin, RunStart start) {
    sql.deleteFrom(RUN_START).where(RUN_START.RUN_ID.eq(runId)).execute();
    sql.insertInto(RUN_START)
        .set(RUN_START.RUN_ID, runId)
        .set(RUN_START.SCHEDULE_FROM, origin.scheduleFrom())
        .set(RUN_START.BOUND_FROM, origin.boundFrom())
        .set(RUN_START.SPENT_MILLIS, start.spent().toMillis())
        .set(RUN_START.GZIPPED_JSON, StoredJson.gzip(start.json()))
        .execute();
    proofs.put(runId, start.proof());
  }

  /** Records that more time has passed with the same bounds. */
  public void setSpent(String runId, Duration spent) {
    sql.update(RUN_START)
        .set(RUN_START.SPENT_MILLIS, spent.toMillis())
        .where(RUN_START.RUN_ID.eq(runId))
        .execute();
  }

  /** Makes way for the run's result, and keeps the origin. */
  void discard(String runId) {
    sql.update(RUN_START)
        .setNull(RUN_START.GZIPPED_JSON)
        .where(RUN_START.RUN_ID.eq(runId))
        .execute();
  }

  /** The runs that were cancelled away from any worker, and still have only their checkpoint. */
  public List<String> cancelledAtCheckpoint() {
    return sql.fetchValues(
        select(RUN_START.RUN_ID)
            .from(RUN_START)
            .where(
                RUN_START.SPENT_MILLIS.gt(0L),
                RUN_START.GZIPPED_JSON.isNotNull(),
                exists(
                    selectOne()
                        .from(RUN)
                        .where(
                            RUN.ID.eq(RUN_START.RUN_ID), RUN.STATUS.eq(Status.CANCELLED.id())))));
  }
}
