package burnlab.lab.account;

import burnlab.lab.request.Refusal;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Limits password guesses. The tight limit is on a name from one address, so that a stranger's
 * guesses do not easily lock the name's owner out.
 */
final class Throttle {
  private static final Duration PAUSE = Duration.ofMinutes(10);
  private static final int TRIES_FOR_NAME_AT_ADDRESS = 5;
  private static final int TRIES_FOR_EITHER = 50;

  private final Cache<List<String>, Integer> failures;

  Throttle(Ticker clock) {
    failures =
        Caffeine.newBuilder().ticker(clock).expireAfterWrite(PAUSE).maximumSize(100_000).build();
  }

  /** Counts a try as failed before it is checked, so that parallel guesses count too. */
  synchronized void attempt(String name, String address) {
    Map<List<String>, Integer> limits = limits(name, address);
    if (limits.entrySet().stream()
        .anyMatch(limit -> failures.asMap().getOrDefault(limit.getKey(), 0) >= limit.getValue())) {
      throw new Refusal(
          Refusal.Reason.TOO_MANY,
          "Too many failed tries. Wait " + PAUSE.toMinutes() + " minutes.");
    }
    limits.keySet().forEach(key -> failures.asMap().merge(key, 1, Integer::sum));
  }

  synchronized void succeeded(String name, String address) {
    limits(name, address)
        .forEach(
            (key, limit) ->
                failures
                    .asMap()
                    .computeIfPresent(
                        key, (same, count) -> limit == TRIES_FOR_NAME_AT_ADDRESS ? 0 : count - 1));
  }

  private static Map<List<String>, Integer> limits(String name, String address) {
    String login = name.toLowerCase(Locale.ROOT);
    return Map.of(
        List.of("both", login, address), TRIES_FOR_NAME_AT_ADDRESS,
        List.of("name", login), TRIES_FOR_EITHER,
        List.of("address", address), TRIES_FOR_EITHER);
  }
}
