package burnlab.store.model;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended: with a verified result and its summary, with an error, or cancelled early.
 *
 * @param proof gzipped; null if the result's certificate is the whole proof
 */
public record RunOutcome(
    Status status,
    StoredRun.@Nullable Summary summary,
    @Nullable JsonNode result,
    @Nullable Content proof,
    @Nullable String error) {
  public static final RunOutcome CANCELLED =
      new RunOutcome(Status.CANCELLED, null, null, null, null);
  private static final int LONGEST_ERROR = 2000;

  public static RunOutcome failure(String why) {
    String storable = why.replace('\0', ' ').substring(0, Math.min(why.length(), LONGEST_ERROR));
    return new RunOutcome(Status.FAILED, null, null, null, storable);
  }
}
