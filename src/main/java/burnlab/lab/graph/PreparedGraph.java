package burnlab.lab.graph;

import burnlab.format.model.LengthsOption;
import burnlab.format.upload.UploadReader;
import burnlab.graph.Components;
import burnlab.graph.Graph;
import burnlab.graph.GraphCodec;
import burnlab.lab.request.Person;
import burnlab.lab.request.UserText;
import burnlab.store.model.Content;
import burnlab.store.model.Item;
import burnlab.store.model.Kind;
import burnlab.store.model.Source;
import burnlab.store.model.StoredGraph;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A graph encoded and measured before a transaction starts, so that the transaction is short. */
public final class PreparedGraph {
  private static final int EDGES_SHOWN = 8;

  private final String name;
  private final Content encoded;
  private final String fingerprint;
  private final int vertices;
  private final int edges;
  private final int components;
  private final boolean weighted;
  private final Source.Details details;

  /** A stored graph, the source it just came from, and whether it was new to the lab. */
  public record Added(StoredGraph graph, Source source, boolean created) {}

  PreparedGraph(String name, Graph graph, Source.Details details) {
    this.name = UserText.nameFrom(name);
    this.encoded = Content.of(GraphCodec.encode(graph));
    this.fingerprint = GraphCodec.fingerprint(graph);
    this.vertices = graph.vertexCount();
    this.edges = graph.edgeCount();
    this.components = Components.of(graph).count();
    this.weighted = graph.weighted();
    this.details = details;
  }

  /** A graph that came from no upload; {@code format} says from what, and {@code note} how. */
  public static PreparedGraph made(String name, Graph graph, String format, String note) {
    return made(name, graph, format, note, LengthsOption.UNNAMED, List.of());
  }

  /** The same for a graph that was read from a file elsewhere, with what was said of it there. */
  public static PreparedGraph made(
      String name,
      Graph graph,
      String format,
      String note,
      String lengthsFrom,
      List<String> warnings) {
    return new PreparedGraph(
        name,
        graph,
        new Source.Details(
            format,
            Source.Options.DEFAULTS,
            List.of(note),
            warnings,
            List.of(),
            firstEdges(graph),
            null,
            lengths(graph, lengthsFrom),
            null));
  }

  static Source.Lengths lengths(Graph graph, String from) {
    return new Source.Lengths(
        UploadReader.hasUnitLengths(graph)
            ? LengthsOption.UNIT
            : from.equals(LengthsOption.UNIT) ? LengthsOption.UNNAMED : from,
        graph.scale().toPlainString(),
        UploadReader.fittingScale(graph).map(BigDecimal::toPlainString).orElse(""));
  }

  boolean is(StoredGraph graph) {
    return fingerprint.equals(graph.fingerprint());
  }

  Source.Details details() {
    return details;
  }

  static List<Source.Edge> firstEdges(Graph graph) {
    List<Source.Edge> first = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount() && first.size() < EDGES_SHOWN; v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (graph.target(arc) > v && first.size() < EDGES_SHOWN) {
          String length = graph.decimalLength(arc).toPlainString();
          first.add(new Source.Edge(graph.label(v), graph.label(graph.target(arc)), length));
        }
      }
    }
    return first;
  }

  Content encoded() {
    return encoded;
  }

  StoredGraph asNew(Person owner) {
    Item item = Item.create(Kind.GRAPH, name, owner.id());
    return new StoredGraph(item, fingerprint, encoded.id(), vertices, edges, components, weighted);
  }

  String fingerprint() {
    return fingerprint;
  }
}
