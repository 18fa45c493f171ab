package burnlab.jgrapht;

import static java.util.Objects.requireNonNull;

import burnlab.burn.Algorithm;
import burnlab.burn.Budget;
import burnlab.burn.Findings;
import burnlab.burn.Params;
import burnlab.burn.Problem;
import burnlab.burn.best.Best;
import burnlab.burn.result.CheckedResult;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.jgrapht.util.VertexToIntegerMapping;

/**
 * Burns JGraphT's graphs, and converts between them and Burnlab's.
 *
 * <p>Direction is ignored, loops are dropped, and of parallel edges the shortest counts. In a
 * weighted graph, an edge's length in steps is the decimal that its weight prints as, so ten edges
 * of 0.1 are exactly one step long.
 */
public final class JGraphT {
  private JGraphT() {}

  /**
   * Solves with {@link Best} and the seed 1.
   *
   * @throws IllegalArgumentException as {@link #toBurnlab} does
   */
  public static <V, E> Burning<V> solve(Graph<V, E> graph, Duration timeLimit) {
    return solve(graph, new Best(), Map.of(), 1, timeLimit);
  }

  /**
   * Solves, verifies the schedule, and has the checker accept the lower bound. The time limit is
   * for the solving alone.
   *
   * @throws IllegalArgumentException as {@link #toBurnlab} does, if a parameter is unknown or out
   *     of range, or if the algorithm gives no schedules
   */
  public static <V, E> Burning<V> solve(
      Graph<V, E> graph,
      Algorithm algorithm,
      Map<String, String> params,
      long seed,
      Duration timeLimit) {
    if (algorithm.problem() != Problem.BURNING) {
      throw new IllegalArgumentException(
          algorithm.id() + " finds a " + algorithm.problem().solutionName() + ", not a schedule.");
    }
    burnlab.graph.Graph converted = toBurnlab(graph);
    CheckedResult checked =
        CheckedResult.solve(
            converted,
            algorithm,
            Params.parse(algorithm.parameters(), params),
            seed,
            Budget.of(timeLimit),
            new Findings(),
            result -> Budget.unlimited());
    if (!checked.proofChecked()) {
      throw new IllegalStateException(
          "The checker could not decide the lower bound. It may need a larger heap.");
    }
    return new Burning<>(List.copyOf(graph.vertexSet()), converted, checked.result());
  }

  /**
   * A copy whose vertices are in the order of the vertex set. They are labelled by {@code
   * toString}, or from 1 if that gives two the same label.
   *
   * @throws IllegalArgumentException if there is no vertex, or a weight is negative or not finite
   */
  public static <V, E> burnlab.graph.Graph toBurnlab(Graph<V, E> graph) {
    Map<V, Integer> numbers = new VertexToIntegerMapping<>(graph.vertexSet()).getVertexMap();
    boolean weighted = graph.getType().isWeighted();
    GraphBuilder builder = new GraphBuilder();
    for (E edge : graph.edgeSet()) {
      int u = requireNonNull(numbers.get(graph.getEdgeSource(edge)));
      int v = requireNonNull(numbers.get(graph.getEdgeTarget(edge)));
      if (weighted) {
        builder.addEdge(u, v, length(graph, edge));
      } else {
        builder.addEdge(u, v);
      }
    }
    List<String> names = graph.vertexSet().stream().map(String::valueOf).toList();
    boolean distinct = names.stream().distinct().count() == names.size();
    return builder.build(distinct ? Labels.of(names) : Labels.numbered(1, names.size()));
  }

  /**
   * A simple undirected copy on the graph's labels. It is weighted if some edge is not one step
   * long, and its weights are then the lengths in steps, rounded to doubles.
   */
  public static Graph<String, DefaultWeightedEdge> fromBurnlab(burnlab.graph.Graph graph) {
    Graph<String, DefaultWeightedEdge> copy =
        GraphTypeBuilder.<String, DefaultWeightedEdge>undirected()
            .weighted(graph.weighted())
            .edgeClass(DefaultWeightedEdge.class)
            .buildGraph();
    List<String> labels = IntStream.range(0, graph.vertexCount()).mapToObj(graph::label).toList();
    labels.forEach(copy::addVertex);
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        if (u < graph.target(arc)) {
          DefaultWeightedEdge edge = copy.addEdge(labels.get(u), labels.get(graph.target(arc)));
          if (graph.weighted()) {
            BigDecimal steps =
                graph.decimalLength(arc).divide(graph.scale(), MathContext.DECIMAL128);
            copy.setEdgeWeight(edge, steps.doubleValue());
          }
        }
      }
    }
    return copy;
  }

  private static <V, E> BigDecimal length(Graph<V, E> graph, E edge) {
    double weight = graph.getEdgeWeight(edge);
    if (weight < 0 || !Double.isFinite(weight)) {
      throw new IllegalArgumentException(
          "The edge from "
              + graph.getEdgeSource(edge)
              + " to "
              + graph.getEdgeTarget(edge)
              + " weighs "
              + weight
              + ", but a length must be finite and not negative.");
    }
    return BigDecimal.valueOf(weight);
  }
}
