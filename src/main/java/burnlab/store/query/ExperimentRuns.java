package burnlab.store.query;

import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.TOMBSTONE;
import static org.jooq.impl.DSL.coalesce;
import static org.jooq.impl.DSL.field;
import static org.jooq.impl.DSL.select;
import static org.jooq.impl.DSL.selectCount;

import burnlab.store.model.ExperimentDesign.Setting;
import burnlab.store.model.Kind;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import burnlab.store.schema.tables.records.RunRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SortField;
import org.jspecify.annotations.Nullable;

/**
 * Queries on the runs that count in one experiment, which are those that no retry has replaced.
 * Each orders by all the columns of an index, since only then does H2 stop at the limit.
 */
public final class ExperimentRuns {
  private static final int BATCH = Batches.MAX_ROWS;
  private static final List<String> UNSUCCESSFUL =
      List.of(Status.FAILED.id(), Status.CANCELLED.id());

  private final DSLContext sql;
  private final Condition within;
  private final Condition counting;

  public ExperimentRuns(DSLContext sql, String experimentId) {
    this.sql = sql;
    this.within = RUN.EXPERIMENT_ID.eq(experimentId).and(PendingWrites.visibleRuns(sql));
    this.counting = within.and(RUN.REPLACED.eq(false));
  }

  /**
   * What the statistics need of a run.
   *
   * @param position rises in the order the runs were queued
   * @param size of its solution
   * @param lowerBound 0 unless the checker has accepted it
   */
  public record Outcome(
      long position,
      String runId,
      String graphId,
      Setting setting,
      Status status,
      @Nullable Integer size,
      int lowerBound,
      @Nullable String stopped,
      double seconds) {}

  /**
   * Changes whenever runs are added or deleted.
   *
   * @param deletions how many items the whole lab has ever deleted
   * @param last the position of the latest run
   */
  public record Revision(int deletions, long last) {}

  public Revision revision() {
    return sql.select(field(selectCount().from(TOMBSTONE)), last(within, RUN.EXPERIMENT_ID))
        .fetchSingle(row -> new Revision(row.value1(), row.value2()));
  }

  /** The position of the latest run of another algorithm than this. */
  public long lastPositionWithout(String algorithm) {
    return sql.fetchValue(last(within.and(RUN.ALGORITHM.ne(algorithm)), RUN.EXPERIMENT_ID));
  }

  /** From this position up to {@code end}, runs are queued or were cancelled in the queue. */
  public long reached(long end) {
    var row =
        sql.select(
                last(Status.QUEUED, end),
                last(Status.RUNNING, end),
                last(Status.DONE, end),
                last(Status.FAILED, end))
            .fetchSingle();
    return row.value1() == 0 ? end : Math.max(row.value2(), Math.max(row.value3(), row.value4()));
  }

  private Field<Long> last(Status status, long end) {
    return last(with(status).and(RUN.SEQ.le(end)), RUN.EXPERIMENT_ID, RUN.REPLACED, RUN.STATUS);
  }

  private static Field<Long> last(Condition which, Field<?>... index) {
    List<SortField<?>> order = new ArrayList<>();
    Stream.of(index).forEach(column -> order.add(column.desc()));
    order.add(RUN.SEQ.desc());
    return coalesce(field(select(RUN.SEQ).from(RUN).where(which).orderBy(order).limit(1)), 0L);
  }

  private Condition with(Status status) {
    return counting.and(RUN.STATUS.eq(status.id()));
  }

  public int count() {
    return sql.fetchCount(RUN, counting);
  }

  public int countCancelledAfter(long position) {
    return sql.fetchCount(RUN, with(Status.CANCELLED).and(RUN.SEQ.gt(position)));
  }

  /** The outcomes after one position, up to and including another. */
  public void eachOutcome(long after, long upTo, Consumer<Outcome> each) {
    for (long from = after; from < upTo; ) {
      List<Outcome> batch =
          outcomes(counting.and(RUN.SEQ.between(from + 1, upTo)), RUN.EXPERIMENT_ID, RUN.SEQ);
      batch.forEach(each);
      from = batch.size() < BATCH ? upTo : batch.get(BATCH - 1).position();
    }
  }

  public List<Outcome> outcomesAt(List<Long> positions) {
    List<Outcome> found = new ArrayList<>();
    Batches.of(positions).forEach(batch -> found.addAll(outcomes(RUN.SEQ.in(batch), RUN.SEQ)));
    return found;
  }

  private List<Outcome> outcomes(Condition which, Field<?>... order) {
    Map<String, Map<String, String>> parsed = new HashMap<>();
    return sql.select(
            RUN.SEQ,
            RUN.ID,
            RUN.GRAPH_ID,
            RUN.ALGORITHM,
            RUN.PARAMS,
            RUN.STATUS,
            coalesce(RUN.SCHEDULE_LENGTH, RUN.DOMINATING_SET_SIZE),
            coalesce(RUN.LOWER_BOUND, 0),
            RUN.STOPPED,
            coalesce(RUN.SECONDS, 0.0))
        .from(RUN)
        .where(which)
        .orderBy(order)
        .limit(BATCH)
        .fetch(
            row ->
                new Outcome(
                    row.value1(),
                    row.value2(),
                    row.value3(),
                    new Setting(
                        row.value4(), parsed.computeIfAbsent(row.value5(), RunRows::params)),
                    Status.of(row.value6()),
                    row.value7(),
                    row.value8(),
                    row.value9(),
                    row.value10()));
  }

  /** Every run so far in the order queued, read a batch at a time so that no connection is held. */
  public Iterable<StoredRun> all() {
    long end = revision().last();
    return () ->
        Stream.iterate(
                after(0, end),
                batch -> !batch.isEmpty(),
                batch -> after(batch.get(batch.size() - 1).getSeq(), end))
            .flatMap(List::stream)
            .map(RunRows::read)
            .iterator();
  }

  private List<RunRecord> after(long position, long end) {
    return sql.selectFrom(RUN)
        .where(counting, RUN.SEQ.between(position + 1, end), ItemStore.visible(Kind.RUN))
        .orderBy(RUN.EXPERIMENT_ID, RUN.SEQ)
        .limit(BATCH)
        .fetch();
  }

  public List<StoredRun> firstFailed(int most) {
    return sql.selectFrom(RUN)
        .where(with(Status.FAILED))
        .orderBy(RUN.EXPERIMENT_ID, RUN.REPLACED, RUN.STATUS, RUN.SEQ)
        .limit(most)
        .fetch(RunRows::read);
  }

  /** The runs that failed or were cancelled. */
  public List<StoredRun> unsuccessful() {
    return sql.selectFrom(RUN)
        .where(counting, RUN.STATUS.in(UNSUCCESSFUL))
        .orderBy(RUN.SEQ)
        .fetch(RunRows::read);
  }

  /** Cancels a batch from the back of the queue, away from the workers. False once none is left. */
  public boolean cancelSomeQueued() {
    List<Long> batch =
        sql.select(RUN.SEQ)
            .from(RUN)
            .where(with(Status.QUEUED))
            .orderBy(
                RUN.EXPERIMENT_ID.desc(), RUN.REPLACED.desc(), RUN.STATUS.desc(), RUN.SEQ.desc())
            .limit(BATCH)
            .fetch(RUN.SEQ);
    if (!batch.isEmpty()) {
      sql.update(RUN)
          .set(RunRows.ended(new RunRecord(), RunOutcome.CANCELLED))
          .where(with(Status.QUEUED), RUN.SEQ.between(batch.get(batch.size() - 1), batch.get(0)))
          .execute();
    }
    return batch.size() == BATCH;
  }

  /** Takes a batch of runs out of the count. False if one of them was out already, or is gone. */
  public boolean replace(List<String> runIds) {
    return sql.update(RUN)
            .set(RUN.REPLACED, true)
            .where(RUN.ID.in(runIds), RUN.REPLACED.isFalse())
            .execute()
        == runIds.size();
  }

  /** Deletes a batch of the runs of one setting, and returns how many they were. */
  public int deleteSome(Setting setting) {
    return new Deletions(sql)
        .deleteRuns(
            within
                .and(RUN.ALGORITHM.eq(setting.algorithm()))
                .and(RUN.PARAMS.eq(StoredJson.write(setting.params()))));
  }

  /** A run, as far as it tells runs of one algorithm apart. */
  public record Key(String graphId, Map<String, String> params, long seed) {}

  public Set<Key> keysOf(String algorithm) {
    Map<String, Map<String, String>> parsed = new HashMap<>();
    return sql.select(RUN.GRAPH_ID, RUN.PARAMS, RUN.SEED)
        .from(RUN)
        .where(within, RUN.ALGORITHM.eq(algorithm))
        .fetchSet(
            row ->
                new Key(
                    row.value1(),
                    parsed.computeIfAbsent(row.value2(), RunRows::params),
                    row.value3()));
  }
}
