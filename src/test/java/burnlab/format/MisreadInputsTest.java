package burnlab.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.graph.Graph;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of the kinds that readers get wrong in silence, from {@code src/test/resources/inputs}. */
class MisreadInputsTest {
  /** Refused, with words that name the format and an export that works. */
  private static final Map<String, List<String>> REFUSED =
      Map.of(
          "binary.parquet",
          List.of("Parquet", "CSV"),
          "cytoscape.csv",
          List.of("Cytoscape", "GraphML"),
          "plantri.txt",
          List.of("plantri", "-g"));

  /** Read as another graph, with a warning whose advice gives the right one. */
  private static final Map<String, String> ADVISED =
      Map.of("leading-column.edges", "ends=2,3", "pandas-header.csv", "format=csv");

  static byte[] input(String file) throws IOException {
    try (InputStream in = MisreadInputsTest.class.getResourceAsStream("/inputs/" + file)) {
      return Objects.requireNonNull(in).readAllBytes();
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/inputs/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void givesTheGraphThatTheFileMeans(String file, int vertices, int edges, int count, String must)
      throws IOException {
    byte[] bytes = input(file);
    if (REFUSED.containsKey(file)) {
      assertThat(must).startsWith("read-or-name");
      assertThatThrownBy(() -> Reading.all(bytes))
          .hasMessageContainingAll(REFUSED.get(file).toArray(String[]::new));
      return;
    }
    List<ImportedGraph> graphs = Reading.all(bytes);
    if (ADVISED.containsKey(file)) {
      assertThat(must).isEqualTo("read-or-warn");
      assertThat(graphs.get(0).warnings().get(0)).contains(ADVISED.get(file));
      String[] option = ADVISED.get(file).split("=", 2);
      graphs = List.of(Reading.one(bytes, option[0], option[1]));
      assertThat(graphs.get(0).warnings()).isEmpty();
    }
    Graph first = graphs.get(0).graph();
    assertThat(List.of(first.vertexCount(), first.edgeCount(), graphs.size()))
        .containsExactly(vertices, edges, count);
  }

  @ParameterizedTest
  @CsvSource({
    "category.csv, unit, ",
    "zero-rows.csv, unit, No edge was made of 3 rows",
    "ends.csv, unit, ",
    "tntp.tntp, length, ",
    "class-table.zip, unit, ",
    "commented-nodes.csv.zip, unit, ",
    "matrix-total.csv, unit, ",
    "strength.graphml, weight, may be tie strengths",
    "metres.graphml, length, median edge is 119 long",
    "bad-sheet.xlsx, unit, sheet \"effects\"",
    "mtx-no-size.mtx, unit, the matrix's size",
    "matrix-stray-row.csv, value, below the complete matrix",
    "matrix-blank-label.csv, value, has no name"
  })
  void saysWhichLengthsItTookAndWhatItDoubts(String file, String lengths, @Nullable String warning)
      throws IOException {
    ImportedGraph graph = Reading.one(input(file));
    assertThat(graph.lengths()).isEqualTo(lengths);
    if (warning == null) {
      assertThat(graph.warnings()).isEmpty();
    } else {
      assertThat(graph.warnings().get(0)).contains(warning);
    }
  }

  @Test
  void aStrictGraphTakesTheLaterLength() throws IOException {
    assertThat(Reading.spelled(Reading.one(input("dot-strict-update.dot"))))
        .isEqualTo("a~b=5, b~c=2");
  }

  /** The file holds the six connected graphs on four vertices. */
  @Test
  void incrementalSparse6TogglesEdges() throws IOException {
    assertThat(Reading.all(input("s6-incremental.s6")))
        .extracting(graph -> graph.graph().edgeCount())
        .containsExactly(3, 3, 4, 4, 5, 6);
  }
}
