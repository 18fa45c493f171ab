package burnlab.store.model;

import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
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

  /** The parameter by which a run asks for cores. */
  public static final String THREADS = "threads";

  /** The solver's default. Most runs end before they start their second thread. */
  public static final int USUAL_THREADS = 2;

  public int threads() {
    String given = params.get(THREADS);
    return given == null ? USUAL_THREADS : Integer.parseInt(given);
  }

  public RunSpec limitedTo(Duration time, @Nullable Long work) {
    return new RunSpec(graphId, algorithm, params, seed, time, work);
  }

  /** The parameters as "g=5, z=4". */
  public String paramsText() {
    return params.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
