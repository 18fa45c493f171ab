package burnlab.burn.reduction;

import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Algorithm 7's gadget: the source with every edge replaced by a path of 2k edges. The new vertex i
 * steps from u on the way to v is labelled {@code u~v~i}.
 */
final class Subdivision implements Gadget {
  private final Graph source;
  private final int k;
  private final int[] ends;
  private char separator;

  Subdivision(Graph source, int k) {
    this.source = source;
    this.k = k;
    this.ends = new int[2 * source.edgeCount()];
    for (int u = 0, filled = 0; u < source.vertexCount(); u++) {
      for (int arc = source.firstArc(u); arc < source.endArc(u); arc++) {
        if (u < source.target(arc)) {
          ends[filled++] = u;
          ends[filled++] = source.target(arc);
        }
      }
    }
  }

  @Override
  public long vertexCount() {
    return source.vertexCount() + (long) innerPerEdge() * source.edgeCount();
  }

  @Override
  public long edgeCount() {
    return 2L * k * source.edgeCount();
  }

  @Override
  public int threshold() {
    return 4 * k;
  }

  @Override
  public int coveringRadius() {
    return 3 * k;
  }

  @Override
  public Graph build() {
    return build(Labels.numbered(1, Math.toIntExact(vertexCount())));
  }

  private Graph build(Labels labels) {
    GraphBuilder builder = new GraphBuilder();
    int fresh = source.vertexCount();
    for (int end = 0; end < ends.length; end += 2) {
      int previous = ends[end];
      for (int i = 0; i < innerPerEdge(); i++) {
        builder.addEdge(previous, fresh);
        previous = fresh++;
      }
      builder.addEdge(previous, ends[end + 1]);
    }
    return builder.build(labels);
  }

  @Override
  public Graph buildLabelled() {
    int n = Math.toIntExact(vertexCount());
    return build(Labels.of(IntStream.range(0, n).mapToObj(this::label).toList()));
  }

  @Override
  public String label(int vertex) {
    if (vertex < source.vertexCount()) {
      return source.label(vertex);
    }
    int[] edge = originals(vertex);
    int steps = 1 + (vertex - source.vertexCount()) % innerPerEdge();
    return source.label(edge[0]) + separator() + source.label(edge[1]) + separator() + steps;
  }

  @Override
  public int[] originals(int vertex) {
    if (vertex < source.vertexCount()) {
      return new int[] {vertex};
    }
    int edge = (vertex - source.vertexCount()) / innerPerEdge();
    return new int[] {ends[2 * edge], ends[2 * edge + 1]};
  }

  private int innerPerEdge() {
    return 2 * k - 1;
  }

  /** A character that no label of the source has, so that no two vertices share a label. */
  private char separator() {
    if (separator == 0) {
      BitSet used = new BitSet();
      for (int v = 0; v < source.vertexCount(); v++) {
        source.label(v).chars().forEach(used::set);
      }
      separator = used.get('~') ? (char) used.nextClearBit('→') : '~';
    }
    return separator;
  }
}
