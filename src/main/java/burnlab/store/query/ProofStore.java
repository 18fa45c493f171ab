package burnlab.store.query;

import static burnlab.store.schema.Tables.ROUNDED_GRAPH;
import static burnlab.store.schema.Tables.RUN;

import burnlab.store.model.Content;
import burnlab.store.model.Kind;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.StoredRun;
import burnlab.store.schema.tables.records.RunRecord;
import java.util.List;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Which lower bounds have been checked. */
public final class ProofStore {

  private final DSLContext sql;

  public ProofStore(DSLContext sql) {
    this.sql = sql;
  }

  /** A run whose bound waits to be checked; {@code position} rises with the order of storing. */
  public record Waiting(long position, StoredRun run) {}

  public List<Waiting> waitingAfter(long position, int limit) {
    return sql.selectFrom(RUN)
        .where(
            RUN.PROOF_STATUS.eq(ProofStatus.WAITING.id()),
            RUN.SEQ.gt(position),
            ItemStore.visible(Kind.RUN))
        .orderBy(RUN.PROOF_STATUS, RUN.SEQ)
        .limit(limit)
        .fetch(row -> new Waiting(row.getSeq(), RunRows.read(row)));
  }

  /**
   * Records a waiting run's verdict, unless another process already has. Needs a transaction.
   *
   * @param proof of an accepted bound; otherwise the stored one stays
   */
  public void settle(StoredRun run, ProofStatus verdict, @Nullable Content proof) {
    Integer bound = run.summary() == null ? null : run.summary().lowerBound();
    int changed =
        sql.update(RUN)
            .set(RunRows.bound(new RunRecord(), bound, verdict))
            .where(RUN.ID.eq(run.id()), RUN.PROOF_STATUS.eq(ProofStatus.WAITING.id()))
            .execute();
    if (changed == 1) {
      if (verdict == ProofStatus.CHECKED) {
        new AttachmentStore(sql).put(run.id(), proof);
      }
      qualifyIfRounded(run.id());
    }
  }

  /** For a new graph that came from an archive with the lengths that 0.1.0 had rounded. */
  public void markRounded(String graphId) {
    sql.insertInto(ROUNDED_GRAPH).values(graphId).execute();
  }

  /** A bound on rounded lengths may be false for the user's file, so it never counts as proved. */
  void qualifyIfRounded(String runId) {
    if (sql.fetchExists(
        RUN.join(ROUNDED_GRAPH).on(ROUNDED_GRAPH.GRAPH_ID.eq(RUN.GRAPH_ID)), RUN.ID.eq(runId))) {
      sql.update(RUN)
          .set(RUN.PROOF_STATUS, ProofStatus.ROUNDED.id())
          .set(RUN.UNCHECKED_BOUND, RUN.LOWER_BOUND)
          .setNull(RUN.LOWER_BOUND)
          .where(RUN.ID.eq(runId), RUN.LOWER_BOUND.gt(1))
          .execute();
    }
  }
}
