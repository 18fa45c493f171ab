package burnlab.census;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.format.GraphFiles;
import burnlab.format.ImportOptions;
import burnlab.format.Limits;
import burnlab.graph.Generators;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class CensusTest {
  /** No counterexample is known, so the census is given a false conjecture: b ≤ 3. */
  @Test
  void onlyConnectedGraphsViolateAConjecture() throws IOException {
    String path10 = CensusPart.graph6(Generators.path(10));
    String others =
        String.join(
            "\n",
            CensusPart.graph6(Generators.path(9)),
            CensusPart.graph6(Generators.pathForest(1, 1, 1, 1)),
            CensusPart.graph6(Generators.path(70)));
    assertThat(census(others + "\n" + path10, n -> 3))
        .contains("\"graphs\":4,", "\"unproved\":0,\"violations\":2", "#3\",\"" + path10 + "\"]");
    assertThat(census("1 2 5\n2 3 5\n3 4 5\n", n -> 3))
        .contains("\"burningNumber\":4", "\"violations\":0");
  }

  @Test
  void aFaultOnASolvingThreadEndsTheCensus() {
    IntUnaryOperator faulty =
        n -> {
          throw new IllegalStateException("fault");
        };
    assertThatThrownBy(() -> census("Bw\n".repeat(100_000), faulty)).hasMessage("fault");
  }

  private static String census(String text, IntUnaryOperator bound) throws IOException {
    StringWriter written = new StringWriter();
    PrintWriter out = new PrintWriter(written);
    try (Census census =
        new Census(
            new Census.Settings(2, Duration.ofMinutes(5), b -> false, bound),
            out,
            out,
            found -> {})) {
      GraphFiles.read(
          new ByteArrayInputStream(text.getBytes(US_ASCII)),
          "in",
          ImportOptions.DEFAULTS,
          Limits.defaults(),
          census);
      census.finish();
      census.report(out, true, true);
    }
    return written.toString();
  }
}
