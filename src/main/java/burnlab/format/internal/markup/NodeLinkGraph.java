package burnlab.format.internal.markup;

import burnlab.format.FormatException;
import burnlab.format.internal.draft.DeclaredGraph;
import burnlab.format.internal.draft.GraphDraft;
import burnlab.format.internal.draft.GraphSequence;
import burnlab.format.internal.draft.NodeNames;
import burnlab.format.internal.input.Messages;
import burnlab.format.internal.input.Numbers;
import burnlab.format.internal.input.Source;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Nodes and edges as networkx, D3, graphology, Cytoscape, vis.js and JSON Graph Format have them.
 */
final class NodeLinkGraph {
  private static final List<List<String>> ENDS =
      List.of(
          List.of("source", "target"),
          List.of("sourceid", "targetid"),
          List.of("from", "to"),
          List.of("src", "dst"),
          List.of("u", "v"),
          List.of("v", "w"),
          List.of("start", "end"));
  private static final Set<String> NESTED =
      Set.of("data", "attributes", "metadata", "position", "properties");
  private static final Set<String> STRUCTURE =
      Set.of("id", "name", "label", "source", "target", "sourceid", "targetid", "from", "to");
  private static final List<String> IDS = List.of("id", "key", "node", "v");
  private static final long MAX_NODES = Runtime.getRuntime().maxMemory() / 640;

  private record Node(
      @Nullable String id, String name, Map<String, String> attributes, long line) {}

  private final Source source;
  private final DeclaredGraph graph;
  private final List<Node> nodes = new ArrayList<>();
  private @Nullable NodeLinkGraph nested;
  private boolean listsEdges;
  private boolean numericEnds = true;
  private int adjacencyRows;
  private long count;
  private String title = "";

  NodeLinkGraph(Source source) {
    this.source = source;
    this.graph = new DeclaredGraph(source, JsonReader.FORMAT);
    if (!source.options().ends().isEmpty()) {
      graph.draft().takesColumns();
    }
  }

  boolean hasNodes() {
    return !nodes.isEmpty();
  }

  /** The name that networkx keeps among a graph's attributes. */
  void title(String name) {
    title = name;
  }

  void directed() {
    graph.draft().directed();
  }

  /** The number of vertices, which stands in for a list of them. */
  void count(long vertices) {
    count = vertices;
  }

  /** A graph one level down, which counts if this level has none. */
  void fallBackOn(NodeLinkGraph inner) {
    if (inner.hasNodes() || inner.listsEdges || inner.nested != null) {
      nested = inner;
    }
  }

  void beginEdges(String field, long line) {
    if (!graph.ids().isEmpty()) {
      graph
          .draft()
          .warn(
              "The list "
                  + Messages.quote(field)
                  + " on line "
                  + line
                  + " is a second list of edges; both were read.");
    }
    listsEdges = true;
  }

  void addElement(JsonNode item, long line) throws FormatException {
    Map<String, String> values = flatten(item);
    if (ends(values).isPresent()) {
      listsEdges = true;
      addEdge(null, item, line);
    } else if (item.path("data").has("id")) {
      addNode(null, item, line);
    } else if (listsEdges) {
      throw source.error(line, "The edge has no source or no target.");
    }
  }

  void addNode(@Nullable String key, JsonNode item, long line) throws FormatException {
    if (graph.draft().checkVertices(nodes.size() + 1L, line) > MAX_NODES) {
      throw GraphDraft.outOfHeap(source, line);
    }
    Map<String, String> values = flatten(item);
    String id =
        key != null
            ? key
            : item.isObject()
                ? IDS.stream().filter(values::containsKey).findFirst().map(values::get).orElse(null)
                : text(item);
    String name = values.getOrDefault("name", values.getOrDefault("label", ""));
    JsonNode pos = item.path("pos");
    Map<String, String> kept =
        new LinkedHashMap<>(
            pos.isArray()
                ? Map.of("x", text(pos.path(0)), "y", text(pos.path(1)))
                : DeclaredGraph.position(values));
    // All nodes wait for the edges, so only the first keeps every attribute.
    values.forEach(
        (attribute, value) -> {
          if (nodes.isEmpty()
              || attribute.equalsIgnoreCase(source.options().labels())
              || NodeNames.isNameLike(attribute)) {
            kept.putIfAbsent(attribute, value);
          }
        });
    nodes.add(new Node(id, name, kept, line));
  }

  /** A line of GeoJSON is an edge if its properties name its ends. */
  void addFeature(@Nullable String key, JsonNode feature, long line) throws FormatException {
    JsonNode properties = feature.path("properties");
    if (!feature.has("geometry")) {
      return;
    }
    if (ends(flatten(properties)).isPresent()) {
      listsEdges = true;
      addEdge(key, properties, line);
    } else if (!feature.path("geometry").path("type").asText().equals("Point")) {
      throw source.notAGraph(
          line,
          "This is GeoJSON whose lines do not name their ends. If two properties do, choose them with ends=A,B. If not, build the network with OSMnx or momepy and save it as GraphML.");
    }
  }

  void addEdge(@Nullable String key, JsonNode item, long line) throws FormatException {
    if (item.isArray()
        && key == null
        && (item.size() == 2 || item.size() == 3)
        && !item.get(0).isNull()
        && !item.get(1).isNull()) {
      numericEnds &= item.get(0).isNumber();
      JsonNode third = item.path(2);
      graph.edge(
          text(item.get(0)),
          text(item.get(1)),
          third.isObject() ? flatten(third) : Map.of("weight", text(third)),
          line);
      return;
    }
    Map<String, String> values = flatten(item);
    List<String> ends =
        ends(values).orElseThrow(() -> source.error(line, "The edge has no source or no target."));
    numericEnds &= item.path(ends.get(0)).isNumber();
    String from = Objects.requireNonNull(values.remove(ends.get(0)));
    String to = Objects.requireNonNullElse(values.remove(ends.get(1)), from);
    values.keySet().removeAll(Set.of("id", "key", "index"));
    graph.edge(from, to, values, line);
  }

  /** networkx's adjacency_data: for each node in order, its neighbours. */
  void addNeighbours(@Nullable String key, JsonNode neighbours, long line) throws FormatException {
    String owner =
        key == null && adjacencyRows < nodes.size() ? nodes.get(adjacencyRows++).id() : null;
    listsEdges = true;
    for (JsonNode neighbour : neighbours) {
      Map<String, String> values = flatten(neighbour);
      String other = values.remove("id");
      if (owner == null || other == null) {
        throw source.error(line, "The adjacency lists do not match the nodes before them.");
      }
      graph.edge(owner, other, values, line);
    }
  }

  /** Adds the graph to the series and returns true, unless no graph was found. */
  boolean addTo(GraphSequence series, long line) throws FormatException {
    if (!hasNodes() && !listsEdges) {
      return nested != null && nested.addTo(series, line);
    }
    if (!listsEdges) {
      graph.draft().warn("The JSON has no list called edges or links, so the graph has no edges.");
    }
    if (!hasNodes() && count > 0) {
      declareNumbered(line);
    }
    boolean byPosition = endsArePositions();
    boolean byName = !byPosition && endsAreNames();
    for (int index = 0; index < nodes.size(); index++) {
      Node node = nodes.get(index);
      String own = node.id() != null && !byName ? node.id() : node.name();
      String id =
          byPosition || (node.id() == null && own.isEmpty()) ? Integer.toString(index) : own;
      graph.declareOnce(id, node.line());
      graph.describe(id, byPosition ? own : "", node.attributes(), node.line());
    }
    if (byPosition) {
      graph.draft().note("The ends of edges were read as positions in the list of nodes.");
    }
    series.add(graph.finish(), line, title);
    return true;
  }

  private void declareNumbered(long line) throws FormatException {
    int first = graph.ids().contains("0") ? 0 : 1;
    int end = first + graph.draft().checkVertices(count, line);
    if (graph.ids().stream().mapToLong(Numbers::natural).allMatch(id -> id >= 0 && id < end)) {
      graph
          .draft()
          .note(
              "The count in the JSON was read as the vertices " + first + " to " + (end - 1) + ".");
      for (int number = first; number < end; number++) {
        graph.declare(Integer.toString(number), line);
      }
    } else {
      graph.draft().compareVertices(count, graph.ids().size());
    }
  }

  private boolean endsAreNames() {
    Set<String> names = nodes.stream().map(Node::name).collect(Collectors.toSet());
    return !graph.ids().isEmpty()
        && names.size() == nodes.size()
        && names.containsAll(graph.ids())
        && nodes.stream().noneMatch(node -> graph.ids().contains(node.id()));
  }

  private boolean endsArePositions() {
    Set<String> known =
        nodes.stream()
            .map(node -> node.id() != null ? node.id() : node.name())
            .collect(Collectors.toSet());
    boolean inRange =
        !graph.ids().isEmpty()
            && graph.ids().stream()
                .mapToLong(Numbers::natural)
                .allMatch(end -> end >= 0 && end < nodes.size());
    return inRange
        && (!known.containsAll(graph.ids()) || (numericEnds && nodes.get(0).id() == null));
  }

  private Optional<List<String>> ends(Map<String, String> values) {
    List<String> asked = source.options().ends();
    return (asked.isEmpty() ? ENDS : List.of(asked))
        .stream().filter(values.keySet()::containsAll).findFirst();
  }

  /** An item's own fields, and then those under "data", "attributes" and the like. */
  private static Map<String, String> flatten(JsonNode item) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : item.properties()) {
      JsonNode value = field.getValue();
      if (value.isObject() && NESTED.contains(field.getKey())) {
        flatten(value).forEach(values::putIfAbsent);
      } else if (!value.isNull()) {
        // After a simulation, D3 has replaced the ends of a link by the nodes themselves.
        String lower = field.getKey().toLowerCase(Locale.ROOT);
        values.put(
            STRUCTURE.contains(lower) && !item.has(lower) ? lower : field.getKey(),
            text(
                value.has("id") ? value.get("id") : value.has("name") ? value.get("name") : value));
      }
    }
    return values;
  }

  private static String text(JsonNode value) {
    if (value.isBigDecimal()) {
      return Numbers.plain(value.decimalValue());
    }
    return value.isContainerNode() ? value.toString() : value.isNull() ? "" : value.asText();
  }
}
