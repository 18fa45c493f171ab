package burnlab.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.format.internal.export.Exports;
import burnlab.format.internal.input.Numbers;
import burnlab.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Reads files from memory, and spells graphs out for comparison. */
final class Reading {
  private Reading() {}

  static List<ImportedGraph> all(byte[] file, ImportOptions options, Limits limits)
      throws IOException {
    List<ImportedGraph> graphs = new ArrayList<>();
    GraphFiles.read(new ByteArrayInputStream(file), "file", options, limits, graphs::add);
    return graphs;
  }

  static List<ImportedGraph> all(byte[] file) throws IOException {
    return all(file, ImportOptions.DEFAULTS, Limits.defaults());
  }

  static ImportedGraph one(byte[] file) throws IOException {
    List<ImportedGraph> graphs = all(file);
    assertThat(graphs).hasSize(1);
    return graphs.get(0);
  }

  static ImportedGraph one(byte[] file, String option, String value) throws IOException {
    List<ImportedGraph> graphs =
        all(file, ImportOptions.parse(Map.of(option, value)), Limits.defaults());
    assertThat(graphs).hasSize(1);
    return graphs.get(0);
  }

  static ImportedGraph one(String file) throws IOException {
    return one(file.getBytes(UTF_8));
  }

  /** Edges and isolated vertices in vertex order, as in {@code a~b=1.5, b~c=2, d}. */
  static String spelled(Graph graph) {
    StringJoiner parts = new StringJoiner(", ");
    for (int u = 0; u < graph.vertexCount(); u++) {
      if (graph.degree(u) == 0) {
        parts.add(graph.label(u));
      }
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        if (graph.target(arc) > u) {
          String length = graph.weighted() ? "=" + Numbers.plain(graph.decimalLength(arc)) : "";
          parts.add(graph.label(u) + "~" + graph.label(graph.target(arc)) + length);
        }
      }
    }
    return parts.toString();
  }

  static String spelled(ImportedGraph imported) {
    return spelled(imported.graph());
  }

  /** The edges by the positions of their ends, with their lengths. */
  static List<String> edges(Graph graph) throws IOException {
    List<String> edges = new ArrayList<>();
    Exports.forEachEdge(graph, (u, v, length) -> edges.add(u + " " + v + " " + length));
    return edges;
  }

  static List<String> labels(Graph graph) {
    return IntStream.range(0, graph.vertexCount()).mapToObj(graph::label).toList();
  }
}
