package burnlab.store.query;

import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.SCHEDULED_TASKS;
import static org.jooq.impl.DSL.exists;
import static org.jooq.impl.DSL.not;
import static org.jooq.impl.DSL.selectOne;
import static org.jooq.impl.DSL.val;

import burnlab.store.model.Kind;
import burnlab.store.model.NewRun;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import burnlab.store.schema.tables.records.RunRecord;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;

/**
 * Moves runs from queued to running to ended. Each change states the status it expects, so that of
 * two workers, or a worker and a cancellation, exactly one wins.
 */
public final class QueueStore {
  private static final Condition QUEUED = RUN.STATUS.eq(Status.QUEUED.id());
  private static final Condition RUNNING = RUN.STATUS.eq(Status.RUNNING.id());

  private final DSLContext sql;

  public QueueStore(DSLContext sql) {
    this.sql = sql;
  }

  /** One execution of a db-scheduler task. Reviving the task raises its version. */
  public record Lease(String task, long version) {}

  public void insert(List<NewRun> runs) {
    sql.batchInsert(runs.stream().map(run -> RunRows.queued(sql, run)).toList()).execute();
  }

  /** Each owner's next run: one index lookup an owner, however long the queue. */
  public List<StoredRun> nextOfEachOwner() {
    List<StoredRun> heads = new ArrayList<>();
    List<StoredRun> next = queued(RUN.OWNER_ID.gt(""), 1);
    while (!next.isEmpty()) {
      heads.add(next.get(0));
      // The next possible id. Given "greater than", H2 would step through all this owner's runs.
      next = queued(RUN.OWNER_ID.ge(next.get(0).item().ownerId() + "0"), 1);
    }
    return heads;
  }

  public List<StoredRun> queuedOf(String ownerId, int limit) {
    return queued(RUN.OWNER_ID.eq(ownerId), limit);
  }

  private List<StoredRun> queued(Condition which, int limit) {
    return sql.selectFrom(RUN)
        .where(QUEUED, which, ItemStore.visible(Kind.RUN))
        .orderBy(RUN.STATUS, RUN.OWNER_ID, RUN.PRIORITY, RUN.SEQ)
        .limit(limit)
        .fetch(RunRows::read);
  }

  public List<StoredRun> running() {
    return sql.selectFrom(RUN).where(RUNNING).fetch(RunRows::read);
  }

  public int count(Status status) {
    return sql.fetchCount(RUN, RUN.STATUS.eq(status.id()), PendingWrites.visibleRuns(sql));
  }

  public int countQueued() {
    return count(Status.QUEUED);
  }

  /** With those that are still being stored. */
  public int countQueued(String ownerId) {
    return sql.fetchCount(RUN, QUEUED.and(RUN.OWNER_ID.eq(ownerId)));
  }

  public boolean holds(Lease lease) {
    return sql.fetchExists(SCHEDULED_TASKS, picked(val(lease.task()), val(lease.version())));
  }

  public boolean claim(String runId, Lease lease, String workerVersion) {
    return sql.update(RUN)
            .set(RUN.STATUS, Status.RUNNING.id())
            .set(RUN.TICKET, lease.task())
            .set(RUN.TICKET_VERSION, lease.version())
            .set(RUN.ATTEMPTS, RUN.ATTEMPTS.plus(1))
            .set(RUN.STARTED_AT, ItemStore.now())
            .set(RUN.VERSION, workerVersion)
            .where(RUN.ID.eq(runId), QUEUED)
            .execute()
        == 1;
  }

  /** Whether the run is still this worker's, and nobody has cancelled or deleted it. */
  public boolean stillWanted(String runId, Lease lease) {
    return sql.fetchExists(RUN, held(runId, lease).and(RUN.CANCEL_REQUESTED.isFalse()));
  }

  public int report(String runId, Lease lease, StoredRun.Progress progress) {
    return sql.update(RUN)
        .set(RUN.PROGRESS_LENGTH, progress.length())
        .set(RUN.PROGRESS_LOWER_BOUND, progress.lowerBound())
        .set(RUN.PROGRESS_ACTIVITY, progress.activity())
        .where(held(runId, lease))
        .execute();
  }

  /** Stores the outcome, unless the run has passed to another worker. Needs a transaction. */
  public boolean end(String runId, Lease lease, RunOutcome outcome) {
    return endWithResult(runId, held(runId, lease), outcome);
  }

  /** Gives a cancelled run the result that it lacks, unless another process has. */
  public boolean endCancelled(String runId, RunOutcome outcome) {
    return endWithResult(
        runId,
        RUN.ID.eq(runId).and(RUN.STATUS.eq(Status.CANCELLED.id())).and(RUN.STOPPED.isNull()),
        new RunOutcome(
            Status.CANCELLED, outcome.summary(), outcome.result(), outcome.proof(), null));
  }

  private boolean endWithResult(String runId, Condition expected, RunOutcome outcome) {
    boolean ended = end(expected, outcome) == 1;
    if (ended) {
      new RunStore(sql).insertResult(runId, outcome);
    }
    return ended;
  }

  private int end(Condition which, RunOutcome outcome) {
    return sql.update(RUN).set(RunRows.ended(new RunRecord(), outcome)).where(which).execute();
  }

  /** Puts a run back because its worker is shutting down, which is not held against the run. */
  public boolean giveBack(String runId, Lease lease) {
    return sql.update(RUN)
            .set(requeued())
            .set(RUN.ATTEMPTS, RUN.ATTEMPTS.minus(1))
            .where(held(runId, lease), RUN.CANCEL_REQUESTED.isFalse())
            .execute()
        == 1;
  }

  /**
   * Deals with the running runs whose worker is gone: they are queued again, unless they were
   * cancelled or have used up their attempts. Returns how many were queued.
   */
  public int recoverOrphans(int mostAttempts, RunOutcome givenUp) {
    Condition orphaned =
        RUNNING.and(
            not(
                exists(
                    selectOne()
                        .from(SCHEDULED_TASKS)
                        .where(picked(RUN.TICKET, RUN.TICKET_VERSION)))));
    if (!sql.fetchExists(RUN, orphaned)) {
      return 0;
    }
    end(orphaned.and(RUN.CANCEL_REQUESTED.isTrue()), RunOutcome.CANCELLED);
    end(orphaned.and(RUN.ATTEMPTS.ge(mostAttempts)), givenUp);
    return sql.update(RUN).set(requeued()).where(orphaned).execute();
  }

  /** Frees every lease at once, which is right only when no other process can hold one. */
  public int releaseAllLeases() {
    return sql.update(SCHEDULED_TASKS)
        .set(SCHEDULED_TASKS.PICKED, false)
        .set(SCHEDULED_TASKS.VERSION, SCHEDULED_TASKS.VERSION.plus(1))
        .where(SCHEDULED_TASKS.PICKED.isTrue())
        .execute();
  }

  public int countFreeTasks() {
    return sql.fetchCount(SCHEDULED_TASKS, SCHEDULED_TASKS.PICKED.isFalse());
  }

  public void cancel(String runId) {
    cancel(RUN.ID.eq(runId));
  }

  private void cancel(Condition which) {
    end(which.and(QUEUED), RunOutcome.CANCELLED);
    sql.update(RUN).set(RUN.CANCEL_REQUESTED, true).where(which, RUNNING).execute();
  }

  public void cancelExperiment(String experimentId) {
    cancel(RUN.EXPERIMENT_ID.eq(experimentId));
  }

  private static RunRecord requeued() {
    RunRecord row = RunRows.idle(new RunRecord(), Status.QUEUED);
    row.setStartedAt((OffsetDateTime) null);
    row.setVersion(null);
    return row;
  }

  private static Condition held(String runId, Lease lease) {
    return RUN.ID
        .eq(runId)
        .and(RUN.TICKET.eq(lease.task()))
        .and(RUN.TICKET_VERSION.eq(lease.version()));
  }

  private static Condition picked(Field<String> task, Field<Long> version) {
    return SCHEDULED_TASKS
        .TASK_INSTANCE
        .eq(task)
        .and(SCHEDULED_TASKS.VERSION.eq(version))
        .and(SCHEDULED_TASKS.PICKED.isTrue());
  }
}
