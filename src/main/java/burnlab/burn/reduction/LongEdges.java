package burnlab.burn.reduction;

import burnlab.graph.Graph;

/** Algorithm 6's gadget: the source with every edge k long. */
record LongEdges(Graph source, int k) implements Gadget {
  @Override
  public long vertexCount() {
    return source.vertexCount();
  }

  @Override
  public long edgeCount() {
    return source.edgeCount();
  }

  @Override
  public int threshold() {
    return 2 * k;
  }

  @Override
  public int coveringRadius() {
    return k;
  }

  @Override
  public Graph build() {
    return source.withUniformLength(k);
  }

  @Override
  public Graph buildLabelled() {
    return build();
  }

  @Override
  public String label(int vertex) {
    return source.label(vertex);
  }

  @Override
  public int[] originals(int vertex) {
    return new int[] {vertex};
  }
}
