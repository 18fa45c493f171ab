package burnlab.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Formats are recognised from the start of a text, which these files outgrow. */
class LongInputsTest {
  private static final int N = 30_000;

  private static String each(IntFunction<String> text, String between) {
    return IntStream.range(0, N).mapToObj(text).collect(Collectors.joining(between));
  }

  private static String neighbours(int v, String between) {
    return (v + 1) % N + between + (v + N - 1) % N;
  }

  static List<String> cycles() {
    return List.of(
        "EdgeView([" + each(v -> "(" + v + ", " + (v + 1) % N + ")", ", ") + "])",
        "[" + each(v -> "((0, " + v + "), (0, " + (v + 1) % N + "))", ", ") + "]",
        "{" + each(v -> "\"" + v + "\": [" + neighbours(v, ", ") + "]", ",\n") + "}",
        "[" + each(v -> "[" + neighbours(v, ", ") + "]", ", ") + "]",
        "Graph[{"
            + each(Integer::toString, ", ")
            + "}, {"
            + each(v -> v + " <-> " + (v + 1) % N, ", ")
            + "}]",
        each(v -> "edge(" + v + "," + (v + 1) % N + ").", "\n"),
        each(Integer::toString, ",") + "\n" + each(v -> "" + (v + 1) % N, ","),
        "[[" + each(Integer::toString, ", ") + "], [" + each(v -> "" + (v + 1) % N, ", ") + "]]",
        N + "\n" + each(v -> neighbours(v, " "), "\n"));
  }

  @Test
  void aLongCycleIsReadWholeInEveryNotation() throws IOException {
    for (String file : cycles()) {
      ImportedGraph cycle = Reading.one(file);
      assertThat(List.of(cycle.graph().vertexCount(), cycle.graph().edgeCount()))
          .as(file.substring(0, 40))
          .containsExactly(N, N);
      assertThat(cycle.warnings()).as(file.substring(0, 40)).isEmpty();
    }
  }

  @Test
  void aLongCatalogueIsOneGraphForEachBlock() throws IOException {
    for (String block :
        List.of("1: 2\n2: 1 3\n3: 2\n\nDiameter: 2\n\n", "0 1 0\n1 0 1\n0 1 0\n\n")) {
      assertThat(Reading.all(block.repeat(1500).getBytes(UTF_8)))
          .hasSize(1500)
          .extracting(Reading::spelled)
          .containsOnly("1~2, 2~3");
    }
  }
}
