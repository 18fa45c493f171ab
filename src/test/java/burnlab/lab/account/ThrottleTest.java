package burnlab.lab.account;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ThrottleTest {
  private final AtomicLong nanos = new AtomicLong();
  private final Throttle throttle = new Throttle(nanos::get);

  @Test
  void aGuesserWaitsWhileTheOwnerElsewhereDoesNot() {
    for (int guess = 0; guess < 5; guess++) {
      throttle.attempt("name", "guesser");
    }
    assertThatThrownBy(() -> throttle.attempt("NAME", "guesser")).hasMessageContaining("Wait");
    assertThatCode(() -> throttle.attempt("name", "owner")).doesNotThrowAnyException();
    nanos.addAndGet(Duration.ofMinutes(11).toNanos());
    assertThatCode(() -> throttle.attempt("name", "guesser")).doesNotThrowAnyException();
  }

  @Test
  void changingAddressDoesNotBuyEndlessGuessesAndSuccessesCostNothing() {
    for (int guess = 0; guess < 50; guess++) {
      throttle.attempt("name", "owner");
      throttle.succeeded("name", "owner");
      throttle.attempt("name", "address " + guess);
    }
    assertThatThrownBy(() -> throttle.attempt("name", "yet another")).hasMessageContaining("Wait");
  }
}
