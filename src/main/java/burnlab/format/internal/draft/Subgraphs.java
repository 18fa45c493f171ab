package burnlab.format.internal.draft;

import burnlab.format.ImportedGraph;
import burnlab.format.internal.input.Amendment;
import burnlab.format.internal.input.Messages;
import burnlab.graph.Components;
import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Graphs made of some or all of another's vertices, with the same lengths and scale. */
public final class Subgraphs {
  private Subgraphs() {}

  /** Of equally large components, the first in vertex order. */
  public static ImportedGraph largestComponent(ImportedGraph whole) {
    Graph graph = whole.graph();
    Components components = Components.of(graph);
    if (components.count() == 1) {
      return whole;
    }
    int[] sizes = new int[components.count()];
    IntStream.range(0, graph.vertexCount()).forEach(v -> sizes[components.containing(v)]++);
    int largest = IntStream.range(0, sizes.length).reduce(0, (a, b) -> sizes[b] > sizes[a] ? b : a);
    int[] kept =
        IntStream.range(0, graph.vertexCount())
            .filter(v -> components.containing(v) == largest)
            .toArray();
    return new Amendment(whole)
        .graph(induced(graph, kept))
        .note(
            "Only the largest of "
                + sizes.length
                + " components was kept: "
                + kept.length
                + " of "
                + Messages.vertices(graph.vertexCount())
                + ".")
        .build();
  }

  /** The subgraph on these vertices, which must ascend. */
  public static Graph induced(Graph graph, int[] kept) {
    Labels labels = Labels.of(IntStream.of(kept).mapToObj(graph::label).toList());
    Graph part = copy(graph, IntStream.of(kept), v -> Arrays.binarySearch(kept, v), labels);
    Coordinates all = graph.coordinates();
    if (all == null) {
      return part;
    }
    float[] xs = new float[kept.length];
    float[] ys = new float[kept.length];
    for (int v = 0; v < kept.length; v++) {
      xs[v] = all.x(kept[v]);
      ys[v] = all.y(kept[v]);
    }
    return part.withCoordinates(new Coordinates(xs, ys));
  }

  /**
   * The edges at the vertices {@code from}, renumbered. An end with a negative place is left out.
   */
  public static Graph copy(Graph graph, IntStream from, IntUnaryOperator place, Labels labels) {
    GraphBuilder builder = new GraphBuilder().scale(graph.scale());
    boolean unit = LengthChecks.allOne(graph);
    from.forEach(
        u -> {
          int own = place.applyAsInt(u);
          for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
            int other = graph.target(arc) > u ? place.applyAsInt(graph.target(arc)) : -1;
            if (other >= 0 && unit) {
              builder.addEdge(own, other);
            } else if (other >= 0) {
              builder.addEdge(own, other, graph.decimalLength(arc));
            }
          }
        });
    return builder.build(labels);
  }
}
