package burnlab.store.query;

import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.RUN_RESULT;
import static org.jooq.impl.DSL.count;
import static org.jooq.impl.DSL.field;
import static org.jooq.impl.DSL.inline;
import static org.jooq.impl.DSL.select;

import burnlab.store.model.Kind;
import burnlab.store.model.NewRun;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.StoredRun;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/** Queries on runs and their results. The queue's changes to them are in {@link QueueStore}. */
public final class RunStore {
  private final DSLContext sql;

  public RunStore(DSLContext sql) {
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
  public void insertEnded(NewRun run, RunOutcome outcome) {
    sql.insertInto(RUN).set(RunRows.ended(RunRows.queued(sql, run), outcome)).execute();
    insertResult(run.item().id(), outcome);
  }

  void insertResult(String runId, RunOutcome outcome) {
    if (outcome.result() != null) {
      starts().discard(runId);
      sql.insertInto(RUN_RESULT).values(runId, StoredJson.gzip(outcome.result())).execute();
      new AttachmentStore(sql).put(runId, outcome.proof());
      proofs().qualifyIfRounded(runId);
    }
  }

  public ProofStore proofs() {
    return new ProofStore(sql);
  }

  public StartStore starts() {
    return new StartStore(sql);
  }

  public Optional<StoredRun> find(String id) {
    return sql.selectFrom(RUN)
        .where(RUN.ID.eq(id), ItemStore.visible(Kind.RUN))
        .fetchOptional(RunRows::read);
  }

  public Optional<JsonNode> result(String runId) {
    return sql.selectFrom(RUN_RESULT)
        .where(RUN_RESULT.RUN_ID.eq(runId))
        .fetchOptional(row -> StoredJson.gunzip(row.getGzippedJson()));
  }

  public Bounds bestKnown(String graphId) {
    return bestKnown(graphId, Audience.MEMBERS);
  }

  public Bounds bestKnown(String graphId, Audience audience) {
    return bestKnown(List.of(graphId), audience).getOrDefault(graphId, new Bounds(null, null));
  }

  /** By id, for those of the graphs that exist. */
  public Map<String, Bounds> bestKnown(List<String> graphIds, Audience audience) {
    Map<String, Bounds> bounds = new HashMap<>();
    Batches.of(graphIds).forEach(batch -> bounds.putAll(bestOfBatch(batch, audience)));
    return bounds;
  }

  private Map<String, Bounds> bestOfBatch(List<String> graphIds, Audience audience) {
    return sql.select(
            GRAPH.ID,
            ofHighestBound(RUN.LOWER_BOUND, audience),
            ofHighestBound(RUN.ID, audience),
            ofShortestSchedule(RUN.SCHEDULE_LENGTH, audience),
            ofShortestSchedule(RUN.ID, audience))
        .from(GRAPH)
        .where(GRAPH.ID.in(graphIds), ItemStore.visible(Kind.GRAPH))
        .fetchMap(
            GRAPH.ID,
            row ->
                new Bounds(
                    row.value2() == null ? null : new Bound(row.value2(), row.value3()),
                    row.value4() == null ? null : new Bound(row.value4(), row.value5())));
  }

  /** Ordering by the whole index lets H2 read one row instead of sorting all of them. */
  static <T> Field<T> ofHighestBound(Field<T> column, Audience audience) {
    return field(
        select(column)
            .from(RUN)
            .where(
                RUN.GRAPH_ID.eq(GRAPH.ID),
                RUN.PROBLEM.eq(inline("burning")),
                RUN.LOWER_BOUND.between(1, Integer.MAX_VALUE),
                ItemStore.visible(Kind.RUN),
                audience.runs())
            .orderBy(RUN.GRAPH_ID.desc(), RUN.PROBLEM.desc(), RUN.LOWER_BOUND.desc())
            .limit(1));
  }

  static <T> Field<T> ofShortestSchedule(Field<T> column, Audience audience) {
    return field(
        select(column)
            .from(RUN)
            .where(
                RUN.GRAPH_ID.eq(GRAPH.ID),
                RUN.PROBLEM.eq(inline("burning")),
                RUN.SCHEDULE_LENGTH.between(1, Integer.MAX_VALUE),
                ItemStore.visible(Kind.RUN),
                audience.runs())
            .orderBy(RUN.GRAPH_ID, RUN.PROBLEM, RUN.SCHEDULE_LENGTH)
            .limit(1));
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
    return sql.fetchCount(RUN, RUN.EXPERIMENT_ID.eq(experimentId), PendingWrites.visibleRuns(sql));
  }
}
