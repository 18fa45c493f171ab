package burnlab.picture;

import burnlab.graph.Coordinates;
import burnlab.graph.Graph;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The JSON that fire.js draws. Vertices are indices; positions are whole numbers, y downwards. */
public final class Drawing {
  static final int MAX_EDGES = 250_000;
  static final int EXTENT = 100_000;

  private Drawing() {}

  public static ObjectNode ofGraph(Graph graph, Coordinates positions) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    int n = graph.vertexCount();
    DoubleSummaryStatistics xs =
        IntStream.range(0, n).mapToDouble(positions::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        IntStream.range(0, n).mapToDouble(positions::y).summaryStatistics();
    double span = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    double scale = span > 0 ? EXTENT / span : 0;
    put(
        json,
        "x",
        IntStream.range(0, n).map(v -> (int) Math.round((positions.x(v) - xs.getMin()) * scale)));
    put(
        json,
        "y",
        IntStream.range(0, n).map(v -> (int) Math.round((ys.getMax() - positions.y(v)) * scale)));
    ArrayNode labels = json.putArray("labels");
    IntStream.range(0, n).forEach(v -> labels.add(graph.label(v)));
    json.put("edgeCount", graph.edgeCount());
    addEdges(json.putArray("edges"), graph);
    return json;
  }

  /**
   * A graph with a schedule to play.
   *
   * @param burnStepOfVertex the step, from 1, in which each vertex burns
   */
  public static ObjectNode ofFire(
      Graph graph,
      Coordinates positions,
      int[] schedule,
      IntUnaryOperator burnStepOfVertex,
      int[] certificateVertices) {
    ObjectNode json = ofGraph(graph, positions);
    put(json, "sources", Arrays.stream(schedule));
    put(json, "burnStep", IntStream.range(0, graph.vertexCount()).map(burnStepOfVertex));
    put(json, "certificate", Arrays.stream(certificateVertices));
    return json;
  }

  /** A graph with some vertices picked out, such as a dominating set; the legend names them. */
  public static ObjectNode ofSet(
      Graph graph, Coordinates positions, int[] highlighted, String legend) {
    ObjectNode json = ofGraph(graph, positions);
    put(json, "highlighted", Arrays.stream(highlighted));
    return json.put("legend", legend);
  }

  /** Both ends of each edge in turn; of too many edges, an evenly spread sample. */
  private static void addEdges(ArrayNode ends, Graph graph) {
    long credit = 0;
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (v < graph.target(arc)) {
          credit += MAX_EDGES;
          if (credit >= graph.edgeCount()) {
            credit -= graph.edgeCount();
            ends.add(v).add(graph.target(arc));
          }
        }
      }
    }
  }

  private static void put(ObjectNode json, String name, IntStream values) {
    ArrayNode array = json.putArray(name);
    values.forEach(array::add);
  }
}
