package burnlab.picture;

import burnlab.graph.Graph;
import burnlab.picture.layout.Layout;
import burnlab.picture.layout.Placement;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The JSON that fire.js draws. Vertices are indices; positions are whole numbers, y downwards. A
 * large graph comes as a {@link Raster}, with positions and labels of its marked vertices only.
 */
public final class Drawing {
  static final int MAX_EDGES = 250_000;
  static final int EXTENT = 100_000;

  /** Of each kind, on a large graph. More marks would hide it, and slow the player. */
  static final int MAX_MARKS = Layout.MAX_DETAILED;

  private final Graph graph;
  private final Placement placement;
  private final Projection at;
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final BitSet marked = new BitSet();
  private IntUnaryOperator burnStep = vertex -> 0;

  public Drawing(Graph graph, Placement placement) {
    this.graph = graph;
    this.placement = placement;
    at = Projection.of(placement, EXTENT);
  }

  /** Adds a schedule to play. Steps count from 1, and are 0 for a vertex that never burns. */
  public Drawing withFire(int[] schedule, IntUnaryOperator stepOfVertex, int[] burnedByStep) {
    burnStep = stepOfVertex;
    Arrays.stream(schedule).limit(MAX_MARKS).forEach(marked::set);
    json.putPOJO("sources", schedule).putPOJO("burnedByStep", burnedByStep);
    return mark("unburned", vertices().filter(v -> burnStep.applyAsInt(v) == 0).toArray());
  }

  public Drawing withCertificate(int[] vertices) {
    return mark("certificate", vertices);
  }

  /** Picks out some vertices, such as a dominating set; the legend names them. */
  public Drawing withSet(int[] highlighted, String legend) {
    json.put("legend", legend);
    return mark("highlighted", highlighted);
  }

  /** The vertex nearest to a point of the drawing. */
  public int vertexNear(long x, long y) {
    return vertices()
        .reduce(0, (a, b) -> squaredDistance(b, x, y) < squaredDistance(a, x, y) ? b : a);
  }

  public ObjectNode toJson() {
    toUpdateJson()
        .put("vertexCount", graph.vertexCount())
        .put("edgeCount", graph.edgeCount())
        .put("width", Math.round(at.width()))
        .put("height", Math.round(at.height()))
        .put("note", placement.note());
    if (detailed()) {
      putPlaces();
      json.putPOJO("edges", edges());
    }
    ArrayNode captions = json.putArray("captions");
    for (Placement.Caption caption : placement.captions()) {
      captions
          .addObject()
          .put("x", Math.round(at.across(caption.x())))
          .put("y", Math.round(at.down(caption.y())))
          .put("size", Math.round(caption.size() * at.scale()))
          .put("text", caption.text());
    }
    return json;
  }

  /** Only what changes with the schedule, for a player that has the rest. */
  public ObjectNode toUpdateJson() {
    if (json.has("sources")) {
      putForEach("burnStep", burnStep::applyAsInt);
    }
    if (!detailed()) {
      putPlaces();
      Raster raster = new Raster(graph, placement, burnStep);
      json.putObject("image")
          .put("width", raster.width)
          .put("height", raster.height)
          .put("margin", Raster.MARGIN)
          .put("pixelSize", (double) EXTENT / Raster.SIDE)
          .putPOJO("runs", raster.runLengths());
    }
    return json;
  }

  private boolean detailed() {
    return graph.vertexCount() <= Layout.MAX_DETAILED;
  }

  /** Lists the vertices, or an evenly spread sample of too many, and says how many they are. */
  private Drawing mark(String name, int[] vertices) {
    int count = Math.min(vertices.length, MAX_MARKS);
    int[] shown = new int[count];
    Arrays.setAll(shown, i -> vertices[(int) ((long) i * vertices.length / count)]);
    Arrays.stream(shown).forEach(marked::set);
    json.putPOJO(name, shown).put(name + "Count", vertices.length);
    return this;
  }

  private void putPlaces() {
    putForEach("x", v -> Math.round(at.x(v)));
    putForEach("y", v -> Math.round(at.y(v)));
    putForEach("labels", graph::label);
  }

  /** An array, or an object of the marked vertices; JavaScript indexes both alike. */
  private void putForEach(String name, IntFunction<Object> value) {
    if (detailed()) {
      json.putPOJO(name, vertices().mapToObj(value).toList());
    } else {
      ObjectNode byVertex = json.putObject(name);
      marked.stream().forEach(v -> byVertex.putPOJO(Integer.toString(v), value.apply(v)));
    }
  }

  /** Both ends of each edge in turn; of too many edges, an evenly spread sample. */
  private int[] edges() {
    IntStream.Builder ends = IntStream.builder();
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
    return ends.build().toArray();
  }

  private IntStream vertices() {
    return IntStream.range(0, graph.vertexCount());
  }

  private double squaredDistance(int vertex, long x, long y) {
    double dx = at.x(vertex) - x;
    double dy = at.y(vertex) - y;
    return dx * dx + dy * dy;
  }
}
