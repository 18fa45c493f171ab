package burnlab.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import burnlab.format.internal.export.Exports;
import burnlab.graph.Generators;
import burnlab.graph.Graph;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.junit.jupiter.api.Test;

class Graph6Test {
  @Test
  void readsWhatJGraphTWrites() throws IOException {
    for (int seed = 0; seed < 140; seed++) {
      Graph graph = Generators.gnp(2 + seed / 2, seed % 2 == 0 ? 0.05 : 0.5, seed);
      SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
      for (int v = 0; v < graph.vertexCount(); v++) {
        copy.addVertex(v);
      }
      Exports.forEachEdge(graph, (u, v, length) -> copy.addEdge(u, v));
      for (Graph6Sparse6Exporter.Format format : Graph6Sparse6Exporter.Format.values()) {
        StringWriter line = new StringWriter();
        new Graph6Sparse6Exporter<Integer, DefaultEdge>(format).exportGraph(copy, line);
        Graph read = Reading.one(line.toString()).graph();
        assertThat(read.vertexCount()).as("%s", line).isEqualTo(graph.vertexCount());
        assertThat(Reading.edges(read)).as("%s", line).isEqualTo(Reading.edges(graph));
      }
    }
  }

  @Test
  void eachGraphIsHandedOverBeforeTheNextLineIsAskedFor() throws IOException {
    List<String> events = new ArrayList<>();
    InputStream pipe =
        new ByteArrayInputStream("D?{\nDQc\nD~{\n".getBytes(US_ASCII)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            events.add("wait");
            return super.read(into, offset, Math.min(length, 4));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    // A pipe may be endless, so the limit on bytes does not apply.
    Limits fewBytes = new Limits(5, 10, 10, 10, 10, 10);
    GraphFiles.read(pipe, "-", ImportOptions.DEFAULTS, fewBytes, graph -> events.add(graph.name()));
    assertThat(events).containsExactly("wait", "- #1", "wait", "- #2", "wait", "- #3", "wait");
  }
}
