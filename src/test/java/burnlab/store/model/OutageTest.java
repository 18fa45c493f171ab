package burnlab.store.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class OutageTest {
  @Test
  void aFullDiskIsFoundBehindTheClosingThatItCaused() {
    Exception closed = new SQLException("This store is closed");
    Exception write =
        new IllegalStateException("Writing failed", new IOException("No space left on device"));
    assertThat(Outage.behind(new RuntimeException(closed))).isEmpty();

    closed.addSuppressed(write);
    write.addSuppressed(closed);

    assertThat(Outage.behind(new RuntimeException(closed)).orElseThrow().diskIsFull()).isTrue();
  }
}
