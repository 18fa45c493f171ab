package burnlab.lab.run;

import burnlab.burn.Algorithm;
import burnlab.burn.Params;
import burnlab.burn.catalogue.Catalogue;
import burnlab.lab.request.Refusal;
import burnlab.store.model.RunSpec;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/** A run as someone typed it. Blank fields take their defaults. */
public record RunRequest(
    String graphId,
    String algorithm,
    Map<String, String> params,
    String seed,
    String timeLimit,
    String workLimit) {
  private static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

  /** Validates the request, drawing a seed if it has none. */
  public RunSpec check(Duration longestTimeLimit) {
    try {
      Algorithm chosen = Catalogue.byId(algorithm.isBlank() ? Catalogue.DEFAULT : algorithm);
      return new RunSpec(
          graphId,
          chosen.id(),
          asText(Params.parse(chosen.parameters(), params)),
          seedOrDrawn(seed),
          checkTimeLimit(timeLimit, longestTimeLimit),
          workLimit.isBlank() ? null : checkWorkLimit());
    } catch (IllegalArgumentException rejection) {
      throw Refusal.of(rejection);
    }
  }

  public static Map<String, String> asText(Params params) {
    Map<String, String> text = new LinkedHashMap<>();
    params.asMap().keySet().forEach(name -> text.put(name, params.text(name)));
    return text;
  }

  public static long seedOrDrawn(String typed) {
    return typed.isBlank()
        ? ThreadLocalRandom.current().nextInt(Integer.MAX_VALUE)
        : wholeNumber("The seed", typed);
  }

  public static long wholeNumber(String what, String typed) {
    try {
      return Long.parseLong(typed.strip());
    } catch (NumberFormatException notWhole) {
      throw Refusal.badInput(
          what + " must be a whole number that fits 64 bits, not \"" + typed + "\".");
    }
  }

  public static Duration checkTimeLimit(String seconds, Duration most) {
    if (seconds.isBlank()) {
      return most.compareTo(DEFAULT_TIME_LIMIT) < 0 ? most : DEFAULT_TIME_LIMIT;
    }
    double value;
    try {
      value = seconds.length() > 40 ? 0 : new BigDecimal(seconds.strip()).doubleValue();
    } catch (NumberFormatException notNumeric) {
      value = 0;
    }
    if (value <= 0 || value * 1000 > most.toMillis()) {
      throw Refusal.badInput(
          String.format(
              Locale.ROOT,
              "The time limit must be a number of seconds above 0 and at most %d, not \"%s\".",
              most.toSeconds(),
              seconds));
    }
    return Duration.ofMillis(
        BigDecimal.valueOf(value).movePointRight(3).setScale(0, RoundingMode.UP).longValue());
  }

  private long checkWorkLimit() {
    long limit = wholeNumber("The work limit", workLimit);
    if (limit < 1) {
      throw Refusal.badInput("The work limit must be at least 1, not " + limit + ".");
    }
    return limit;
  }
}
