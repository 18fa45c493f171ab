package burnlab.burn.census;

import burnlab.graph.Graph;
import burnlab.graph.GraphBuilder;
import burnlab.graph.Labels;
import java.util.Arrays;

/** A reusable graph of up to 62 vertices, as an edge list and as a bitset of neighbours each. */
public final class SmallGraph {
  static final int MAX_VERTICES = 62;

  private static final int MAX_EDGES = MAX_VERTICES * (MAX_VERTICES - 1) / 2;
  private static final int GRAPH6_BIAS = 63;

  /** The pairs of vertices in the order of graph6's bits, packed as in {@link #edges}. */
  private static final int[] PAIRS = pairs();

  int order;
  int size;
  final long[] neighbours = new long[MAX_VERTICES];

  /** Each edge as {@code u << 8 | v}. */
  final int[] edges = new int[MAX_EDGES];

  public int order() {
    return order;
  }

  long allVertices() {
    return (1L << order) - 1;
  }

  /** Becomes the graph of a well-formed graph6 or sparse6 line with a one-character order. */
  public void decode(byte[] line, int start, int end) {
    boolean sparse = line[start] == ':';
    int data = start + (sparse ? 2 : 1);
    order = line[data - 1] - GRAPH6_BIAS;
    size = 0;
    Arrays.fill(neighbours, 0, order, 0);
    if (sparse) {
      decodeSparse6(line, data, end);
    } else {
      decodeGraph6(line, data, end);
    }
  }

  private void decodeGraph6(byte[] line, int data, int end) {
    int pairCount = order * (order - 1) / 2;
    for (int at = data, lastPair = 5; at < end; at++, lastPair += 6) {
      for (int bits = line[at] - GRAPH6_BIAS; bits != 0; bits &= bits - 1) {
        int pair = lastPair - Integer.numberOfTrailingZeros(bits);
        if (pair < pairCount) {
          addEdge(PAIRS[pair] >> 8, PAIRS[pair] & 0xff);
        }
      }
    }
  }

  private void decodeSparse6(byte[] line, int data, int end) {
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(order - 1);
    int buffer = 0;
    int buffered = 0;
    int v = 0;
    for (int at = data; at < end; at++) {
      buffer = buffer << 6 | (line[at] - GRAPH6_BIAS);
      for (buffered += 6; buffered > width; ) {
        buffered -= width + 1;
        int u = buffer >> buffered & ((1 << width) - 1);
        v += buffer >> (buffered + width) & 1;
        if (u > v) {
          v = u;
        } else if (v >= order) {
          return;
        } else if (u != v && (neighbours[u] >> v & 1) == 0) {
          addEdge(u, v);
        }
      }
    }
  }

  private void addEdge(int u, int v) {
    neighbours[u] |= 1L << v;
    neighbours[v] |= 1L << u;
    edges[size++] = u << 8 | v;
  }

  public boolean connected() {
    long reached = 1;
    for (long queue = 1; queue != 0; ) {
      long found = neighbours[Long.numberOfTrailingZeros(queue)] & ~reached;
      reached |= found;
      queue = (queue & (queue - 1)) | found;
    }
    return reached == allVertices();
  }

  public Graph toGraph() {
    GraphBuilder builder = new GraphBuilder();
    for (int i = 0; i < size; i++) {
      builder.addEdge(edges[i] >> 8, edges[i] & 0xff);
    }
    return builder.build(Labels.numbered(0, order));
  }

  private static int[] pairs() {
    int[] pairs = new int[MAX_EDGES];
    int count = 0;
    for (int v = 1; v < MAX_VERTICES; v++) {
      for (int u = 0; u < v; u++) {
        pairs[count++] = u << 8 | v;
      }
    }
    return pairs;
  }
}
