package burnlab.store.query;

import static burnlab.store.schema.Tables.GRAPH;
import static burnlab.store.schema.Tables.RUN;
import static burnlab.store.schema.Tables.RUN_RESULT;
import static org.jooq.impl.DSL.count;

import burnlab.store.model.BestKnown;
import burnlab.store.model.Interval;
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

/** Queries on runs and their results. The queue's changes to them are in {@link QueueStore}. */
public final class RunStore {
  private final DSLContext sql;

  public RunStore(DSLContext sql) {
    this.sql = sql;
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

  public BestKnown bestKnown(String graphId, Among runs) {
    return bestKnown(List.of(graphId), runs).getOrDefault(graphId, BestKnown.NOTHING);
  }

  /** By id, for those of the graphs that exist. */
  public Map<String, BestKnown> bestKnown(List<String> graphIds, Among runs) {
    Map<String, BestKnown> known = new HashMap<>();
    for (List<String> batch : Batches.of(graphIds)) {
      sql.select(
              GRAPH.ID,
              runs.ofHighestBound(RUN.LOWER_BOUND),
              runs.ofShortestSchedule(RUN.SCHEDULE_LENGTH),
              runs.ofHighestBound(RUN.ID),
              runs.ofShortestSchedule(RUN.ID))
          .from(GRAPH)
          .where(GRAPH.ID.in(batch), ItemStore.visible(Kind.GRAPH))
          .forEach(
              row ->
                  known.put(
                      row.value1(),
                      new BestKnown(
                          new Interval(row.value2(), row.value3()), row.value4(), row.value5())));
    }
    return known;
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
