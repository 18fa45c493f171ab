package burnlab.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import burnlab.graph.Generators;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import burnlab.graph.Rng;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
  private static final List<String> PIECES =
      List.of(
          "",
          " ",
          "a",
          "n0",
          "0",
          "1",
          "2",
          "07",
          "-",
          "1.5",
          "#",
          "%",
          "%41",
          "\"",
          "'",
          "\\",
          "\n",
          "\r",
          "\t",
          "\0",
          ",",
          ";",
          "{}",
          "(",
          ")",
          "<b>",
          "&amp;",
          "--",
          "node",
          "source",
          "é",
          "e\u0301",
          "\u00a0",
          "\ufeff",
          "\u2028",
          "\ud83d\udd25",
          "//",
          "*Vertices 2",
          "=1+1");
  private static final List<String> LENGTHS = List.of("0", "1", "0.1", "2.50", "1e9", "1e-7");

  private static byte[] written(GraphExport export, Graph graph) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    export.write(graph, out);
    return out.toByteArray();
  }

  private static Graph awkwardGraph(Rng rng) {
    Set<String> labels = new LinkedHashSet<>();
    boolean numbers = rng.nextInt(3) == 0;
    for (int n = 1 + rng.nextInt(7); labels.size() < n; ) {
      labels.add(
          numbers
              ? Integer.toString(rng.nextInt(9))
              : pick(PIECES, rng) + (rng.nextInt(2) == 0 ? "" : pick(PIECES, rng)));
    }
    GraphBuilder builder = new GraphBuilder();
    boolean lengths = rng.nextInt(2) == 0;
    for (int edges = rng.nextInt(12); edges > 0; edges--) {
      builder.addEdge(
          rng.nextInt(labels.size()),
          rng.nextInt(labels.size()),
          new BigDecimal(lengths ? pick(LENGTHS, rng) : "1"));
    }
    builder.scale(new BigDecimal(pick(List.of("1", "1", "0.25", "100"), rng)));
    return builder.build(Labels.of(new ArrayList<>(labels)));
  }

  private static String pick(List<String> choices, Rng rng) {
    return choices.get(rng.nextInt(choices.size()));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "GRAPH6")
  void labelsOrderLengthsAndScaleReadBackTheSame(GraphExport export) throws IOException {
    for (int seed = 0; seed < Integer.getInteger("burnlab.roundTrips", 200); seed++) {
      Graph graph = awkwardGraph(new Rng(seed));
      byte[] file = written(export, graph);
      Graph read = Reading.one(file).graph();
      String text = new String(file, UTF_8);
      assertThat(Reading.labels(read)).as(text).isEqualTo(Reading.labels(graph));
      assertThat(Reading.edges(read)).as(text).isEqualTo(Reading.edges(graph));
      assertThat(read.scale()).as(text).isEqualByComparingTo(graph.scale());
    }
  }

  @Test
  void graph6KeepsTheOrderOfVertices() throws IOException {
    for (int seed = 0; seed < 700; seed++) {
      Graph graph = Generators.gnp(1 + seed % (seed < 70 ? 70 : 9), 0.5, seed);
      Graph read = Reading.one(written(GraphExport.GRAPH6, graph)).graph();
      assertThat(read.vertexCount()).isEqualTo(graph.vertexCount());
      assertThat(Reading.edges(read)).isEqualTo(Reading.edges(graph));
    }
  }

  @Test
  void graph6RefusesLengths() throws IOException {
    Graph graph = Reading.one("a b 2").graph();
    assertThat(GraphExport.GRAPH6.refusal(graph)).isPresent();
    assertThatThrownBy(() -> written(GraphExport.GRAPH6, graph)).hasMessageContaining("lengths");
  }

  @Test
  void aRunIsValidGraphMlWithBurnTimes() throws IOException {
    Graph path = Reading.one("a b 1\nb c 0.5\nd").graph();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    BurnGraphMl.write(path, new int[] {1, 3}, v -> new int[] {2, 1, 2, 2}[v], out);

    Map<String, String> values = new HashMap<>();
    GraphMLEventDrivenImporter validating = new GraphMLEventDrivenImporter();
    validating.addVertexAttributeConsumer(
        (key, value) -> values.put(key.getFirst() + "." + key.getSecond(), value.getValue()));
    validating.importInput(new StringReader(out.toString(UTF_8)));
    assertThat(values)
        .containsAllEntriesOf(
            Map.of(
                "a.burn_step", "2",
                "a.source", "false",
                "b.burn_step", "1",
                "b.radius", "1",
                "d.ignition_step", "2"))
        .doesNotContainKey("a.radius");
    assertThat(Reading.spelled(Reading.one(out.toByteArray()))).isEqualTo(Reading.spelled(path));
  }

  @Test
  void labelsStayTextInASpreadsheet() throws IOException {
    StringBuilder text = new StringBuilder();
    try (SpreadsheetCsv csv = new SpreadsheetCsv(text)) {
      csv.row("=1+1", "@a", " -x", "a,b", -3, 1e-7, null, "plain");
    }
    assertThat(text.toString()).isEqualTo("'=1+1,'@a,' -x,\"a,b\",-3,0.0000001,,plain\r\n");
  }
}
