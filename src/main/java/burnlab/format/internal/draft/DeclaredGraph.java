package burnlab.format.internal.draft;

import burnlab.format.FormatException;
import burnlab.format.ImportedGraph;
import burnlab.format.internal.input.Format;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.PercentEncoding;
import burnlab.format.internal.input.Source;
import burnlab.graph.Labels;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A graph whose file declares vertices by id, before or after the edges that mention them. */
public final class DeclaredGraph {
  /** The graph attributes by which an export carries what its format has no place for. */
  public static final String SCALE = "burnlab_scale";

  public static final String ENCODED = "burnlab_percent_encoded";

  private static final long MAX_VERTICES = Runtime.getRuntime().maxMemory() / 320;
  private static final List<List<String>> AXES =
      List.of(
          List.of("x", "y"),
          List.of("longitude", "latitude"),
          List.of("lon", "lat"),
          List.of("lng", "lat"),
          List.of("long", "lat"));

  private static final class Vertex {
    final String id;
    final int mention;
    final long line;
    String name = "";
    float x = Float.NaN;
    float y = Float.NaN;
    boolean declared;

    Vertex(String id, int mention, long line) {
      this.id = id;
      this.mention = mention;
      this.line = line;
    }
  }

  private final Source source;
  private final GraphDraft draft;
  private final EdgeValues edges;
  private final NodeNames names;
  private final Map<String, Vertex> byId = new LinkedHashMap<>();
  private final List<Vertex> order = new ArrayList<>();
  private boolean encoded;
  private boolean repeated;

  public DeclaredGraph(Source source, Format format) {
    this.source = source;
    this.draft = new GraphDraft(source, format);
    this.edges = new EdgeValues(source, draft);
    this.names = new NodeNames(source);
    draft.takesLabels();
  }

  public GraphDraft draft() {
    return draft;
  }

  public Set<String> ids() {
    return byId.keySet();
  }

  public void graphAttribute(String name, String value, long line) throws FormatException {
    if (name.equals(SCALE)) {
      draft.fileScale(value, line);
    }
    encoded |= name.equals(ENCODED);
  }

  /** Declares a vertex, for a format in which doing so twice is a mistake. */
  public void declareOnce(String id, long line) throws FormatException {
    if (vertex(id, line).declared && !repeated) {
      repeated = true;
      draft.warn(
          "The vertex "
              + Messages.quote(id)
              + " is declared again on line "
              + line
              + "; repeated ids were merged.");
    }
    declare(id, line);
  }

  public void declare(String id, long line) throws FormatException {
    Vertex vertex = vertex(id, line);
    if (!vertex.declared) {
      vertex.declared = true;
      order.add(vertex);
    }
  }

  /**
   * Takes a node's name and position from its attributes.
   *
   * @param usualName stands for the vertex in place of its id, provided that no two are the same
   */
  public void describe(String id, String usualName, Map<String, String> attributes, long line)
      throws FormatException {
    Vertex vertex = vertex(id, line);
    String name = names.choose(id, usualName, attributes, line);
    vertex.name = name.isEmpty() ? vertex.name : name;
    Map<String, String> position = position(attributes);
    if (!position.isEmpty()) {
      vertex.x = Numbers.coordinate(position.get("x"));
      vertex.y = Numbers.coordinate(position.get("y"));
    }
  }

  /** Gives the edge that was added as number {@code index}, from 0, more or other attributes. */
  public void updateEdge(int index, Map<String, String> attributes) {
    edges.update(index, attributes);
  }

  public int edgeCount() {
    return edges.size();
  }

  /** The attributes that give a position, renamed to x and y. */
  public static Map<String, String> position(Map<String, String> attributes) {
    Map<String, String> anyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    anyCase.putAll(attributes);
    for (List<String> axes : AXES) {
      String x = anyCase.get(axes.get(0));
      String y = anyCase.get(axes.get(1));
      if (x != null && y != null) {
        return Map.of("x", x, "y", y);
      }
    }
    return Map.of();
  }

  public void edge(String from, String to, Map<String, String> attributes, long line)
      throws FormatException {
    edges.add(vertex(from, line).mention, vertex(to, line).mention, attributes, line);
  }

  private Vertex vertex(String written, long line) throws FormatException {
    String id = encoded ? PercentEncoding.decode(written) : written;
    Vertex vertex = byId.get(id);
    if (vertex == null) {
      if (draft.checkVertices(byId.size() + 1L, line) > MAX_VERTICES) {
        throw GraphDraft.outOfHeap(source, line);
      }
      vertex = new Vertex(source.checkLabel(id, line), byId.size(), line);
      byId.put(id, vertex);
    }
    return vertex;
  }

  public ImportedGraph finish() throws FormatException {
    appendUndeclared();
    edges.flush();
    int[] place = new int[order.size()];
    Positions positions = new Positions();
    for (int index = 0; index < place.length; index++) {
      Vertex vertex = order.get(index);
      place[vertex.mention] = index;
      positions.set(index, vertex.x, vertex.y);
    }
    draft.renumber(mention -> place[mention]);
    draft.positions(positions);
    return draft.finish(
        names.labels(
            Labels.of(order.stream().map(vertex -> vertex.id).toList()),
            index -> order.get(index).name,
            draft::note,
            draft::warn));
  }

  private void appendUndeclared() {
    List<Vertex> missing =
        new ArrayList<>(byId.values().stream().filter(vertex -> !vertex.declared).toList());
    if (!missing.isEmpty() && !order.isEmpty()) {
      draft.warn(
          "Edges mention "
              + Messages.vertices(missing.size())
              + " that the file does not declare, first "
              + Messages.quote(missing.get(0).id)
              + " on line "
              + missing.get(0).line
              + ". They were added.");
    } else if (missing.stream().allMatch(vertex -> Numbers.isInteger(vertex.id))) {
      missing.sort(Comparator.comparing(vertex -> new BigInteger(vertex.id)));
    }
    order.addAll(missing);
  }
}
