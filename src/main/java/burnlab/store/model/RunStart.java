package burnlab.store.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The schedule and the bound that a run starts from.
 *
 * @param proof gzipped; null if the JSON holds all of the certificate
 * @param spent the run's own solving time behind them, which is zero unless this is a checkpoint
 */
public record RunStart(JsonNode json, @Nullable Content proof, Duration spent) {

  /** The runs that a run took its first schedule and its first bound from. */
  public record Origin(@Nullable String scheduleFrom, @Nullable String boundFrom) {
    public static final Origin NONE = new Origin(null, null);
  }
}
