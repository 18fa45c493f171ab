package burnlab.lab.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.Await;
import burnlab.lab.request.Person;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private final Ledger ledger = new Ledger(1600);
  private final Jobs jobs = new Jobs(ledger);

  @Test
  void runsAndJobsDrawOnOneHeap() {
    jobs.run(
        Person.LOCAL,
        "large",
        job -> {
          job.reserve(1000);
          assertThat(ledger.tryRun(401, 1, 8)).isEmpty();
          return assertThat(ledger.tryRun(400, 1, 8)).isPresent();
        });
    assertThat(ledger.tryRun(801, 1, 8)).isEmpty();
    assertThat(ledger.tryRun(800, 1, 8)).isPresent();
  }

  @Test
  void aJobTakesACoreFromFurtherRunsButNeverFromTheOnlyOne() {
    jobs.run(
        Person.LOCAL,
        "long",
        job -> {
          assertThat(ledger.tryRun(1, 2, 3)).isPresent();
          return assertThat(ledger.tryRun(1, 1, 3)).isEmpty();
        });
    assertThat(ledger.tryRun(1, 1, 3)).isPresent();
  }

  @Test
  void aJobWaitsForAnotherAndCanBeCancelledMeanwhile() {
    jobs.run(
        Person.LOCAL,
        "first",
        first -> {
          first.reserveUpTo(Long.MAX_VALUE);
          assertThat(ledger.tryRun(100, 1, 8)).as("a small run").isPresent();
          CompletableFuture<Boolean> second =
              jobs.submit(
                  "second",
                  job -> {
                    job.reserveUpTo(Long.MAX_VALUE);
                    return true;
                  });
          Await.until("the second job", () -> jobs.active().size() == 2);
          String id =
              jobs.active().stream().filter(it -> !it.equals(first)).findAny().orElseThrow().id();
          assertThatThrownBy(() -> jobs.cancel(new Person("bo", "bo", false), id))
              .hasMessageContaining("Only its owner");
          jobs.cancel(Person.LOCAL, id);
          return assertThatThrownBy(second::join).hasMessageContaining("cancelled");
        });
  }
}
