package burnlab.lab.request;

import burnlab.format.Limits;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * What one person may ask of a shared instance.
 *
 * @param queuedRuns how many runs one person may have waiting
 * @param graphsPerUpload a larger collection belongs on the command line, which streams
 */
public record Caps(
    Limits limits, long uploadBytes, int graphsPerUpload, Duration timeLimit, int queuedRuns) {

  public static Caps defaults() {
    return new Caps(Limits.defaults(), 1L << 30, 20_000, Duration.ofHours(24), 100_000);
  }

  /** As much of this time as a run may have. */
  public Duration allowed(Duration wanted) {
    return Collections.min(List.of(wanted, timeLimit));
  }
}
