package burnlab.store.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What an experiment runs: every setting on every graph, with every seed that matters. Stored as
 * JSON under these names.
 *
 * @param lastSeed inclusive
 * @param version of Burnlab, when and where the experiment was started
 * @param imported whether it came from an archive, so that its times are another machine's
 */
public record ExperimentDesign(
    List<String> graphIds,
    List<Setting> settings,
    long firstSeed,
    long lastSeed,
    long timeLimitMillis,
    String version,
    boolean imported) {

  /** An algorithm with validated parameters, defaults filled in. */
  public record Setting(String algorithm, Map<String, String> params) {
    /** The parameters as "g=5, z=4". */
    public String paramsText() {
      return params.entrySet().stream().map(Object::toString).collect(Collectors.joining(", "));
    }
  }

  public Duration timeLimit() {
    return Duration.ofMillis(timeLimitMillis);
  }

  /** As one would type it. */
  public String timeLimitSeconds() {
    return BigDecimal.valueOf(timeLimitMillis, 3).stripTrailingZeros().toPlainString();
  }

  public ExperimentDesign on(List<String> otherGraphIds) {
    return new ExperimentDesign(
        otherGraphIds, settings, firstSeed, lastSeed, timeLimitMillis, version, imported);
  }
}
