package burnlab.lab.queue;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueueHealthTest {
  private long now;

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void waitingRunsAreThisProcessesFaultOnlyIfItHasWorkers(int workers) {
    QueueHealth health = new QueueHealth(Duration.ofNanos(10), () -> now);
    health.watch(workers);
    now = 11;
    health.reached(false);
    assertThat(health.stalled()).isTrue();
    assertThat(health.stalledHere()).isEqualTo(workers > 0);

    health.reached(true);
    assertThat(health.stalled()).isFalse();
    now = 22;
    assertThat(health.stalledHere()).as("out of reach").isTrue();
  }
}
