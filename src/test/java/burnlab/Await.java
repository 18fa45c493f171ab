package burnlab;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Waits for a state. The deadline only ends a hung test; it measures nothing. */
public final class Await {
  private static final Duration DEADLINE = Duration.ofMinutes(2);

  private Await() {}

  public static <T> T until(String what, Supplier<T> look, Predicate<T> reached) {
    Instant deadline = Instant.now().plus(DEADLINE);
    T seen = look.get();
    while (!reached.test(seen)) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError("Gave up waiting for " + what + "; last saw " + seen);
      }
      try {
        Thread.sleep(20);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      seen = look.get();
    }
    return seen;
  }

  public static void until(String what, BooleanSupplier reached) {
    until(what, reached::getAsBoolean, Boolean::booleanValue);
  }
}
