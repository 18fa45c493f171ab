package burnlab.store.query;

import burnlab.store.model.Kind;
import burnlab.store.model.NewRun;
import burnlab.store.model.ProofStatus;
import burnlab.store.model.RunOutcome;
import burnlab.store.model.RunSpec;
import burnlab.store.model.Status;
import burnlab.store.model.StoredRun;
import burnlab.store.schema.tables.records.RunRecord;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Converts between runs and their rows. */
final class RunRows {
  private static final short SINGLE_RUN = 0;
  private static final short PART_OF_EXPERIMENT = 1;

  private RunRows() {}

  static RunRecord queued(DSLContext sql, NewRun run) {
    RunRecord row = new RunRecord();
    ItemStore.write(sql, run.item(), row);
    RunSpec spec = run.spec();
    row.setGraphId(spec.graphId());
    row.setProblem(run.problem());
    row.setExperimentId(run.experimentId());
    row.setRerunOf(run.rerunOf());
    row.setAlgorithm(spec.algorithm());
    row.setParams(StoredJson.write(spec.params()));
    row.setSeed(spec.seed());
    row.setTimeLimitMillis(spec.timeLimit().toMillis());
    row.setWorkLimit(spec.workLimit());
    row.setStatus(Status.QUEUED.id());
    row.setPriority(run.experimentId() == null ? SINGLE_RUN : PART_OF_EXPERIMENT);
    row.setBytesNeeded(run.bytesNeeded());
    row.setAttempts(0);
    row.setCancelRequested(false);
    return row;
  }

  /** Sets on {@code row} what changes when a run ends. */
  static RunRecord ended(RunRecord row, RunOutcome outcome) {
    idle(row, outcome.status());
    row.setFinishedAt(ItemStore.now());
    row.setError(outcome.error());
    StoredRun.Summary summary = outcome.summary();
    if (summary != null) {
      row.setScheduleLength(summary.length());
      bound(row, summary.lowerBound(), summary.proof());
      row.setDominatingSetSize(summary.otherSize());
      row.setStopped(summary.stopped());
      row.setSeconds(summary.seconds());
      row.setVersion(summary.version());
    }
    return row;
  }

  /** Only a checked bound goes into the column that queries take for proved. */
  static RunRecord bound(RunRecord row, @Nullable Integer lowerBound, ProofStatus proof) {
    row.setProofStatus(proof.id());
    row.setLowerBound(proof == ProofStatus.CHECKED ? lowerBound : null);
    row.setUncheckedBound(proof == ProofStatus.CHECKED ? null : lowerBound);
    return row;
  }

  /** Sets on {@code row} a status other than running, and clears what only a running run has. */
  static RunRecord idle(RunRecord row, Status status) {
    row.setStatus(status.id());
    row.setTicket(null);
    row.setTicketVersion(null);
    row.setProgressLength(null);
    row.setProgressLowerBound(null);
    row.setProgressActivity(null);
    return row;
  }

  static StoredRun read(RunRecord row) {
    RunSpec spec =
        new RunSpec(
            row.getGraphId(),
            row.getAlgorithm(),
            params(row.getParams()),
            row.getSeed(),
            Duration.ofMillis(row.getTimeLimitMillis()),
            row.getWorkLimit());
    return new StoredRun(
        ItemStore.read(Kind.RUN, row),
        spec,
        row.getExperimentId(),
        row.getRerunOf(),
        Status.of(row.getStatus()),
        row.getBytesNeeded(),
        row.getAttempts(),
        row.getCancelRequested(),
        instant(row.getStartedAt()),
        instant(row.getFinishedAt()),
        row.getProgressActivity() == null
            ? null
            : new StoredRun.Progress(
                row.getProgressLength(), row.getProgressLowerBound(), row.getProgressActivity()),
        row.getStopped() == null
            ? null
            : new StoredRun.Summary(
                row.getScheduleLength(),
                row.getLowerBound() == null ? row.getUncheckedBound() : row.getLowerBound(),
                row.getDominatingSetSize(),
                row.getStopped(),
                row.getSeconds(),
                row.getVersion(),
                ProofStatus.of(row.getProofStatus())),
        row.getError());
  }

  static Map<String, String> params(String json) {
    Map<String, String> params = new LinkedHashMap<>();
    StoredJson.read(json, JsonNode.class)
        .properties()
        .forEach(entry -> params.put(entry.getKey(), entry.getValue().asText()));
    return params;
  }

  private static @Nullable Instant instant(@Nullable OffsetDateTime time) {
    return time == null ? null : time.toInstant();
  }
}
