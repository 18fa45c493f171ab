package burnlab.format;

import burnlab.format.internal.export.DotWriter;
import burnlab.format.internal.export.EdgeListWriter;
import burnlab.format.internal.export.Exports;
import burnlab.format.internal.export.Graph6Writer;
import burnlab.format.internal.export.GraphMlWriter;
import burnlab.format.internal.export.MatrixMarketWriter;
import burnlab.graph.Graph;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** The formats in which a graph can be saved. What they write reads back as the same graph. */
public enum GraphExport {
  EDGE_LIST("edges", "Edge list", "edges", "text/plain; charset=utf-8"),
  GRAPHML("graphml", "GraphML", "graphml", "application/graphml+xml"),
  DOT("dot", "DOT (Graphviz)", "dot", "text/vnd.graphviz; charset=utf-8"),
  MATRIX_MARKET("mtx", "Matrix Market", "mtx", "text/plain; charset=utf-8"),
  /** Keeps the order of the vertices, but numbers them from 0. */
  GRAPH6("graph6", "graph6 (without labels)", "g6", "text/plain; charset=utf-8");

  private static final int MAX_GRAPH6_VERTICES = 10_000;

  private final String id;
  private final String title;
  private final String extension;
  private final String mediaType;

  GraphExport(String id, String title, String extension, String mediaType) {
    this.id = id;
    this.title = title;
    this.extension = extension;
    this.mediaType = mediaType;
  }

  public String id() {
    return id;
  }

  public String title() {
    return title;
  }

  /** Without the dot. */
  public String extension() {
    return extension;
  }

  public String mediaType() {
    return mediaType;
  }

  /** Why this format cannot hold the graph, as a sentence for the user. */
  public Optional<String> refusal(Graph graph) {
    if (this == GRAPH6 && Exports.hasLengths(graph)) {
      return Optional.of("graph6 cannot hold lengths or a scale.");
    } else if (this == GRAPH6 && graph.vertexCount() > MAX_GRAPH6_VERTICES) {
      return Optional.of(
          "graph6 takes a bit for each pair of vertices, so it is offered up to "
              + MAX_GRAPH6_VERTICES
              + " vertices.");
    }
    return Optional.empty();
  }

  /**
   * Writes the graph and leaves the stream open.
   *
   * @throws IllegalArgumentException with the {@link #refusal}, if there is one
   */
  public void write(Graph graph, OutputStream stream) throws IOException {
    Optional<String> refusal = refusal(graph);
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(refusal.get());
    }
    Writer out = Exports.writer(stream);
    switch (this) {
      case EDGE_LIST -> EdgeListWriter.write(graph, out);
      case GRAPHML -> GraphMlWriter.write(graph, List.of(), out);
      case DOT -> DotWriter.write(graph, out);
      case MATRIX_MARKET -> MatrixMarketWriter.write(graph, out);
      case GRAPH6 -> Graph6Writer.write(graph, out);
    }
    out.flush();
  }
}
