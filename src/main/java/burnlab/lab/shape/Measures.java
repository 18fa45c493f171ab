package burnlab.lab.shape;

import burnlab.format.GraphExport;
import burnlab.graph.Components;
import burnlab.graph.Graph;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a graph's page says about its shape.
 *
 * @param degrees the number of vertices of each degree
 * @param componentSizes the number of components of each size
 * @param lengths null without edges
 * @param exports the formats that can hold the graph
 */
public record Measures(
    NavigableMap<Integer, Integer> degrees,
    NavigableMap<Integer, Integer> componentSizes,
    @Nullable Diameter diameter,
    @Nullable Lengths lengths,
    List<GraphExport> exports) {

  /** In the file's own unit, of which fire travels {@code scale} in a step. */
  public record Lengths(BigDecimal shortest, BigDecimal longest, BigDecimal scale) {}

  static Measures of(Graph graph, boolean withDiameter) {
    Components components = Components.of(graph);
    int[] sizes = new int[components.count()];
    IntStream.range(0, graph.vertexCount()).forEach(v -> sizes[components.containing(v)]++);
    return new Measures(
        frequencies(IntStream.range(0, graph.vertexCount()).map(graph::degree)),
        frequencies(Arrays.stream(sizes)),
        withDiameter ? Diameter.of(graph) : null,
        lengths(graph),
        Arrays.stream(GraphExport.values()).filter(it -> it.refusal(graph).isEmpty()).toList());
  }

  private static NavigableMap<Integer, Integer> frequencies(IntStream values) {
    NavigableMap<Integer, Integer> counts = new TreeMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    return counts;
  }

  private static @Nullable Lengths lengths(Graph graph) {
    if (graph.edgeCount() == 0) {
      return null;
    }
    int shortest = 0;
    int longest = 0;
    for (int arc = 1; arc < 2 * graph.edgeCount(); arc++) {
      shortest = graph.length(arc) < graph.length(shortest) ? arc : shortest;
      longest = graph.length(arc) > graph.length(longest) ? arc : longest;
    }
    return new Lengths(graph.decimalLength(shortest), graph.decimalLength(longest), graph.scale());
  }
}
