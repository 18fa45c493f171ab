package burnlab.format;

import static org.assertj.core.api.Assertions.assertThat;

import burnlab.Needs;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Other people's files, against counts that were found without this code. */
class SharedFilesTest {
  @Test
  void realFilesHaveTheExpectedCounts() throws IOException {
    checkCounts(Needs.sharedFolder().resolve("formats/expected.tsv"), 34);
  }

  @Test
  void benchmarkGraphsHaveTheExpectedCounts() throws IOException {
    checkCounts(Needs.sharedFolder().resolve("graphs/benchmark.tsv"), 50);
  }

  @Test
  void smallCasesHaveTheExpectedCounts() throws IOException {
    JsonNode cases = new ObjectMapper().readTree(resource("expected.json"));
    assertThat(cases.size()).isEqualTo(19);
    for (Map.Entry<String, JsonNode> named : cases.properties()) {
      Graph graph = Reading.one(resource(named.getKey() + ".edges")).graph();
      JsonNode expected = named.getValue();
      assertThat(List.of(graph.vertexCount(), graph.edgeCount()))
          .as(named.getKey())
          .containsExactly(expected.path("vertices").asInt(), expected.path("edges").asInt());
    }
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = SharedFilesTest.class.getResourceAsStream("/cases/" + name)) {
      return Objects.requireNonNull(in).readAllBytes();
    }
  }

  /** The files are read without their names, so that only the content can tell the format. */
  private static void checkCounts(Path table, int files) throws IOException {
    List<String> lines = Files.readAllLines(table);
    assertThat(lines).hasSize(files + 1);
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split("\t", -1);
      Graph graph = Reading.one(Files.readAllBytes(table.resolveSibling(fields[0]))).graph();
      assertThat(graph.vertexCount() + " " + graph.edgeCount())
          .as(fields[0])
          .isEqualTo(fields[1] + " " + fields[2]);
    }
  }
}
