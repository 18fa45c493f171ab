package burnlab.generator;

import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;

/** Builds a graph from paths, numbering each new vertex as it is reached. */
final class PathBuilder {
  private final GraphBuilder builder = new GraphBuilder();
  private int vertices;

  PathBuilder(int firstVertices) {
    vertices = firstVertices;
  }

  /** Adds a path of this many new vertices at {@code start}, and returns its far end. */
  int hang(int start, int edges) {
    int end = start;
    for (int i = 0; i < edges; i++) {
      builder.addEdge(end, vertices);
      end = vertices++;
    }
    return end;
  }

  void join(int start, int end, int edges) {
    builder.addEdge(hang(start, edges - 1), end);
  }

  Graph build() {
    return builder.build(Labels.numbered(1, vertices));
  }
}
