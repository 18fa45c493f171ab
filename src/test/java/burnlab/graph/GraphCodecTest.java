package burnlab.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class GraphCodecTest {
  @Test
  void seededGraphsComeBackWhole() {
    for (int seed = 0; seed < 500; seed++) {
      Graph graph = randomGraph(new Rng(seed));
      Graph decoded = GraphCodec.decode(GraphCodec.encode(graph));
      assertThat(describe(decoded)).as("seed %d", seed).isEqualTo(describe(graph));
      assertThat(GraphCodec.fingerprint(decoded)).isEqualTo(GraphCodec.fingerprint(graph));
    }
  }

  @Test
  void theFingerprintSeesLabelsEdgesLengthsAndScaleButNotSpelling() {
    Labels abc = Labels.of(List.of("a", "b", "c"));
    Graph plain = new GraphBuilder().addEdge(0, 1).build(abc);
    List<Graph> different =
        List.of(
            plain,
            new GraphBuilder().addEdge(0, 2).build(abc),
            new GraphBuilder().addEdge(0, 1, 15, 1).build(abc),
            new GraphBuilder().addEdge(0, 1).scale(BigDecimal.TEN).build(abc),
            new GraphBuilder().addEdge(0, 1).build(Labels.numbered(1, 3)));
    assertThat(different).map(GraphCodec::fingerprint).doesNotHaveDuplicates();

    Graph respelt = new GraphBuilder().addEdge(1, 0, 100, 2).addEdge(0, 1, 275, 2).build(abc);
    assertThat(GraphCodec.fingerprint(respelt)).isEqualTo(GraphCodec.fingerprint(plain));
  }

  private static Graph randomGraph(Rng rng) {
    int n = 1 + rng.nextInt(12);
    int kind = rng.nextInt(3);
    GraphBuilder builder =
        new GraphBuilder().scale(BigDecimal.valueOf(1 + rng.nextInt(30), rng.nextInt(5) - 2));
    for (int edges = rng.nextInt(30); edges > 0; edges--) {
      long digits = kind == 0 ? 1 : kind == 1 ? 7 : rng.nextLong() >>> (1 + rng.nextInt(63));
      builder.addEdge(rng.nextInt(n), rng.nextInt(n), digits, kind == 2 ? rng.nextInt(20) : 0);
    }
    Labels labels =
        switch (rng.nextInt(3)) {
          case 0 -> Labels.numbered(rng.nextInt(3) - 1, n);
          case 1 ->
              Labels.ascending(LongStream.generate(rng::nextLong).limit(n).sorted().toArray());
          default ->
              Labels.of(IntStream.range(0, n).mapToObj(v -> v < 5 ? "0" + v : "ü\n" + v).toList());
        };
    Graph graph = builder.build(labels);
    float[] xs = new float[n];
    xs[0] = -(float) rng.nextDouble();
    return rng.nextInt(2) == 0 ? graph : graph.withCoordinates(new Coordinates(xs, new float[n]));
  }

  private static List<Object> describe(Graph graph) {
    List<Object> facts = new ArrayList<>(List.of(graph.scale(), graph.weighted()));
    for (int v = 0; v < graph.vertexCount(); v++) {
      facts.add(graph.label(v));
      facts.add(graph.coordinates() == null ? "nowhere" : graph.coordinates().x(v));
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        facts.add(List.of(graph.target(arc), graph.length(arc), graph.decimalLength(arc)));
      }
    }
    return facts;
  }
}
