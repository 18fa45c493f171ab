package burnlab.burn.best.cover;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.burn.Certificate;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProofLogTest {
  @Test
  void isFullOnceItsStepsPassTheCapAndLosesNoneOnTheWay() {
    int[] weights = new int[1000];
    ProofLog log = new ProofLog(IntStream.range(0, weights.length).toArray());
    int lines = 0;
    for (long length = 0; length <= Certificate.MAX_STEPS_LENGTH; lines++) {
      assertThat(log.full()).as("at %d characters", length).isFalse();
      Arrays.fill(weights, lines);
      log.weigh(weights);
      length += line(lines, weights.length).length();
    }
    assertThat(log.full()).isTrue();

    String steps = log.steps();
    int at = 0;
    for (int i = 0; i < lines; i++) {
      String line = line(i, weights.length);
      assertThat(steps.startsWith(line, at)).as("line %d", i).isTrue();
      at += line.length();
    }
    assertThat(steps.length()).isEqualTo(at);
  }

  private static String line(int weight, int witnesses) {
    return "weigh" + (" " + weight).repeat(witnesses) + "\n";
  }
}
