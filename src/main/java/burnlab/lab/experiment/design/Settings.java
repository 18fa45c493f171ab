package burnlab.lab.experiment.design;

import burnlab.burn.Algorithm;
import burnlab.burn.Burner;
import burnlab.burn.Guarantee;
import burnlab.burn.Params;
import burnlab.burn.catalogue.Catalogue;
import burnlab.burn.paper.GuessingAlgorithm;
import burnlab.burn.parameters.ParameterGrid;
import burnlab.lab.request.Refusal;
import burnlab.lab.request.UserText;
import burnlab.lab.run.RunRequest;
import burnlab.store.model.ExperimentDesign.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes an experiment's settings from what people type, and answers what follows from one. */
public final class Settings {
  public static final int MAX_SETTINGS = 100;

  /** The longest time that a result from elsewhere may report. */
  public static final double MAX_REPORTED_SECONDS = 1e9;

  /** A longer name would not fit a legend. */
  private static final int MAX_SUBMITTED_NAME = 60;

  private static final String NAME = "name";

  private Settings() {}

  /** Schedules from elsewhere count as one algorithm under the name they came with. */
  public static Setting submitted(String name) {
    String checked = UserText.name(name);
    if (checked.isEmpty() || checked.length() > MAX_SUBMITTED_NAME) {
      throw Refusal.badInput(
          "\"algorithm\" must be a name of your own, of 1 to "
              + MAX_SUBMITTED_NAME
              + " characters.");
    }
    return new Setting(Burner.SUBMITTED, Map.of(NAME, checked));
  }

  public static boolean isSubmitted(Setting setting) {
    return setting.algorithm().equals(Burner.SUBMITTED);
  }

  /** A submitted run has a time only if one was reported. */
  public static boolean timed(Setting setting, double seconds) {
    return !isSubmitted(setting) || seconds != 0;
  }

  /** The algorithm's id, or the name under which schedules were submitted. */
  public static String name(Setting setting) {
    return isSubmitted(setting)
        ? setting.params().getOrDefault(NAME, Burner.SUBMITTED)
        : setting.algorithm();
  }

  /** Validates the parameters and fills in their defaults. */
  public static Setting of(String algorithmId, Map<String, String> params) {
    Algorithm algorithm = algorithm(algorithmId);
    try {
      return new Setting(
          algorithm.id(), RunRequest.asText(Params.parse(algorithm.parameters(), params)));
    } catch (IllegalArgumentException rejection) {
      throw Refusal.badInput(algorithm.id() + ": " + rejection.getMessage());
    }
  }

  /** One setting for each combination of values. A parameter lists them as "3, 5, 8..10". */
  public static List<Setting> combinations(String algorithmId, Map<String, String> typed) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    try {
      typed.forEach(
          (name, text) -> values.put(name, ParameterGrid.expand(text, Settings::refuseBeyondMax)));
    } catch (IllegalArgumentException rejection) {
      throw Refusal.of(rejection);
    }
    return ParameterGrid.combinations(values, Settings::refuseBeyondMax).stream()
        .map(params -> of(algorithmId, params))
        .toList();
  }

  public static void refuseBeyondMax(long settings) {
    if (settings > MAX_SETTINGS) {
      throw Refusal.badInput(
          String.format(
              Locale.ROOT,
              "An experiment can have %d combinations of algorithm and parameter values, and this has at least %d.",
              MAX_SETTINGS,
              settings));
    }
  }

  /** Whether the seed can change the result. */
  public static boolean randomized(Setting setting) {
    return algorithm(setting.algorithm()).randomized(params(setting));
  }

  /** The ratio to the burning number that the literature promises; null where it promises none. */
  public static @Nullable Double guarantee(Setting setting) {
    return guaranteeFor(setting).map(Guarantee::ratio).orElse(null);
  }

  /** That ratio, and whether its theorem covers every finished run of the setting. */
  public static Optional<Guarantee> guaranteeFor(Setting setting) {
    return Catalogue.find(setting.algorithm()).flatMap(it -> it.guaranteeFor(params(setting)));
  }

  /** The longest schedule that counts as a success for the given g; null if no g is given. */
  public static @Nullable Long longestAcceptable(Setting setting) {
    Params params = params(setting);
    if (!params.has("g")) {
      return null;
    }
    // The exact solver allows itself no slack.
    return algorithm(setting.algorithm()) instanceof GuessingAlgorithm guessing
        ? guessing.longestAcceptable(params, params.whole("g"))
        : Long.valueOf(params.whole("g"));
  }

  public static Params params(Setting setting) {
    if (isSubmitted(setting)) {
      return Params.recorded(Map.copyOf(setting.params()));
    }
    return Params.parse(algorithm(setting.algorithm()).parameters(), setting.params());
  }

  private static Algorithm algorithm(String id) {
    try {
      return Catalogue.byId(id.isBlank() ? Catalogue.DEFAULT : id);
    } catch (IllegalArgumentException unknown) {
      throw Refusal.of(unknown);
    }
  }
}
