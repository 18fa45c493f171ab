package burnlab.store.query;

import static burnlab.store.schema.Tables.PROOF_CHUNK;
import static burnlab.store.schema.Tables.ROUNDED_GRAPH;
import static burnlab.store.schema.Tables.RUN;

import burnlab.store.model.ProofStatus;
import burnlab.store.model.StoredRun;
import burnlab.store.schema.tables.records.RunRecord;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** The gzipped proofs of runs, and which lower bounds have been checked. */
public final class ProofStore {
  private static final int CHUNK_BYTES = 256 * 1024;

  private final DSLContext sql;

  public ProofStore(DSLContext sql) {
    this.sql = sql;
  }

  /** A run whose bound waits to be checked; {@code position} rises with the order of storing. */
  public record Waiting(long position, StoredRun run) {}

  public boolean exists(String runId) {
    return sql.fetchExists(PROOF_CHUNK, PROOF_CHUNK.RUN_ID.eq(runId));
  }

  public Optional<byte[]> find(String runId) {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    sql.select(PROOF_CHUNK.BYTES)
        .from(PROOF_CHUNK)
        .where(PROOF_CHUNK.RUN_ID.eq(runId))
        .orderBy(PROOF_CHUNK.CHUNK)
        .fetch(PROOF_CHUNK.BYTES)
        .forEach(whole::writeBytes);
    return whole.size() == 0 ? Optional.empty() : Optional.of(whole.toByteArray());
  }

  void insert(String runId, byte[] proof) {
    for (int from = 0; from < proof.length; from += CHUNK_BYTES) {
      byte[] chunk = Arrays.copyOfRange(proof, from, Math.min(proof.length, from + CHUNK_BYTES));
      sql.insertInto(PROOF_CHUNK).values(runId, from / CHUNK_BYTES, chunk).execute();
    }
  }

  void delete(String runId) {
    sql.deleteFrom(PROOF_CHUNK).where(PROOF_CHUNK.RUN_ID.eq(runId)).execute();
  }

  public List<Waiting> waitingAfter(long position, int limit) {
    return sql.selectFrom(RUN)
        .where(RUN.PROOF_STATUS.eq(ProofStatus.WAITING.id()), RUN.SEQ.gt(position))
        .orderBy(RUN.PROOF_STATUS, RUN.SEQ)
        .limit(limit)
        .fetch(row -> new Waiting(row.getSeq(), RunRows.read(row)));
  }

  /** Records a waiting run's verdict, unless another process already has. Needs a transaction. */
  public void settle(StoredRun run, ProofStatus verdict, byte @Nullable [] proof) {
    Integer bound = run.summary() == null ? null : run.summary().lowerBound();
    int changed =
        sql.update(RUN)
            .set(RunRows.bound(new RunRecord(), bound, verdict))
            .where(RUN.ID.eq(run.id()), RUN.PROOF_STATUS.eq(ProofStatus.WAITING.id()))
            .execute();
    if (changed == 1) {
      delete(run.id());
      if (proof != null) {
        insert(run.id(), proof);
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
