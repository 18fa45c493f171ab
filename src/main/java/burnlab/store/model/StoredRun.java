package burnlab.store.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A run's row. Its full result is read separately. */
public record StoredRun(
    Item item,
    RunSpec spec,
    @Nullable String experimentId,
    @Nullable String rerunOf,
    Status status,
    long bytesNeeded,
    int attempts,
    boolean cancelRequested,
    @Nullable Instant startedAt,
    @Nullable Instant finishedAt,
    @Nullable Progress progress,
    @Nullable Summary summary,
    @Nullable String error) {

  /** Where a running run stands; {@code length} is 0 while it has no schedule. */
  public record Progress(int length, int lowerBound, String activity) {}

  /**
   * The figures of a result. Where a problem has no proved bounds, {@code otherSize} is its
   * solution's.
   */
  public record Summary(
      @Nullable Integer length,
      @Nullable Integer lowerBound,
      @Nullable Integer otherSize,
      String stopped,
      double seconds,
      String version,
      ProofStatus proof) {

    /** Whether the bounds meet, checked or not. Say "proved" only if {@link #provedOptimal}. */
    public boolean optimal() {
      return length != null && length.equals(lowerBound);
    }

    public boolean proofChecked() {
      return proof == ProofStatus.CHECKED;
    }

    public boolean provedOptimal() {
      return optimal() && proofChecked();
    }
  }

  public String id() {
    return item.id();
  }
}
