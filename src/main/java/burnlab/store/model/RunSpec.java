package burnlab.store.model;

import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a run's result.
 *
 * @param params validated, with defaults filled in, in declared order
 * @param workLimit set where the run replays one that the clock stopped
 */
public record RunSpec(
    String graphId,
    String algorithm,
    Map<String, String> params,
    long seed,
    Duration timeLimit,
    @Nullable Long workLimit) {
  public RunSpec limitedTo(Duration time, @Nullable Long work) {
    return new RunSpec(graphId, algorithm, params, seed, time, work);
  }

  public ExperimentDesign.Setting setting() {
    return new ExperimentDesign.Setting(algorithm, params);
  }
}
