package burnlab.store.query;

import static burnlab.store.schema.Tables.EXPERIMENT;
import static burnlab.store.schema.Tables.RUN;
import static org.jooq.impl.DSL.exists;
import static org.jooq.impl.DSL.inline;
import static org.jooq.impl.DSL.lower;
import static org.jooq.impl.DSL.selectOne;
import static org.jooq.impl.DSL.when;

import burnlab.store.model.ExperimentDesign;
import burnlab.store.model.Kind;
import burnlab.store.model.Listing;
import burnlab.store.model.Status;
import burnlab.store.model.StoredExperiment;
import burnlab.store.schema.tables.records.ExperimentRecord;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;

/** Queries on experiments. Those on their runs are in {@link ExperimentRuns}. */
public final class ExperimentStore {
  /** Agrees with the status that an experiment's page works out from its counts. */
  private static final Field<String> STATUS =
      when(has(Status.RUNNING), word(Status.RUNNING))
          .when(
              has(Status.QUEUED),
              when(
                      has(Status.DONE).or(has(Status.FAILED)).or(has(Status.CANCELLED)),
                      word(Status.RUNNING))
                  .otherwise(word(Status.QUEUED)))
          .when(has(Status.CANCELLED), word(Status.CANCELLED))
          .when(has(Status.FAILED), word(Status.FAILED))
          .otherwise(word(Status.DONE));

  private final DSLContext sql;

  public ExperimentStore(DSLContext sql) {
    this.sql = sql;
  }

  /** An experiment in a list. */
  public record Listed(StoredExperiment experiment, Status status) {}

  public void insert(StoredExperiment experiment) {
    ExperimentRecord row = new ExperimentRecord();
    ItemStore.write(sql, experiment.item(), row);
    row.setPlannedRuns(experiment.plannedRuns());
    row.setDesign(StoredJson.write(experiment.design()));
    sql.insertInto(EXPERIMENT).set(row).execute();
  }

  /** Holds the experiment's row to the end of the transaction. False if it is gone. */
  public boolean addToPlannedRuns(String id, int runs) {
    return sql.update(EXPERIMENT)
            .set(EXPERIMENT.PLANNED_RUNS, EXPERIMENT.PLANNED_RUNS.plus(runs))
            .where(EXPERIMENT.ID.eq(id), ItemStore.visible(Kind.EXPERIMENT))
            .execute()
        > 0;
  }

  public Optional<StoredExperiment> find(String id) {
    return sql.selectFrom(EXPERIMENT)
        .where(EXPERIMENT.ID.eq(id), ItemStore.visible(Kind.EXPERIMENT))
        .fetchOptional(ExperimentStore::read);
  }

  /** Filters: {@code status}, {@code tag} and {@code owner}. */
  public Listing.Slice<Listed> list(Listing listing) {
    Map<String, Field<?>> columns =
        Map.of("name", lower(EXPERIMENT.NAME), "runs", EXPERIMENT.PLANNED_RUNS);
    Field<String> status = STATUS.as("overall_status");
    return Listing.Slice.of(
        sql.select(EXPERIMENT.fields())
            .select(status)
            .from(EXPERIMENT)
            .where(matching(listing))
            .orderBy(listing.order(columns, EXPERIMENT.SEQ))
            .limit(listing.offset(), listing.limit())
            .fetch(row -> new Listed(read(row), Status.of(row.get(status)))));
  }

  public int count(Listing listing) {
    return sql.fetchCount(EXPERIMENT, matching(listing));
  }

  private static List<Condition> matching(Listing listing) {
    List<Condition> conditions = ItemStore.matching(Kind.EXPERIMENT, listing);
    if (listing.has("status")) {
      conditions.add(STATUS.eq(listing.get("status")));
    }
    return conditions;
  }

  private static Condition has(Status status) {
    return exists(
        selectOne()
            .from(RUN)
            .where(
                RUN.EXPERIMENT_ID.eq(EXPERIMENT.ID),
                RUN.REPLACED.eq(inline(false)),
                RUN.STATUS.eq(word(status)),
                ItemStore.visible(Kind.RUN)));
  }

  private static Field<String> word(Status status) {
    return inline(status.id());
  }

  private static StoredExperiment read(Record row) {
    return new StoredExperiment(
        ItemStore.read(Kind.EXPERIMENT, row),
        StoredJson.read(row.get(EXPERIMENT.DESIGN), ExperimentDesign.class),
        row.get(EXPERIMENT.PLANNED_RUNS));
  }
}
